package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.Sparks;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.partitioner.JoinExchange;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Tilings;
import dev.rapidity.solver.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeometriesTest {
    /** A closed box, with its true volume over π. */
    enum Box {
        CYLINDER("cylindrical", "[0, 0]", "[1, 1]", "[24, 20]", 1, "z=reflect"),
        DISC("polar", "[0, 0]", "[1, '2*pi']", "[16, 20]", 1),
        BALL("spherical", "[0, 0]", "[1, 'pi']", "[16, 20]", 4. / 3),
        HALF_BALL("spherical", "[0, 0]", "[1, 'pi/2']", "[16, 12]", 2. / 3, "theta=equator"),
        RADIUS("spherical", "0", "1", "40", 4. / 3),
        WEDGE(
                "spherical",
                "[1, 'pi/3', 0]",
                "[2, 'pi/2', 'pi/2']",
                "[12, 10, 9]",
                7. / 12,
                "theta=reflect",
                "phi=reflect"),
        PIPE("cylindrical", "[1, 0, 0]", "[2, 1, '2*pi']", "[12, 9, 16]", 3, "z=periodic"),
        RING("polar", "[1, 0, 0]", "[2, '2*pi', 1]", "[12, 16, 9]", 3, "z=equator");

        final double volume;
        private final String settings;

        Box(String geometry, String lower, String upper, String points, double volume, String... faces) {
            this.volume = volume * Math.PI;
            settings = "domain = { geometry = '" + geometry + "', lower = " + lower + ", upper = " + upper
                    + ", points = " + points + " }\nboundary.r = 'reflect'\n"
                    + Stream.of(faces)
                            .map(face -> "boundary." + face.replace("=", " = '") + "'\n")
                            .collect(Collectors.joining());
        }

        Case with(String... overrides) {
            return Cases.of(settings + "initial = { rho = 1, p = 1 }\ntime.end = 0.3", overrides);
        }
    }

    private static final List<String> BLAST = List.of(
            "initial.p=0.1 + 5*exp(-8*((r - 0.9)^2 + (z - 0.3)^2))",
            "initial.vphi=0.2*r",
            "tracers.dye=mod(r, 1) + 0.2*z > 0.6",
            "tracers.one=1");

    @ParameterizedTest
    @EnumSource(Box.class)
    void gasStaysAtRestOnAMovingMesh(Box box) {
        Solution run = Solution.of(
                box.with(
                        "initial.exact=true",
                        "mesh.motion=prescribed",
                        "mesh.r=r + 0.02*sin(2*pi*r)*sin(5*t)*cos(3*x + z)"),
                Kernels.SCALAR,
                1);
        assertThat(run.errors.values()).allMatch(norms -> norms.linf() < 1e-13);
        assertThat(run.integral(n -> 1)).isCloseTo(box.volume, withinPercentage(1e-11));
    }

    @ParameterizedTest
    @EnumSource(Box.class)
    void aClosedBoxKeepsItsMassEnergyAndTracers(Box box) {
        for (String motion : List.of("static", "adaptive")) {
            Solution run = Solution.of(
                    box.with(Cases.with(BLAST, "physics.gas=ryu", "mesh.monitor=dye", "mesh.motion=" + motion)),
                    Kernels.SCALAR,
                    1);
            for (Measure total : List.of(Measure.MASS, Measure.ENERGY, Measure.tracerMass("dye")))
                assertThat(run.drift(total)).as(total.name()).isLessThan(1e-14);
            assertThat(Arrays.stream(run.column("dye"))).allMatch(x -> 0 <= x && x <= 1);
            assertThat(run.column("one")).containsOnly(1);
            if (box != Box.WEDGE)
                assertThat(run.drift(Measure.ANGULAR_MOMENTUM)).isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Box.class,
            names = {"CYLINDER", "DISC", "BALL", "PIPE"})
    void tilesKernelsAndExchangeDoNotChangeTheBits(Box box) {
        Case subject = box.with(Cases.with(
                BLAST,
                "physics.equations=rmhd",
                "physics.gas=taub-mathews",
                "initial.bphi=r",
                "mesh.motion=" + (box == Box.DISC ? "static" : "adaptive"),
                "time.max_steps=4"));
        assertThat(new Solution(
                                subject,
                                new Trial(
                                        subject,
                                        Kernels.VECTOR,
                                        new JoinExchange(Sparks.CONTEXT, Tilings.parse(subject, "3x2"), 3, 2)))
                        .hash)
                .isEqualTo(Solution.of(subject, Kernels.SCALAR, 1).hash);
    }

    private static double order(ToDoubleFunction<Integer> error, int coarse) {
        return Math.log(error.applyAsDouble(coarse) / error.applyAsDouble(2 * coarse)) / Math.log(2);
    }

    /** A weak spherical pulse f has the exact p = ((d − ct) f(d − ct) + (d + ct) f(d + ct))/2d at a distance d. */
    @ParameterizedTest
    @CsvSource({
        "cylindrical, '[0, -1.5]', '[1.5, 1.5]', 0, 2",
        "spherical, '[0, 0]', '[1.7, 3.14159]', 0.25, 1",
        "spherical, 0, 1.7, 0, 0"
    })
    void aPulseConvergesThroughTheAxisAndTheOrigin(
            String geometry, String lower, String upper, double height, int aspect) {
        assertThat(order(
                        points -> Solution.of(Cases.box(
                                        geometry,
                                        lower,
                                        upper,
                                        aspect == 0
                                                ? "" + points
                                                : List.of(points, aspect * points)
                                                        .toString(),
                                        "define.d=sqrt(x^2 + (z - " + height + ")^2)",
                                        "define.a=d - t*sqrt(gamma/3.5)",
                                        "define.b=2*d - a",
                                        "initial.p=1 + 1e-6*(a*exp(-25*a^2) + b*exp(-25*b^2))/(2*d)",
                                        "initial.exact=true",
                                        "time.cfl=0.2",
                                        "time.end=0.6"))
                                .errors
                                .get("p")
                                .l1(),
                        24))
                .isGreaterThan(4);
    }

    @Test
    void aPinchInEquilibriumConvergesAtFifthOrder() {
        assertThat(order(
                        points -> Solution.of(Cases.box(
                                        "cylindrical",
                                        "0",
                                        "3",
                                        "" + points,
                                        "boundary.r=inflow",
                                        "physics.equations=rmhd",
                                        "initial.bphi=r/(1 + r^2)",
                                        "initial.p=0.1 + 0.5/(1 + r^2)^2",
                                        "initial.exact=true"))
                                .errors
                                .get("p")
                                .l1(),
                        40))
                .isGreaterThan(4.7);
    }

    @Test
    void aMagnetisedStreamAlongTheAxisStaysUniformOnASkewedMesh() {
        Solution run = Solution.of(Box.CYLINDER.with(
                "boundary.r=outflow",
                "boundary.z=periodic",
                "physics.equations=rmhd",
                "initial.vz=0.8",
                "initial.bz=1",
                "initial.exact=true",
                "mesh.motion=prescribed",
                "mesh.r=r + 0.03*sin(2*pi*r)*sin(2*pi*z + t)",
                "mesh.z=z + 0.03*cos(3*r + t)"));
        assertThat(run.errors.values()).allMatch(norms -> norms.linf() < 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"BALL, theta", "DISC, phi"})
    void aMagnetisedStreamPassesThroughTheOrigin(Box box, String angle) {
        Solution run = Solution.of(box.with(
                "boundary.r=outflow",
                "physics.equations=rmhd",
                "initial.vr=0.5*cos(" + angle + ")",
                "initial.v" + angle + "=-0.5*sin(" + angle + ")",
                "initial.br=2*vr",
                "initial.b" + angle + "=2*v" + angle,
                "initial.exact=true"));
        assertThat(run.errors.values()).allMatch(norms -> norms.linf() < 2e-3);
    }

    @ParameterizedTest
    @CsvSource({"spherical, 0, 1, 400, r, 0.01", "cylindrical, '[0, 0]', '[1, 1]', '[100, 100]', sqrt(r^2 + z^2), 0.03"
    })
    void theSphericalTubeHasItsRadialSolution(
            String geometry, String lower, String upper, String points, String distance, double bound) {
        Sphere radial = new Sphere(2000);
        List<String> tube = new ArrayList<>(List.of(
                "define.inside=" + distance + " < 0.5",
                "initial.rho=if(inside, 10, 1)",
                "initial.p=if(inside, 40/3, 1e-2)",
                "time.end=0.4"));
        if (geometry.equals("cylindrical")) tube.add("boundary.z=['reflect', 'outflow']");
        Solution run = Solution.of(Cases.box(geometry, lower, upper, points, Cases.with(tube)));
        assertThat(radial.error(run)).isLessThan(bound);
    }

    /** The shock runs out at V = Wv/(3(W + 1)), and leaves ρ = (1 + v/V)² (4W + 3) behind. */
    @Test
    void coldGasFallsOnAPointWithNoRepair() {
        Solution run = Solution.of(Cases.box(
                "spherical",
                "0",
                "1",
                "400",
                "boundary.r=inflow",
                "physics.gamma=4/3",
                "initial.vr=-0.99999",
                "initial.rho=(1 + 0.99999*t/r)^2",
                "initial.p=7.63e-6*rho^gamma",
                "time.end=2"));
        double lorentz = 1 / Math.sqrt(1 - 0.99999 * 0.99999);
        assertThat(run.clock.guard().repaired()).isZero();
        assertThat(run.column("rho")[180])
                .isCloseTo(Math.pow(4 + 3 / lorentz, 2) * (4 * lorentz + 3), withinPercentage(2));
    }

    /** Against PLUTO with 8, 16 and 32 points a radius. The nozzle's πρWvt is exact. */
    @Test
    void theJetHasPlutosFigures() {
        Solution run = Solution.of(Cases.shipped("jet-axisymmetric", "domain.points=[80,160]"));
        Function<String, Double> reach = axis -> IntStream.range(0, 80 * 160)
                .filter(n -> run.column("p")[n] > 1e-3)
                .mapToDouble(n -> run.column(axis)[n])
                .max()
                .orElseThrow();
        assertThat(reach.apply("z")).isBetween(13.8 - 0.25, 16.31 + 0.25);
        assertThat(reach.apply("r")).isCloseTo(6.19, within(0.125));
        assertThat(run.integral(n -> run.column("p")[n])).isBetween(12.78, 13.4);
        assertThat(run.gain(Measure.tracerMass("jet"))).isCloseTo(6.614237, withinPercentage(0.2));
        assertThat(Arrays.stream(run.column("jet"))).allMatch(x -> 0 <= x && x <= 1);
        assertThat(run.doubts()).isEmpty();
    }

    @Test
    void aSmoothTracerConvergesAndLeavesTheFlowAlone() {
        List<String> flow =
                List.of("boundary.x=inflow", "time.end=0.4", "initial.vx=-0.5", "initial.rho=2", "initial.exact=true");
        Function<Integer, Solution> dyed = points ->
                Solution.of(Cases.line(points, Cases.with(flow, "tracers.Ye=1e20*tanh(20*(x + 0.5*t - 0.6))")));
        assertThat(order(points -> dyed.apply(points).errors.get("Ye").l1(), 100))
                .isGreaterThan(4);
        assertThat(Solution.of(Cases.of(Cases.VIOLENT, "tracers.dye=x")).column("rho"))
                .isEqualTo(Solution.of(Cases.of(Cases.VIOLENT)).column("rho"));
    }

    @Test
    void aTracerKeepsItsRangeAndMassUnderTheGuard() {
        Solution run = Solution.of(Cases.of(Cases.VIOLENT, "tracers.dye=2 + sign(noise(7))"));
        assertThat(run.clock.guard().corrected()).isPositive();
        assertThat(run.drift(Measure.tracerMass("dye"))).isLessThan(1e-14);
        assertThat(Arrays.stream(run.column("dye"))).allMatch(x -> 1 <= x && x <= 3);
    }
}
