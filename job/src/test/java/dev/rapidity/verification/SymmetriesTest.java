package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Inspection;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.solver.Kernels;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetriesTest {
    /** WENO's weights magnify the last bits at a shock. */
    private static final double MAGNIFIED_ROUND_OFF = 1e-9;

    @ParameterizedTest
    @MethodSource("dev.rapidity.Cases#names")
    void aShippedCaseStartsWithNoWarningAndTakesSteps(String name) throws IOException {
        assertThat(Inspection.warnings(Cases.shipped(name))).isEmpty();
        int dimensions = Cases.shipped(name).grid().dimensions();
        Solution run = Solution.of(
                Cases.resized(
                        name,
                        dimensions == 3 ? name.contains("bubble") ? 40 : 14 : 48,
                        "time.max_steps=3",
                        "time.end=1000",
                        "output.every=1000"),
                Kernels.SCALAR,
                2);
        assertThat(run.clock.step()).isEqualTo(3);
        assertThat(Arrays.stream(run.column("p"))).allMatch(p -> p > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "adaptive"})
    void unitsDoNotChangeTheFlow(String motion) {
        List<String> common = List.of("domain.points=[40,40]", "time.end=1", "mesh.motion=" + motion);
        Solution plain = Solution.of(Cases.shipped("blast-2d", Cases.with(common)));
        Solution scaled = Solution.of(Cases.shipped(
                "blast-2d",
                Cases.with(
                        common,
                        "initial.rho=1e-24*(1e-4 + inside*(1e-2 - 1e-4))",
                        "initial.p=1e-24*(5e-4 + inside*(1 - 5e-4))",
                        "initial.bx=1e-12*B0")));
        assertThat(scaled.clock.step()).isEqualTo(plain.clock.step());
        assertThat(Reference.relativeDistance(
                        Arrays.stream(scaled.column("rho"))
                                .map(rho -> rho * 1e24)
                                .toArray(),
                        plain.column("rho")))
                .isLessThan(MAGNIFIED_ROUND_OFF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "adaptive"})
    void aNozzleOfTheAmbientStateLeavesItUniform(String motion) {
        Solution run = Solution.of(Cases.shipped(
                "jet-2d",
                "domain.points=[24,30]",
                "inflow.where=x < 4",
                "inflow.beside=outflow",
                "initial.p=0.1",
                "initial.by=1",
                "inflow.rho=1",
                "inflow.vy=0.5",
                "initial.vy=0.5",
                "initial.exact=true",
                "time.max_steps=20",
                "mesh.motion=" + motion));
        assertThat(run.errors.values()).allMatch(norms -> norms.linf() < 1e-12);
    }

    @Test
    void aNozzleBringsItsOwnMassWhereItIsOpen() {
        Solution run = Solution.of(Cases.of(
                Cases.PLAIN,
                "domain.points=[48,48]",
                "boundary.x=[\"inflow\",\"outflow\"]",
                "initial.vx=0.9",
                "initial.p=0.01",
                "inflow.where=y < 0.25",
                "inflow.rho=2",
                "time.end=0.5"));
        double[] mass = run.history(Measure.MASS);
        assertThat(mass[mass.length - 1] - mass[0])
                .isCloseTo(0.25 * 0.5 * 0.9 / Math.sqrt(1 - 0.81), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"y, z, x, '[4,60,4]'", "z, x, y, '[4,4,60]'"})
    void aFlowAlongAnotherAxisIsTheSame(String along, String second, String third, String points) {
        Solution x = tube("x", "y", "z", "[60,4,4]");
        Solution other = tube(along, second, third, points);
        int stride = along.equals("y") ? 4 : 16;
        Map.of("rho", "rho", "vx", "v" + along, "vy", "v" + second, "bz", "b" + third)
                .forEach((ours, theirs) -> {
                    for (int i = 0; i < 60; i++) {
                        assertThat(other.column(theirs)[i * stride])
                                .isCloseTo(x.column(ours)[i], within(MAGNIFIED_ROUND_OFF));
                    }
                });
    }

    private static Solution tube(String along, String second, String third, String points) {
        return Solution.of(Cases.of(
                Cases.PLAIN,
                "physics.equations=rmhd",
                "domain.lower=[0,0,0]",
                "domain.upper=[1,1,1]",
                "domain.points=" + points,
                "time.end=0.2",
                "mesh.motion=adaptive",
                "initial.rho=if(" + along + " < 0.5, 1, 0.2)",
                "initial.p=rho",
                "initial.v" + second + "=0.2*rho",
                "initial.b" + along + "=0.5",
                "initial.b" + third + "=rho - 0.5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rhd", "rmhd"})
    void aPeriodicBoxKeepsItsTotalsUnderTheGuard(String equations) {
        boolean hydro = equations.equals("rhd");
        Solution run = Solution.of(
                hydro
                        ? Cases.of(Cases.VIOLENT, "physics.equations=rhd", "initial.bx=0", "initial.by=0")
                        : Cases.of(Cases.VIOLENT));
        assertThat(run.clock.guard().blended()).isPositive();
        for (Measure measure : hydro
                ? List.of(Measure.MASS, Measure.MOMENTUM_X, Measure.MOMENTUM_Y, Measure.ENERGY)
                : List.of(Measure.MASS)) {
            double[] total = run.history(measure);
            assertThat(total[total.length - 1])
                    .as(measure.name())
                    .isCloseTo(total[0], within(1e-13 * run.history(Measure.ENERGY)[0]));
        }
    }

    @Test
    void aUniformFlowStaysUniformOnThePrescribedMesh() {
        Solution run = Solution.of(Cases.shipped("free-stream-3d", "domain.points=[12,12,20]", "time.end=2"));
        assertThat(run.errors.values()).allMatch(norms -> norms.linf() < 1e-12);
        double x = -5 + 0.5 * 10 / 12;
        assertThat(run.column("x")[0]).as("cos(πt/4) = 0 puts the points back").isCloseTo(x, within(1e-14));
    }
}
