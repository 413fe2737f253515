package dev.rapidity.kernels.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.lanes.Table;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReconstructionTest {
    /** The value on the face after v2, in the textbook form of Jiang and Shu, or with the weights of Borges et al. */
    private static double weno5(Scheme.Weno weno, double v0, double v1, double v2, double v3, double v4) {
        double[] values = {(2 * v0 - 7 * v1 + 11 * v2) / 6, (-v1 + 5 * v2 + 2 * v3) / 6, (2 * v2 + 5 * v3 - v4) / 6};
        double[] beta = {
            13. / 12 * Math.pow(v0 - 2 * v1 + v2, 2) + Math.pow(v0 - 4 * v1 + 3 * v2, 2) / 4,
            13. / 12 * Math.pow(v1 - 2 * v2 + v3, 2) + Math.pow(v1 - v3, 2) / 4,
            13. / 12 * Math.pow(v2 - 2 * v3 + v4, 2) + Math.pow(3 * v2 - 4 * v3 + v4, 2) / 4
        };
        double[] ideal = {0.1, 0.6, 0.3};
        double sum = 0;
        double weights = 0;
        for (int k = 0; k < 3; k++) {
            double b = beta[k] + 1e-6;
            double z = 1 + Math.abs(beta[0] - beta[2]) / b;
            double weight = ideal[k] * (weno == Scheme.Weno.JS ? 1 / (b * b) : z);
            sum += weight * values[k];
            weights += weight;
        }
        return sum / weights;
    }

    @Property(tries = 300, seed = "1")
    void jumpIsTheTextbooksWhereItKeepsItsSign(@ForAll long seed, @ForAll Scheme.Weno weno) {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextDouble(-5, 5));
        double[] v = random.doubles(6, -scale, scale).toArray();
        double jump = weno5(weno, v[5], v[4], v[3], v[2], v[1]) - weno5(weno, v[0], v[1], v[2], v[3], v[4]);

        double[] differences =
                IntStream.range(0, 5).mapToDouble(n -> v[n + 1] - v[n]).toArray();
        assertThat(
                        Table.evaluate(
                                differences,
                                in -> List.of(
                                        Reconstruction.stableJump(Scheme.Name.ES5, weno, in, Real.ZERO, in.get(2))))[0])
                .isCloseTo(jump * differences[2] > 0 ? jump : 0, within(1e-13 * scale));
    }
}
