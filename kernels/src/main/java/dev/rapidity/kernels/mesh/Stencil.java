package dev.rapidity.kernels.mesh;

import dev.rapidity.kernels.lanes.Real;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Central differences of order 2p in the index space.
 *
 * @param reach p, from 1 to 3
 */
public record Stencil(int reach, int dimensions) {
    private static final double[][] ALPHA = {{1}, {4. / 3, -1. / 6}, {3. / 2, -3. / 10, 1. / 30}};

    private static final double[][] MIDPOINT = {{1. / 2}, {9. / 16, -1. / 16}, {75. / 128, -25. / 256, 3. / 256}};

    /** δ_k a = Σ α_n (a(+n) − a(−n))/2 */
    public Real difference(Real a, int axis) {
        return axis < dimensions ? net(n -> a.shift(axis, n), 0.5) : Real.ZERO;
    }

    /** factor Σ α_n (f(n) − f(−n)) */
    private Real net(IntFunction<Real> f, double factor) {
        Real sum = Real.ZERO;
        for (int n = 1; n <= reach; n++) {
            sum = sum.add(f.apply(n).sub(f.apply(-n)).mul(ALPHA[reach - 1][n - 1] * factor));
        }
        return sum;
    }

    /**
     * The value on a point's upper face: Σ α_n of all pairs (i, i + n) that straddle it.
     *
     * @param pair of n, the value of the pair that starts at a point
     */
    public Real face(int axis, IntFunction<Real> pair) {
        Real sum = Real.ZERO;
        for (int n = 1; n <= reach; n++) {
            Real straddling = Real.ZERO;
            for (int s = 0; s < n; s++) {
                straddling = straddling.add(pair.apply(n).shift(axis, -s));
            }
            sum = sum.add(straddling.mul(ALPHA[reach - 1][n - 1]));
        }
        return sum;
    }

    /** {@link #face} of the pairs' means. */
    public Real interpolate(Real a, int axis) {
        return a.isConstant() ? a : face(axis, n -> Real.mean(a, a.shift(axis, n)));
    }

    /** The value halfway to the next point, which differs from {@link #interpolate} by Δ²a″/24. */
    Real midpoint(Real a, int axis) {
        return IntStream.range(0, reach)
                .mapToObj(n -> a.shift(axis, n + 1).add(a.shift(axis, -n)).mul(MIDPOINT[reach - 1][n]))
                .reduce(Real.ZERO, Real::add);
    }

    /** Likewise of numbers, by their offset from the point. */
    double interpolate(IntToDoubleFunction a) {
        double sum = 0;
        for (int n = 1; n <= reach; n++) {
            for (int s = 0; s < n; s++)
                sum += ALPHA[reach - 1][n - 1] * (a.applyAsDouble(-s) + a.applyAsDouble(n - s)) / 2;
        }
        return sum;
    }

    /** Over the six points around a point's upper face. */
    public static Real fifthDifference(Real a, int axis) {
        IntFunction<Real> across = n -> a.shift(axis, n).sub(a.shift(axis, 1 - n));
        return across.apply(3).sub(across.apply(2).mul(5)).add(across.apply(1).mul(10));
    }
}
