package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.partitioner.MemoryExchange;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Tilings;
import dev.rapidity.solver.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshesTest {
    private static double order(Function<Integer, Case> sized) {
        return Math.log(Solution.of(sized.apply(80)).errors.get("rho").l1()
                        / Solution.of(sized.apply(160)).errors.get("rho").l1())
                / Math.log(2);
    }

    private static Case wave(int points, String... more) {
        return Cases.box(
                "cartesian",
                "1",
                "3",
                "" + points,
                Cases.with(
                        List.of(
                                "boundary.x=inflow",
                                "time.end=0.5",
                                "time.cfl=0.1",
                                "initial.rho=2 + sin(3*(x - 0.5*t))",
                                "initial.vx=0.5",
                                "initial.exact=true"),
                        more));
    }

    @Test
    void stretchedAndMovingBoxesKeepTheOrder() {
        assertThat(order(points -> wave(points, "domain.spacing=log"))).isGreaterThan(4.5);
        assertThat(order(points -> wave(points, "domain.spacing={core=[1.8, 2.1], points=" + points * 3 / 10 + "}")))
                .isGreaterThan(4.5);
        assertThat(order(points ->
                        wave(points, "domain.spacing=log", "domain.lower=1 + 0.3*sin(4*t)", "domain.upper=3 + t")))
                .isGreaterThan(4.5);
    }

    @Test
    void pointsLieWhereTheSpacingSays() {
        assertThat(Solution.of(Cases.box("spherical", "1", "256", "4", "domain.spacing=log", "time.end=0"))
                        .column("r"))
                .containsExactly(new double[] {2, 8, 32, 128}, within(1e-12));
        double[] x = Solution.of(Cases.box(
                        "cartesian", "-10", "40", "60", "domain.spacing={core=[-1, 1], points=20}", "time.end=0"))
                .column("x");
        assertThat(Arrays.stream(x).filter(at -> Math.abs(at) < 1).toArray())
                .containsExactly(
                        IntStream.range(0, 20).mapToDouble(n -> -0.95 + 0.1 * n).toArray(), within(1e-12));
        assertThat(IntStream.range(1, 59))
                .allMatch(n -> Math.abs(Math.log((x[n + 1] - x[n]) / (x[n] - x[n - 1]))) < 0.35);
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "adaptive"})
    void aStretchedClosedBoxKeepsItsTotalsOnAnyTiles(String motion) {
        Case subject = Cases.box(
                "spherical",
                "[0.1, 0]",
                "[2, 'pi/2']",
                "[32, 24]",
                "domain.spacing=['log', {core=[0, 0.5], points=14}]",
                "boundary.r=reflect",
                "boundary.theta=equator",
                "initial.p=0.1 + 5*exp(-20*(x^2 + (z - 0.5)^2))",
                "mesh.monitor=p",
                "time.end=0.3",
                "mesh.motion=" + motion);
        Solution run = Solution.of(subject);
        assertThat(run.drift(Measure.MASS) + run.drift(Measure.ENERGY)).isLessThan(1e-14);
        assertThat(run.integral(n -> 1))
                .isCloseTo(2 * Math.PI / 3 * 7.999, withinPercentage(motion.equals("static") ? 1e-11 : 0.1));
        assertThat(new Solution(
                                subject,
                                new Trial(
                                        subject, Kernels.VECTOR, new MemoryExchange(Tilings.parse(subject, "3x2"), 2)))
                        .hash)
                .isEqualTo(run.hash);
    }

    @Test
    void aUniformFlowStaysUniformInAMovingBoxWithAMovingMesh() {
        Solution run = Solution.of(Cases.box(
                "cartesian",
                "['1 + 0.3*t', 0]",
                "['2 + t^2', '1 + t']",
                "[16, 12]",
                "domain.spacing=['log', 'uniform']",
                "boundary.y=periodic",
                "physics.equations=rmhd",
                "initial.vx=0.5",
                "initial.by=1",
                "initial.exact=true",
                "mesh.motion=prescribed",
                "mesh.y=y + 0.03*sin(3*x)*sin(2*pi*y/(1 + t))"));
        assertThat(run.errors.values()).allMatch(norms -> norms.linf() < 1e-11);
        assertThat(run.integral(n -> 1)).isCloseTo(3.4, withinPercentage(0.05));
    }

    /** Signals hardly move relative to these points, so the growth of the box sets the step. */
    @Test
    void milnesFlowGrowsAThousandfoldInFewSteps() {
        Solution run = Solution.of(Cases.box(
                "cartesian",
                "0",
                "0.5*t",
                "100",
                "boundary.x=['reflect', 'inflow']",
                "time.start=1",
                "time.end=1000",
                "initial.rho=1/sqrt(t^2 - x^2)",
                "initial.p=0.01*rho^gamma",
                "initial.vx=x/t",
                "initial.exact=true"));
        assertThat(run.clock.step()).isLessThan(800);
        assertThat(run.errors.get("rho").linf()).isLessThan(1e-4 / 1000);
    }

    @Test
    void aMeshThatMovesWithTheFlowTakesLongerSteps() {
        List<String> flow = List.of(
                "boundary.x=periodic",
                "initial.p=1e-4",
                "initial.vx=0.5",
                "initial.rho=2 + sin(2*pi*(x - 0.5*t))",
                "initial.exact=true");
        Solution riding = Solution.of(Cases.line(32, Cases.with(flow, "mesh.motion=prescribed", "mesh.x=x + 0.5*t")));
        assertThat(riding.clock.step())
                .isLessThan(Solution.of(Cases.line(32, Cases.with(flow))).clock.step() / 10);
        assertThat(riding.errors.get("rho").linf()).isLessThan(1e-5);
    }

    @Test
    void aBoxThatStartsToMoveLateIsHeededInAColdGas() {
        Solution run = Solution.of(Cases.box(
                "cartesian",
                "0.5*max(t - 1, 0)",
                "1 + 0.5*max(t - 1, 0)",
                "64",
                "boundary.x=inflow",
                "initial.p=1e-8",
                "initial.rho=2 + sin(6*x)",
                "initial.exact=true",
                "time.end=2"));
        assertThat(run.errors.get("rho").linf()).isLessThan(1e-3);
    }

    /** With E = 8π/17 and ρ = 1, Blandford and McKee have W² = 1/(2t³) behind the shock. */
    @Test
    void theAfterglowKeepsItsEnergyFromBlandfordAndMcKeeToSedov() {
        Solution early = Solution.of(Cases.shipped("afterglow", "parameters.Gamma0=10", "time.end=0.25"));
        assertThat(early.history(Measure.LORENTZ)[(int) early.clock.step()])
                .isCloseTo(Math.sqrt(32), withinPercentage(4));
        Solution late = Solution.of(Cases.shipped("afterglow", "parameters.Gamma0=10"));
        double energy = late.history(Measure.ENERGY)[0] - late.history(Measure.MASS)[0];
        assertThat(late.gain(Measure.ENERGY) - late.gain(Measure.MASS)).isCloseTo(0, within(0.01 * energy));
        double radius = IntStream.range(0, 260)
                .filter(n -> late.column("rho")[n] > 2)
                .mapToDouble(n -> late.column("r")[n])
                .max()
                .orElseThrow();
        assertThat(radius).isCloseTo(1.15 * Math.pow(energy * 1e4, 0.2), withinPercentage(1));
        assertThat(late.doubts()).isEmpty();
    }
}
