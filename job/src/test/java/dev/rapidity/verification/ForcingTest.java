package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.BadInputException;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForcingTest {
    private static Solution uniform(String... overrides) {
        return Solution.of(Cases.line(32, Cases.with(List.of("boundary.x=periodic"), overrides)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-(p - 0.01)/1e-9; 0; 0.01",
                "-(p - 0.01)/1e-9; 0.9; 0.01",
                "if(p > 0.01, -1e9, 0); 0.9; 0.01",
                "-1e12*max(p^2 - 1e-4, 0); 0; 0.01",
                "(3 - p)*1e7; 0.9; 3"
            })
    void stiffHeatReachesItsEquilibriumAtTheFlowsOwnStep(String heat, double v, double equilibrium) {
        Solution run = uniform("source.heat=" + heat, "initial.vx=" + v, "time.end=2");
        assertThat(run.column("p")[5]).isCloseTo(equilibrium, withinPercentage(0.5));
        assertThat(run.clock.step()).as("light would take 160").isLessThanOrEqualTo(160);
        assertThat(run.gain(Measure.ENERGY)).isCloseTo(run.clock.supply().energy(), within(1e-13));
    }

    @Test
    void endlessCoolingNeverTakesThePressureThroughZero() {
        Solution run = uniform("source.heat=-1e6", "initial.vx=0.5", "time.end=4");
        assertThat(Arrays.stream(run.column("p"))).allMatch(p -> 0 < p && p < 1e-12);
        assertThat(run.clock.guard().repaired()).isZero();
    }

    @Test
    void mildCoolingFollowsItsExponential() {
        assertThat(uniform("source.heat=-p").column("p")[0]).isCloseTo(Math.exp(-2. / 3), withinPercentage(1e-4));
    }

    @Test
    void anAtmosphereConvergesAtFifthOrder() {
        ToDoubleFunction<Integer> error = points -> Solution.of(Cases.line(
                        points,
                        "boundary.x=periodic",
                        "initial.p=2 + sin(2*pi*x)",
                        "source.fx=2*pi*cos(2*pi*x)",
                        "initial.exact=true"))
                .errors
                .get("p")
                .l1();
        assertThat(error.applyAsDouble(32) / error.applyAsDouble(64)).isGreaterThan(26);
    }

    @Test
    void lateSourcesAreHeededInAColdGas() {
        Solution pushed = uniform("initial.p=1e-8", "source.fz=rho*lorentz*(t > 0.5)");
        assertThat(pushed.column("vz")[0]).as("u = 0.5").isCloseTo(0.5 / Math.hypot(1, 0.5), withinPercentage(0.01));
        assertThat(pushed.clock.guard().repaired()).isZero();
        assertThat(uniform("initial.p=1e-8", "source.heat=exp(-(t - 0.5)^2/0.001)")
                        .column("p")[0])
                .isCloseTo(Math.sqrt(0.001 * Math.PI) * 2 / 3, withinPercentage(1));
    }

    @Test
    void aSourceThatIsNoNumberIsRefused() {
        assertThatThrownBy(() -> uniform("source.fx=sqrt(x - 0.5)"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("[source]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "adaptive"})
    void aMovingEngineIsHeldAndAccountedFor(String motion) {
        Case subject = Cases.of(
                Cases.PLAIN,
                "domain.points=[32,32]",
                "boundary.x=periodic",
                "boundary.y=reflect",
                "initial.p=1e-6",
                "time.end=0.5",
                "mesh.motion=" + motion,
                "tracers.jet=0",
                "hold.tracers.jet=1",
                "source.fy=-0.1*rho",
                "hold.where=(x - 0.3 - 0.2*t)^2 + (y - 0.5)^2 < 0.01 and t > 0.2",
                "hold.rho=0.1 + x",
                "hold.p=0.05",
                "hold.uy=3");
        Solution run = Solution.of(subject);
        assertThat(IntStream.range(0, 1024)
                        .filter(n -> Math.hypot(run.column("x")[n] - 0.4, run.column("y")[n] - 0.5) < 0.099))
                .hasSizeGreaterThan(10)
                .allMatch(n ->
                        Math.abs(run.column("rho")[n] - 0.1 - run.column("x")[n]) < 1e-14 && run.column("jet")[n] == 1);
        assertThat(run.gain(Measure.MASS))
                .isCloseTo(run.clock.supply().mass(), within(1e-13))
                .isPositive();
        assertThat(run.gain(Measure.ENERGY))
                .isCloseTo(run.clock.supply().energy() + run.clock.guard().energyAdded(), within(1e-13));
        assertThat(new Solution(
                                subject,
                                new Trial(
                                        subject, Kernels.SCALAR, new MemoryExchange(Tilings.parse(subject, "3x2"), 2)))
                        .hash)
                .isEqualTo(run.hash);
    }

    /** In d dimensions ρ = τ^−d, with τ the proper time; so cold, every gas has Γ = 5/3. */
    @ParameterizedTest
    @CsvSource({
        "cartesian, x, 1, ideal, 1e-4, -0.5, 0.5",
        "cartesian, x, 1, ideal, 1e-8, -0.5, 0.5",
        "cartesian, x, 1, ryu, 1e-12, -0.5, 0.5",
        "cylindrical, r, 2, ideal, 1e-12, 0, 0.5",
        "spherical, r, 3, taub-mathews, 1e-12, 0, 0.5"
    })
    void coldEjectaKeepTheirAdiabat(
            String geometry, String axis, int d, String gas, double p0, String lower, String upper) {
        Solution run = Solution.of(Cases.box(
                geometry,
                lower,
                upper,
                "200",
                "physics.gas=" + gas,
                "time.start=1",
                "time.end=3",
                "initial.rho=(t^2 - " + axis + "^2)^(-" + d + "/2)",
                "initial.p=rho^(5/3)*" + p0,
                "initial.v" + axis + "=" + axis + "/t"));
        for (int n = 20; n < 200; n++) {
            double rho = Math.pow(9 - run.column(axis)[n] * run.column(axis)[n], -d / 2.0);
            assertThat(run.column("rho")[n]).isCloseTo(rho, withinPercentage(0.01));
            assertThat(run.column("p")[n]).isCloseTo(p0 * Math.pow(rho, 5. / 3), withinPercentage(0.01));
        }
        assertThat(run.doubts()).isEmpty();
    }

    @Test
    void soDoTheyInABoostedFrameAndOnAnyTiles() {
        Case subject = Cases.box(
                "cartesian",
                "[0, 0.8]",
                "[0.1, 0.95]",
                "[8, 120]",
                "boundary.x=periodic",
                "boundary.y=['inflow', 'outflow']",
                "time.start=1",
                "time.end=1.05",
                "initial.rho=1/sqrt(t^2 - y^2)",
                "initial.p=1e-12*rho^gamma",
                "initial.vy=y/t",
                "initial.exact=true");
        Solution run = Solution.of(subject);
        assertThat(run.errors.get("rho").linf()).isLessThan(1e-4);
        assertThat(run.errors.get("p").linf()).isLessThan(1e-16);
        assertThat(new Solution(
                                subject,
                                new Trial(
                                        subject, Kernels.VECTOR, new MemoryExchange(Tilings.parse(subject, "2x5"), 2)))
                        .hash)
                .isEqualTo(run.hash);
    }

    /** Ejecta run into a wall: behind the shock the gas is at rest, with p/ρ = (Γ − 1)(W − 1) of what falls in. */
    @Test
    void aShockIntoColdEjectaKeepsItsJumpAndTheEnergy() {
        Solution run = Solution.of(
                Cases.line(400, "boundary.x=reflect", "initial.p=1e-12", "initial.vx=0.5*x", "time.end=0.4"));
        assertThat(run.clock.guard().adiabatic()).isPositive();
        assertThat(run.drift(Measure.ENERGY)).isLessThan(1e-13);
        int front = IntStream.range(0, 400)
                .filter(n -> run.column("p")[n] > 1e-3)
                .min()
                .orElseThrow();
        assertThat(IntStream.range(0, front - 15))
                .allMatch(n -> Math.abs(run.column("vx")[n] - run.column("x")[n] / 2.4) < 1e-6);
        // The gas behind is still expanding, so its values are taken back to the front, which is four points wide.

        ToDoubleFunction<String> behind = name -> 2 * run.column(name)[front + 7] - run.column(name)[front + 12];
        double ahead = run.column("x")[front + 2] / 2.4;
        double left = behind.applyAsDouble("vx");
        double lorentz = (1 - ahead * left) / Math.sqrt((1 - ahead * ahead) * (1 - left * left));
        assertThat(behind.applyAsDouble("rho") / run.column("rho")[front - 6])
                .isCloseTo((5 * lorentz + 3) / 2, withinPercentage(3));
        assertThat(behind.applyAsDouble("p") / behind.applyAsDouble("rho"))
                .isCloseTo(2 * (lorentz - 1) / 3, withinPercentage(3));
    }

    /** The gas at x = 0 stays there, and thins as 1/(1 + t dv/dx), while a shock forms opposite. */
    @Test
    void aColdWaveThatBreaksKeepsItsEnergy() {
        Solution run = Solution.of(
                Cases.line(200, "boundary.x=periodic", "initial.p=1e-8", "initial.vx=0.4*sin(2*pi*x)", "time.end=1.5"));
        assertThat(run.column("rho")[0]).isCloseTo(1 / (1 + 1.2 * Math.PI), withinPercentage(0.1));
        assertThat(run.drift(Measure.ENERGY)).isLessThan(1e-13);
    }

    @Test
    void formulasGiveTheSameInTheKernelsAsOutside() {
        for (String formula : List.of(
                "exp(20*x - 9)",
                "sin(40*x)*cos(x - 7)",
                "tanh(900*(x - 0.5))",
                "x^2.5 + x^-3 + x^1.3 + 2^x",
                "if(x <= 0.5 or not x < 0.9, sign(x - 0.3), clamp(x, 0.6, 0.7))")) {
            Case subject = Cases.line(
                    32,
                    "initial.rho=9 + abs(" + formula + ")",
                    "history.gap={max='abs((9 + abs(" + formula + "))/rho - 1)'}",
                    "time.end=0");
            try (Trial trial = new Trial(subject, Kernels.VECTOR, 1)) {
                assertThat(subject.probes()
                                .columns()
                                .get(0)
                                .value(trial.solver().measures()))
                        .as(formula)
                        .isLessThan(1e-12);
            }
        }
    }
}
