package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.scheme.GuardReport;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import dev.rapidity.kernels.scheme.Supply;
import dev.rapidity.kernels.scheme.TracerRanges;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.Doubts;
import dev.rapidity.solver.Intake;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the default weights and the guard must get right. */
class DefaultsTest {
    private static Solution forceFree(double field, int points, double end) {
        return Solution.of(Cases.box(
                "cartesian",
                "[0, 0]",
                "['2*pi', '2*pi']",
                List.of(points, points).toString(),
                "physics.equations=rmhd",
                "physics.gamma=4/3",
                "boundary.x=periodic",
                "boundary.y=periodic",
                "parameters.b=" + field,
                "initial.p=0.01",
                "initial.bx=-b*sin(y)",
                "initial.by=b*sin(x)",
                "initial.bz=b*(cos(x) + cos(y))",
                "time.end=" + end));
    }

    @Test
    void aForceFreeFieldDoesNotHeatItsGas() {
        Solution run = forceFree(10, 64, 20);
        assertThat(run.clock.guard().blended()).isZero();
        assertThat(Arrays.stream(run.column("p"))).allMatch(p -> Math.abs(p / 0.01 - 1) < 0.05);
    }

    @Test
    void noSensorFiresOnAResolvedFieldOfAnyStrength() {
        assertThat(forceFree(1000, 48, 0.5).clock.guard().blended()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"x, y, '[2, 0.5]', '[96, 24]', rhd", "y, x, '[0.5, 2]', '[24, 96]', rmhd"})
    void aPlaneShockStaysPlane(String along, String across, String upper, String points, String equations) {
        Solution run = Solution.of(Cases.box(
                "cartesian",
                "[0, 0]",
                upper,
                points,
                "physics.gamma=1.4",
                "physics.equations=" + equations,
                "boundary." + along + "=['inflow', 'reflect']",
                "boundary." + across + "=periodic",
                "initial.rho=1 + 1e-3*noise(2)*(" + along + " > 1.7)",
                "initial.p=(0.1/20)^2/gamma",
                "initial.v" + along + "=0.1",
                "time.end=80"));
        double[] place = run.column(along);
        for (double layer :
                Arrays.stream(place).distinct().filter(at -> at < 1.6).toArray()) {
            DoubleSummaryStatistics rho = IntStream.range(0, place.length)
                    .filter(n -> place[n] == layer)
                    .mapToDouble(n -> run.column("rho")[n])
                    .summaryStatistics();
            assertThat(rho.getMax() / rho.getMin()).isLessThan(1.001);
        }
        assertThat(run.extremes("rho").getMax()).isCloseTo(5.93, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({
        "marti-muller-1, 200, 0.75, 5.070782",
        "marti-muller-1, 400, 0.75, 5.070782",
        "balsara-4, 800, 0.58, 51.7461"
    })
    void aShockDoesNotOvershoot(String name, int points, double from, double exact) {
        Solution run = Solution.of(Cases.shipped(name, "domain.points=" + points));
        assertThat(IntStream.range(0, points)
                        .filter(n -> run.column("x")[n] > from)
                        .mapToDouble(n -> run.column("rho")[n])
                        .max()
                        .orElseThrow())
                .isCloseTo(exact, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 5})
    void neitherDoesASlowOne(double u) {
        Solution run = Solution.of(Cases.line(
                400, "physics.gamma=4/3", "initial.p=1e-7", "initial.ux=if(x < 0.5, 1, -1)*" + u, "time.end=1.2"));
        assertThat(run.extremes("rho").getMax()).isCloseTo(4 * Math.hypot(1, u) + 3, withinPercentage(3));
    }

    /** The streams have the rapidities drift ± 0.4, and leave ρ = (ΓW + 1)/(Γ − 1) with W = cosh 0.4. */
    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.08, 0.2, 0.4})
    void norOneInAnotherFrame(double drift) {
        Solution run = Solution.of(Cases.line(
                300, "initial.p=1e-7", "initial.ux=sinh(" + drift + " + if(x < 0.25, 0.4, -0.4))", "time.end=1"));
        assertThat(run.extremes("rho").getMax()).isCloseTo((5 * Math.cosh(0.4) + 3) / 2, withinPercentage(2));
    }

    @Test
    void aContactIsAsSharpAsWithPlainWenoZ() {
        ToDoubleFunction<String> error = weno -> Solution.of(Cases.line(
                        100,
                        "boundary.x=periodic",
                        "scheme.weno=" + weno,
                        "initial.vx=0.5",
                        "initial.rho=if(mod(x - 0.5*t, 1) < 0.5, 2, 1)",
                        "initial.exact=true"))
                .errors
                .get("rho")
                .l1();
        assertThat(error.applyAsDouble("z2")).isLessThan(1.05 * error.applyAsDouble("z"));
    }

    /** The bounds are the errors of an independent implementation of the paper's scheme. */
    @ParameterizedTest
    @CsvSource({"40, 3.7e-4", "80, 2.3e-5"})
    void theVortexHasLessThanHalfThePapersError(int points, double papers) {
        assertThat(Solution.of(Cases.shipped(
                                "vortex-2d",
                                "mesh.motion=static",
                                "time.end=1",
                                "scheme.weno=z2",
                                "scheme.dissipation=wavewise",
                                Cases.points("vortex-2d", points)))
                        .errors
                        .get("rho")
                        .l1())
                .isLessThan(papers / 2);
    }

    @Test
    void aFlowThatTheGuardTakesOverIsWarnedOf() {
        assertThat(Solution.of(Cases.shipped("blast-2d", "domain.points=[32,32]", "parameters.B0=3", "time.end=8"))
                        .doubts())
                .anyMatch(doubt -> doubt.contains("low order") && doubt.contains("more points"));
    }

    @Test
    void energyFromRepairsIsWarnedOf() {
        Measures totals = new Measures(Map.of(Measure.MASS, 10.0, Measure.ENERGY, 12.0));
        DoubleFunction<List<String>> after = added -> Doubts.of(
                Cases.of(Cases.PLAIN),
                new Clock(
                        100,
                        1,
                        0.01,
                        Monitor.Scales.FLAT,
                        new GuardReport(0, 0, 0, 5, added, null),
                        0,
                        0,
                        Intake.UNKNOWN,
                        TracerRanges.NONE,
                        Supply.NONE,
                        0,
                        0),
                totals);
        assertThat(after.apply(1e-4)).isEmpty();
        assertThat(after.apply(0.1)).singleElement().asString().contains("Repairs have added 5%", "time.cfl");
    }

    /** p*, v* and the shell's density of the exact solution. */
    @ParameterizedTest
    @CsvSource({
        "taub-mathews, rhd, 1.4524443, 0.7220647, 5.7817888",
        "taub-mathews, rmhd, 1.4524443, 0.7220647, 5.7817888",
        "ryu, rhd, 1.4238439, 0.7213503, 6.0644932"
    })
    void aRelativisticGasHasItsOwnPlateaus(String gas, String equations, double p, double v, double shell) {
        Solution run = Solution.of(Cases.line(
                800,
                "physics.gas=" + gas,
                "physics.equations=" + equations,
                "initial.rho=if(x < 0.5, 10, 1)",
                "initial.p=if(x < 0.5, 13.3, 1e-6)",
                "time.end=0.4"));
        assertThat(run.column("p")[560]).isCloseTo(p, withinPercentage(0.2));
        assertThat(run.column("vx")[560]).isCloseTo(v, withinPercentage(0.1));
        assertThat(run.column("rho")[648]).isCloseTo(shell, withinPercentage(1));
    }
}
