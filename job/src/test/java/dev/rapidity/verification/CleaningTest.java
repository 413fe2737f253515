package dev.rapidity.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.kernels.scheme.Measure;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CleaningTest {
    @Test
    void magnetisedTurbulenceKeepsItsEnergyAndMomentum() {
        Solution run = Solution.of(Cases.turbulence());
        assertThat(run.drift(Measure.ENERGY)).isLessThan(5e-4);
        assertThat(Math.hypot(run.gain(Measure.MOMENTUM_X), run.gain(Measure.MOMENTUM_Y)))
                .isLessThan(0.02);
        assertThat(Solution.of(Cases.turbulence("scheme.cleaning=false")).drift(Measure.ENERGY))
                .isGreaterThan(5e-3);
    }

    @Test
    void theOrszagTangVortexKeepsItsEnergy() {
        assertThat(Solution.of(Cases.shipped("orszag-tang-2d", "domain.points=[48,48]"))
                        .drift(Measure.ENERGY))
                .isLessThan(2e-4);
    }

    /** The monopoles are too weak to move the gas. At a curved open face a copied field keeps a divergence of its own. */
    @ParameterizedTest
    @CsvSource({
        "cartesian, x, static, '[32, 32]', 0.03",
        "cartesian, x, static, '[96, 12]', 0.03",
        "cylindrical, r, static, '[32, 32]', 0.15",
        "spherical, r, adaptive, '[32, 24]', 0.15"
    })
    void monopolesFadeInAnOpenBox(String geometry, String axis, String motion, String points, double left) {
        Solution run = Solution.of(Cases.box(
                geometry,
                "[0.5, 0.5]",
                "[1.5, 1.5]",
                points,
                "physics.equations=rmhd",
                "initial.rho=2 + z",
                "initial.b" + axis + "=1e-3*exp(-50*(" + axis + " - 1)^2)",
                "mesh.motion=" + motion,
                "time.end=3"));
        double[] divergence = run.history(Measure.DIVERGENCE);
        assertThat(divergence[divergence.length - 1]).isLessThan(left * divergence[0]);
    }

    /** At B²/p = 1e4, E's truncation error is far more than the heat. */
    @Test
    void anAlfvenWaveInAStrongFieldKeepsItsPressure() {
        Solution run = Solution.of(Cases.line(
                96,
                "physics.equations=rmhd",
                "boundary.x=periodic",
                "initial.p=1e-4",
                "initial.bx=1",
                "initial.by=0.5*cos(2*pi*x)",
                "initial.bz=0.5*sin(2*pi*x)",
                "parameters.w=1 + 2.5e-4 + 1.25",
                "parameters.va=sqrt(2/(w + sqrt(w^2 - 1)))",
                "initial.vy=-va*by",
                "initial.vz=-va*bz"));
        assertThat(Arrays.stream(run.column("p"))).allMatch(p -> Math.abs(p / 1e-4 - 1) < 1e-3);
        assertThat(run.clock.guard().blended() + run.clock.guard().corrected()).isZero();
    }

    /** A speckle is a point whose pressure lies well outside that of all its four neighbours. No signal reaches a corner. */
    @ParameterizedTest
    @CsvSource({"1, 0", "20, 0", "20, 0.6"})
    void aBlastInAStrongFieldHasNoSpeckle(double field, double angle) {
        int size = 60;
        Solution run = Solution.of(Cases.shipped(
                "strong-blast-2d",
                "initial.bx=" + field * Math.cos(angle),
                "initial.by=" + field * Math.sin(angle),
                "domain.points=[60,60]"));
        double[] p = run.column("p");
        assertThat(IntStream.range(size, p.length - size)).allMatch(n -> {
            var near = DoubleStream.of(p[n - 1], p[n + 1], p[n - size], p[n + size])
                    .summaryStatistics();
            return 0.8 * near.getMin() < p[n] && p[n] < 1.25 * near.getMax();
        });
        assertThat(run.clock.guard().repaired()).isZero();
        assertThat(p[0]).isCloseTo(3e-5, withinPercentage(5));
    }
}
