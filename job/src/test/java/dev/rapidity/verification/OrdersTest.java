package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.solver.Kernels;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdersTest {
    /** The expected errors are those of an independent scalar implementation of the paper. */
    @ParameterizedTest
    @CsvSource({
        "vortex-2d, mesh.motion=static, 3.7e-4, 2.3e-5",
        "vortex-2d, mesh.motion=adaptive, 1.2e-4, 1.1e-5",
        "vortex-2d-ec, mesh.motion=prescribed, 9.5e-5, 2.2e-6"
    })
    void theVortexHasTheErrorsOfAnotherImplementation(String name, String mesh, double at40, double at80) {
        Map.of(40, at40, 80, at80)
                .forEach((points, expected) -> assertThat(
                                Solution.of(Cases.shipped(name, mesh, "time.end=1", Cases.points(name, points)))
                                        .errors
                                        .get("rho")
                                        .l1())
                        .isLessThan(1.3 * expected));
    }

    @ParameterizedTest
    @CsvSource({"ec2, 2", "ec4, 4", "ec6, 6", "es2, 2", "es3, 3", "es5, 5"})
    void theAlfvenWaveConvergesAtTheSchemesOrder(String scheme, int order) {
        int coarse = order > 3 ? 32 : 128;
        double[] errors = IntStream.of(coarse, 2 * coarse)
                .mapToDouble(points -> Solution.of(Cases.shipped(
                                "alfven-wave",
                                "scheme.name=" + scheme,
                                "domain.points=" + points,
                                "time.max_dt=2*dx^2",
                                "time.end=0.1"))
                        .errors
                        .get("by")
                        .l1())
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isGreaterThan(order - 0.3);
    }

    @Test
    void theVortexTubeConvergesFasterThanThirdOrderEvenOnCoarseMeshes() {
        double[] errors = IntStream.of(20, 30)
                .mapToDouble(points -> Solution.of(
                                Cases.shipped("vortex-3d-ec", Cases.points("vortex-3d-ec", points)), Kernels.SCALAR, 2)
                        .errors
                        .get("rho")
                        .l1())
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(1.5)).isGreaterThan(3.5);
    }

    @Test
    void theConservativeSchemeLosesEntropyOnlyByItsErrorInTime() {
        double[] changes = DoubleStream.of(0.04, 0.02)
                .map(dt -> {
                    double[] entropy = Solution.of(Cases.shipped(
                                    "vortex-2d-ec", "domain.points=[30,30]", "time.end=1", "time.max_dt=" + dt))
                            .history(Measure.ENTROPY);
                    return Math.abs(entropy[entropy.length - 1] - entropy[0]);
                })
                .toArray();
        assertThat(changes[0] / changes[1]).isCloseTo(8, within(1.5));
    }

    @Test
    void theStableSchemeLowersTheEntropyAtEveryStep() {
        double[] entropy = Solution.of(Cases.shipped("vortex-2d", "domain.points=[40,40]", "time.end=1"))
                .history(Measure.ENTROPY);
        assertThat(IntStream.range(1, entropy.length).mapToObj(n -> entropy[n] - entropy[n - 1]))
                .hasSizeGreaterThan(20)
                .allMatch(change -> change < 0);
    }
}
