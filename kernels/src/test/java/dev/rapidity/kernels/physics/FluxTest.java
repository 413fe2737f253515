package dev.rapidity.kernels.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.lanes.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FluxTest {
    /** Two states and a normal (n_t, n). */
    static final class Face {
        final GasKind gas;
        final double gamma;
        final double[] left;
        final double[] right;
        final double[] n;

        Face(long seed) {
            Random random = new Random(seed);
            gamma = random.nextDouble(1.1, 2);
            gas = List.of(GasKind.values()).get(Math.floorMod(seed, GasKind.values().length));
            double magnetisation = random.nextBoolean() ? 100 : 0;
            left = Paper.randomState(random, 2, 10, magnetisation);
            // From nearly equal to unrelated, so that both forms of the logarithmic mean are taken.
            double apart = Math.pow(10, -6 * random.nextDouble() * random.nextDouble());
            right = Paper.randomState(random, 2, 10, magnetisation);
            Arrays.setAll(right, e -> left[e] + apart * (right[e] - left[e]));
            n = random.doubles(4, -1, 1).toArray();
        }

        double[] flux(double[] l, double[] r, boolean safe) {
            return Table.evaluate(
                    Stream.of(l, r, n).flatMapToDouble(Arrays::stream).toArray(), in -> {
                        PointPair pair = new PointPair(point(in.subList(0, 8)), point(in.subList(8, 16)));
                        FourVector normal = new FourVector(in.get(16), Vec3.of(in, 17));
                        Gas gas = this.gas.gas(gamma);
                        return (safe
                                        ? SafeFlux.of(
                                                gas,
                                                pair.left().state(),
                                                pair.right().state(),
                                                normal)
                                        : pair.entropyConservativeFlux(gas, normal))
                                .list();
                    });
        }

        private PointState point(List<Real> values) {
            return PointState.of(gas.gas(gamma), Primitive.of(values));
        }
    }

    @Provide
    Arbitrary<Face> faces() {
        return Arbitraries.longs().map(Face::new);
    }

    private static double size(double[] values) {
        return Math.sqrt(Paper.dot(values, values));
    }

    @Property(tries = 200, seed = "1")
    void fluxesAreConsistent(@ForAll("faces") Face face, @ForAll boolean safe) {
        Paper state = new Paper(face.gas, face.gamma, face.left);
        assertThat(face.flux(face.left, face.left, safe))
                .containsExactly(state.flux(face.n), within(1e-13 * size(state.conserved())));
    }

    @Property(tries = 200, seed = "2")
    void fluxIsSymmetric(@ForAll("faces") Face face) {
        double[] flux = face.flux(face.left, face.right, false);
        assertThat(face.flux(face.right, face.left, false)).containsExactly(flux, within(1e-13 * size(flux)));
    }

    @Property(tries = 400, seed = "3")
    void fluxConservesEntropy(@ForAll("faces") Face face) {
        Paper l = new Paper(face.gas, face.gamma, face.left);
        Paper r = new Paper(face.gas, face.gamma, face.right);
        double[] flux = face.flux(face.left, face.right, false);
        double normalField = 0;
        for (int j = 0; j < 3; j++) normalField += face.n[1 + j] * (face.left[5 + j] + face.right[5 + j]) / 2;
        double expected = r.fluxPotential(face.n)
                - l.fluxPotential(face.n)
                - normalField * (r.sourcePotential() - l.sourcePotential());

        double terms = (size(l.entropyVariables()) + size(r.entropyVariables())) * size(flux);
        assertThat(Paper.dot(r.entropyVariables(), flux) - Paper.dot(l.entropyVariables(), flux))
                .isCloseTo(expected, within(1e-13 * terms));
    }
}
