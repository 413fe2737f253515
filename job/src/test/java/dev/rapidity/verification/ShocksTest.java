package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.scheme.Measure;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShocksTest {
    @ParameterizedTest
    @CsvSource({
        "marti-muller-1, static, 400", "marti-muller-1, adaptive, 200", "marti-muller-2, static, 800",
                "marti-muller-2, adaptive, 400",
        "wall-heating, static, 200", "wall-heating, adaptive, 100", "slow-tube, static, 200",
                "slow-tube, adaptive, 100",
        "balsara-4, static, 400", "balsara-4, adaptive, 200"
    })
    void plateausHaveTheirExactValues(String name, String motion, int points) {
        Solution run = Solution.of(Cases.shipped(name, "mesh.motion=" + motion, "domain.points=" + points));
        assertThat(Plateau.ALL.stream().filter(plateau -> plateau.name().equals(name)))
                .isNotEmpty()
                .allSatisfy(plateau -> assertThat(plateau.error(run)).isLessThan(0.03));
    }

    @ParameterizedTest
    @CsvSource({
        "balsara-1, static",
        "balsara-1, adaptive",
        "balsara-2, static",
        "balsara-2, adaptive",
        "balsara-3, static",
        "balsara-3, adaptive"
    })
    void magnetisedTubesApproachPlutos(String name, String motion) {
        double[] errors = IntStream.of(100, 400)
                .mapToDouble(points -> Reference.error(
                        name, Solution.of(Cases.shipped(name, "mesh.motion=" + motion, "domain.points=" + points))))
                .toArray();
        assertThat(errors[1]).isLessThan(errors[0] / 1.5).isLessThan(name.endsWith("3") ? 0.15 : 0.03);
    }

    @Test
    void exactEigenvectorsGiveNearlyTheErrorOfTheClosedForm() {
        double[] errors = Stream.of("fast", "exact")
                .mapToDouble(fields -> Reference.error(
                        "balsara-1",
                        Solution.of(Cases.shipped("balsara-1", "scheme.fields=" + fields, "domain.points=100"))))
                .toArray();
        assertThat(errors[0]).isNotEqualTo(errors[1]).isCloseTo(errors[1], withinPercentage(25));
    }

    @Test
    void theBlastAsShippedIsCloseToPlutos() {
        assertThat(Reference.error("blast-2d", Solution.of(Cases.shipped("blast-2d"))))
                .isLessThan(0.045);
    }

    @ParameterizedTest
    @CsvSource({"riemann-2d-1, 0.3", "riemann-2d-2, 0.03", "riemann-2d-3, 0.15"})
    void riemannProblemsAreCloseToAthenas(String name, double bound) {
        for (String motion : List.of("static", "adaptive")) {
            Case subject = Cases.shipped(
                    name,
                    "domain.points=[100,100]",
                    "mesh.motion=" + motion,
                    "mesh.alpha=20",
                    "scheme.weno=z2",
                    "scheme.dissipation=wavewise");
            assertThat(Reference.error(name, Solution.of(subject))).as(motion).isLessThan(bound);
        }
    }

    /** With η = ρhW² = 5 in the beam, the head moves at v √η/(1 + √η), and the nozzle brings η v²/2 of momentum. */
    @Test
    void aColdJetBringsItsOwnMomentumAndAdvancesByIt() {
        Solution run =
                Solution.of(Cases.shipped("jet-2d", "domain.upper=[6,8]", "domain.points=[48,64]", "time.end=8"));
        double head = IntStream.range(0, 48 * 64)
                .filter(n -> run.column("vy")[n] > 0.3)
                .mapToDouble(n -> run.column("y")[n])
                .max()
                .orElseThrow();
        assertThat(head / 8).as("the bow shock runs a little ahead").isBetween(0.685, 0.8);
        double[] momentum = run.history(Measure.MOMENTUM_Y);
        assertThat(momentum[momentum.length - 1] / 8)
                .as("the cocoon presses a little on the wall")
                .isCloseTo(2.463, withinPercentage(2));
        double[] mass = run.history(Measure.MASS);
        assertThat((mass[mass.length - 1] - mass[0]) / 8)
                .isCloseTo(0.05 * 0.99 / Math.sqrt(1 - 0.99 * 0.99), withinPercentage(1));
    }

    @Test
    void theSphericalTubeApproachesItsRadialSolution() {
        Sphere radial = new Sphere(1000);
        ToDoubleBiFunction<String, Integer> error = (motion, points) -> radial.error(
                Solution.of(Cases.shipped("riemann-3d", "mesh.motion=" + motion, Cases.points("riemann-3d", points))));
        double coarse = error.applyAsDouble("static", 16);
        double fine = error.applyAsDouble("static", 32);
        assertThat(fine).isLessThan(coarse / 1.4).isLessThan(0.08);
        assertThat(error.applyAsDouble("adaptive", 32)).isLessThan(fine);
    }
}
