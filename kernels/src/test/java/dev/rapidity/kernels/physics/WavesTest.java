package dev.rapidity.kernels.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.lanes.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The Jacobians here are fourth-order differences of the paper's functions, good to about 1e-9. */
class WavesTest {
    enum Basis {
        HYDRODYNAMIC,
        MAGNETIC,
        EXACT
    }

    private static final class Sample {
        final GasKind kind;
        final double gamma;
        final double[] state;
        final double[] n;
        final int size;
        final DMatrixRMaj r;

        Sample(long seed, Basis basis) {
            Random random = new Random(seed);
            gamma = random.nextDouble(1.1, 2);
            kind = List.of(GasKind.values()).get(Math.floorMod(seed, GasKind.values().length));
            size = basis == Basis.HYDRODYNAMIC ? 5 : 8;
            state = Paper.randomState(random, 1, 3, size == 5 ? 0 : 10);
            n = Paper.randomDirection(random);
            double[] columns = Table.evaluate(
                    Stream.of(state, n).flatMapToDouble(Arrays::stream).toArray(), in -> {
                        Gas gas = kind.gas(gamma);
                        Primitive at = Primitive.of(in);
                        Frame frame = Frame.of(Vec3.of(in, 8), false);
                        var waves = switch (basis) {
                            case HYDRODYNAMIC -> Waves.hydrodynamic(gas, at, frame);
                            case MAGNETIC -> Waves.magnetic(gas, at, frame);
                            case EXACT -> Waves.exactMagnetic(gas, at, frame);
                        };
                        return waves.columns().stream()
                                .flatMap(column -> column.list().stream().limit(size))
                                .toList();
                    });
            r = CommonOps_DDRM.transpose(DMatrixRMaj.wrap(size, size, columns), null);
        }

        /** ∂f/∂(ρ, u, p, B) */
        DMatrixRMaj jacobian(Function<Paper, double[]> f) {
            DMatrixRMaj jacobian = new DMatrixRMaj(size, size);
            for (int column = 0; column < size; column++) {
                double h = 1e-3 * (column == 0 || column == 4 ? state[column] : 1);
                for (int s : new int[] {-2, -1, 1, 2}) {
                    double[] near = state.clone();
                    near[column] += s * h;
                    double[] value = f.apply(new Paper(kind, gamma, near));
                    double weight = (Math.abs(s) == 1 ? 8.0 * s : -0.5 * s) / (12 * h);
                    for (int row = 0; row < size; row++) jacobian.add(row, column, weight * value[row]);
                }
            }
            return jacobian;
        }

        /** ∂f/∂U R */
        DMatrixRMaj along(Function<Paper, double[]> f) {
            return CommonOps_DDRM.mult(jacobian(f), solve(jacobian(Paper::conserved), r), null);
        }

        /** R⁻¹ (∂F_n/∂U + Φ′ ∂B_n/∂U) R */
        DMatrixRMaj speeds() {
            double[] source = new Paper(kind, gamma, state).source();
            return solve(r, along(near -> {
                double[] flux = near.flux(new double[] {0, n[0], n[1], n[2]});
                double bn = Paper.dot(n, Arrays.copyOfRange(near.conserved(), 5, 8));
                Arrays.setAll(flux, e -> flux[e] + source[e] * bn);
                return flux;
            }));
        }

        private static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
            DMatrixRMaj x = new DMatrixRMaj(b.numRows, b.numCols);
            assertThat(CommonOps_DDRM.solve(a, b, x)).isTrue();
            return x;
        }
    }

    /** ρW R Rᵀ = ∂U/∂V, in the form ρW Rᵀ ∂V/∂U R = I, whose entries have one size. */
    @Property(tries = 150, seed = "1")
    void columnsFactorTheEntropyJacobian(@ForAll long seed, @ForAll Basis basis) {
        Sample sample = new Sample(seed, basis);
        DMatrixRMaj product = CommonOps_DDRM.multTransA(sample.r, sample.along(Paper::entropyVariables), null);
        CommonOps_DDRM.scale(new Paper(sample.kind, sample.gamma, sample.state).conserved()[0], product);
        CommonOps_DDRM.subtractEquals(product, CommonOps_DDRM.identity(sample.size));
        assertThat(CommonOps_DDRM.elementMaxAbs(product)).isLessThan(1e-7);
    }

    @Property(tries = 100, seed = "2")
    void eigenvectorsDiagonaliseTheFluxJacobianWithinTheSignalSpeed(@ForAll long seed, @ForAll boolean magnetic) {
        Sample sample = new Sample(seed, magnetic ? Basis.EXACT : Basis.HYDRODYNAMIC);
        DMatrixRMaj speeds = sample.speeds();
        double fastest = CommonOps_DDRM.elementMaxAbs(speeds);
        for (int e = 0; e < sample.size; e++) speeds.set(e, e, 0);
        assertThat(CommonOps_DDRM.elementMaxAbs(speeds)).isLessThan(1e-7);

        double[] row = Stream.of(sample.state, sample.n)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double bound = Table.evaluate(
                row,
                in -> List.of(Primitive.of(in)
                        .signalSpeed(sample.kind.gas(sample.gamma), new FourVector(Real.ZERO, Vec3.of(in, 8)))))[0];
        assertThat(bound).isBetween(fastest - 1e-7, magnetic ? 1 : fastest + 1e-7);
    }

    /** Both Rᵀ δV and its form in the logarithmic variables undo R, for a change along it. */
    @Property(tries = 100, seed = "3")
    void productsAgreeWithTheColumns(@ForAll long seed, @ForAll boolean magnetic) {
        Sample sample = new Sample(seed, magnetic ? Basis.MAGNETIC : Basis.HYDRODYNAMIC);
        double[] c = new Random(seed).doubles(sample.size, -1, 1).toArray();
        double mass = new Paper(sample.kind, sample.gamma, sample.state).conserved()[0];
        List<Function<Paper, double[]>> variables = List.of(Paper::entropyVariables, Paper::logarithmic);
        for (int form = 0; form < 2; form++) {
            boolean entropic = form == 0;
            double[] change = Arrays.copyOf(
                    CommonOps_DDRM.mult(mass, sample.along(variables.get(form)), new DMatrixRMaj(c), null).data, 8);
            double[] found = Table.evaluate(
                    Stream.of(sample.state, change, sample.n)
                            .flatMapToDouble(Arrays::stream)
                            .toArray(),
                    in -> {
                        Gas gas = sample.kind.gas(sample.gamma);
                        Frame frame = Frame.of(Vec3.of(in, 16), false);
                        Waves waves = magnetic
                                ? Waves.magnetic(gas, Primitive.of(in), frame)
                                : Waves.hydrodynamic(gas, Primitive.of(in), frame);
                        Conserved given = Conserved.of(in.subList(8, 16));
                        return entropic ? waves.project(given) : waves.amplitudes(given);
                    });
            assertThat(found).containsExactly(c, within(1e-6));
        }
    }
}
