package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Inspection;
import dev.rapidity.kernels.scheme.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FacesTest {
    /** Two cold streams collide, and leave gas at rest with p = (Γ − 1)(W − 1) ρ and ρ = (ΓW + 1)/(Γ − 1). */
    @ParameterizedTest
    @CsvSource({
        "5, 3, static, rhd",
        "0.3, 14, static, rhd",
        "50, 2.5, static, rmhd",
        "5, 3, adaptive, rmhd",
        "0.3, 14, adaptive, rhd"
    })
    void aPlateauStaysWhenItsShocksLeave(double u, double end, String motion, String equations) {
        Solution run = Solution.of(Cases.line(
                100,
                "physics.gamma=4/3",
                "physics.equations=" + equations,
                "initial.p=1e-4",
                "initial.ux=if(x < 0.5, 1, -1)*" + u,
                "time.end=" + end,
                "mesh.motion=" + motion));
        assertPlateau(run, u);
        assertThat(run.doubts()).isEmpty();
    }

    private static void assertPlateau(Solution run, double u) {
        double lorentz = Math.hypot(1, u);
        double p = (lorentz - 1) * (4 * lorentz + 3) / 3;
        assertThat(Arrays.stream(run.column("p")))
                .allSatisfy(found -> assertThat(found).isCloseTo(p, withinPercentage(15)));
    }

    @Test
    void shocksAlsoLeaveAlongYOnASkewedMesh() {
        assertPlateau(
                Solution.of(Cases.box(
                        "cartesian",
                        "[0, 0]",
                        "[0.1, 1]",
                        "[8, 80]",
                        "physics.gamma=4/3",
                        "boundary.x=periodic",
                        "initial.p=1e-4",
                        "initial.uy=if(y < 0.5, 5, -5)",
                        "time.end=3",
                        "mesh.motion=prescribed",
                        "mesh.y=y + 0.01*sin(2*pi*y)*cos(20*pi*x)*sin(3*t)")),
                5);
    }

    @Test
    void aBlastLeavesAnAdaptiveMeshWithNoRepair() {
        assertThat(Solution.of(Cases.shipped("blast-2d", "domain.points=[32,28]", "time.end=8"))
                        .clock
                        .guard()
                        .repaired())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1})
    void aSmoothWaveLeavesNothingBehind(double height) {
        Solution run = Solution.of(Cases.line(
                200, "initial.p=1 + exp(-(x - 0.5)^2/0.0025)*" + height, "initial.rho=p^0.6", "time.end=1.3"));
        assertThat(Arrays.stream(run.column("p"))).allMatch(p -> Math.abs(p - 1) < 0.01 * height);
    }

    /** It brings ρu = 0.5 and ρWu = 2.55 in unit time. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "t > 1 and t < 2; 1; static",
                "t > 1 and t < 2; 1; adaptive",
                "t > 1.5 and t < 1.6; 0.1; static",
                "mod(t, 10) > 1.5 and t < 2; 0.5; static"
            })
    void aLatePulseIsHeededInAColdGas(String on, double length, String motion) {
        Solution run = Solution.of(Cases.box(
                "cartesian",
                "0",
                "10",
                "200",
                "boundary.x=['outflow', 'inflow']",
                "initial.p=1e-6",
                "define.on=" + on,
                "inflow.rho=0.1",
                "inflow.where=on",
                "inflow.beside=reflect",
                "inflow.ux=-5",
                "time.end=3",
                "mesh.motion=" + motion));
        assertThat(run.gain(Measure.MASS)).isCloseTo(0.5 * length, withinPercentage(3));
        assertThat(run.gain(Measure.ENERGY)).isCloseTo(2.55 * length, withinPercentage(3));
    }

    /** The front of a cold gas is as fast as the gas, and only a point of next to no mass may be a little faster. */
    @ParameterizedTest
    @CsvSource({"5, adaptive, 400", "20, static, 200", "20, adaptive, 200"})
    void aColdPulseLeavesAVoidBehind(double u, String motion, int points) {
        Solution run = Solution.of(Cases.box(
                "cartesian",
                "0",
                "10",
                "" + points,
                "boundary.x=['inflow', 'outflow']",
                "initial.p=1e-6",
                "inflow.rho=0.1",
                "inflow.where=t > 1 and t < 2",
                "inflow.beside=reflect",
                "inflow.ux=" + u,
                "time.end=5",
                "mesh.motion=" + motion));
        assertThat(Arrays.stream(run.history(Measure.LORENTZ))).allMatch(lorentz -> lorentz < 1.2 * u);
        assertThat(run.gain(Measure.ENERGY)).isCloseTo(0.1 * u * Math.hypot(1, u), withinPercentage(0.1));
    }

    @Test
    void aSmoothPulseIsHeededToo() {
        Solution run = Solution.of(Cases.box(
                "cartesian",
                "0",
                "10",
                "400",
                "boundary.x=['inflow', 'outflow']",
                "initial.p=1e-10",
                "initial.ux=1e-3",
                "inflow.ux=1e-3 + 5*exp(-(t - 2)^2/0.25)",
                "time.end=2"));
        assertThat(run.gain(Measure.MASS)).isCloseTo(1.25 * Math.sqrt(Math.PI), withinPercentage(3));
    }

    /** The rim of the nozzle lies within a cell. */
    @ParameterizedTest
    @ValueSource(strings = {"static", "adaptive"})
    void aSupersonicNozzleDeliversItsOwnFlux(String motion) {
        Solution run = Solution.of(Cases.of(
                Cases.PLAIN,
                "domain.points=[40,37]",
                "boundary.x=['inflow', 'reflect']",
                "boundary.y=reflect",
                "initial.p=1e-4",
                "inflow.where=abs(y - 0.5) < 0.11",
                "inflow.beside=reflect",
                "inflow.rho=0.1",
                "inflow.ux=5",
                "time.end=0.4",
                "mesh.motion=" + motion));
        assertThat(run.gain(Measure.MASS)).isCloseTo(0.22 * 0.4 * 0.5, withinPercentage(1));
        assertThat(run.gain(Measure.ENERGY)).isCloseTo(0.22 * 0.4 * 0.10025 * 5 * Math.sqrt(26), withinPercentage(1));
    }

    private static Solution openBox(String faces, String motion) {
        return Solution.of(Cases.box(
                "cartesian",
                "[-1, -1]",
                "[1, 1]",
                "[32, 32]",
                "physics.gamma=4/3",
                "initial.p=0.1 + 10*exp(-((x - 0.5)^2 + (y - 0.2)^2)/0.04)",
                "boundary.x=" + faces,
                "boundary.y=" + faces,
                "time.end=" + (motion.equals("static") ? 40 : 6),
                "mesh.motion=" + motion));
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "adaptive"})
    void noMassEntersThroughADiode(String motion) {
        Solution run = openBox("diode", motion);
        double[] mass = run.history(Measure.MASS);
        assertThat(IntStream.range(1, mass.length)).allMatch(n -> mass[n] <= mass[n - 1] * (1 + 1e-14));
        assertThat(run.gain(Measure.MASS)).isLessThan(-0.5);
        assertThat(run.doubts()).isEmpty();
    }

    @Test
    void aWindThroughAnOutflowFaceIsWarnedOf() {
        assertThat(openBox("outflow", "static").doubts()).isNotEmpty().allMatch(doubt -> doubt.contains("\"diode\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "y"})
    void aFieldMayThreadAnEquatorButNoWall(String axis) {
        List<String> threaded =
                List.of("physics.equations=rmhd", "initial.b" + axis + "=1", "initial.exact=true", "time.end=0.3");
        Case equator = Cases.of(Cases.PLAIN, Cases.with(threaded, "boundary." + axis + "=equator"));
        assertThat(Inspection.warnings(equator)).isEmpty();
        assertThat(Solution.of(equator).errors.values()).allMatch(norms -> norms.linf() < 1e-14);
        assertThat(Inspection.warnings(Cases.of(Cases.PLAIN, Cases.with(threaded, "boundary." + axis + "=reflect"))))
                .hasSize(2)
                .allMatch(warning -> warning.contains("\"equator\""));
    }

    @Test
    void halfABoxWithAnEquatorHasTheFlowOfTheWhole() {
        List<String> flow = List.of(
                "physics.equations=rmhd",
                "initial.p=1 + exp(-20*x^2)",
                "initial.bx=1",
                "initial.by=sin(3*x)",
                "initial.vy=0.2*cos(3*x)",
                "time.end=0.3");
        double[] whole = Solution.of(Cases.box("cartesian", "-1", "1", "64", Cases.with(flow)))
                .column("by");
        assertThat(Solution.of(Cases.line(32, Cases.with(flow, "boundary.x=['equator', 'outflow']")))
                        .column("by"))
                .containsExactly(Arrays.copyOfRange(whole, 32, 64), within(1e-11));
    }
}
