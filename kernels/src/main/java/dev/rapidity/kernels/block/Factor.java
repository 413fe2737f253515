package dev.rapidity.kernels.block;

import static dev.rapidity.kernels.lanes.Real.ONE;

import dev.rapidity.kernels.lanes.Real;

/** How a length, an area or a volume depends on one coordinate. */
public enum Factor {
    CONSTANT,
    RADIUS,
    RADIUS_SQUARED,
    SINE;

    private static final int SERIES_TERMS = 14;

    Factor times(Factor other) {
        return this == CONSTANT ? other : other == CONSTANT ? this : RADIUS_SQUARED;
    }

    public double value(double q) {
        return switch (this) {
            case CONSTANT -> 1;
            case RADIUS -> q;
            case RADIUS_SQUARED -> q * q;
            case SINE -> StrictMath.sin(q);
        };
    }

    public double integral(double q) {
        return switch (this) {
            case CONSTANT -> q;
            case RADIUS -> q * q / 2;
            case RADIUS_SQUARED -> q * q * q / 3;
            case SINE -> -StrictMath.cos(q);
        };
    }

    public Real value(Real q) {
        return switch (this) {
            case CONSTANT -> ONE;
            case RADIUS -> q;
            case RADIUS_SQUARED -> q.squared();
            case SINE -> series(q.sub(Math.PI / 2), 0);
        };
    }

    /** The integral over a way from q. */
    public Real integral(Real q, Real way) {
        return switch (this) {
            case CONSTANT -> way;
            case RADIUS -> way.mul(q.add(way.mul(0.5)));
            case RADIUS_SQUARED -> way.mul(q.mul(q.add(way)).add(way.squared().mul(1. / 3)));
            case SINE -> {
                Real half = way.mul(0.5);
                yield value(q.add(half)).mul(series(half, 1)).mul(way);
            }
        };
    }

    /** cos x, or from the first power on (sin x)/x. Both are exact to round-off for |x| up to 3. */
    private static Real series(Real x, int firstPower) {
        double[] coefficients = new double[SERIES_TERMS];
        coefficients[0] = 1;
        for (int n = 1; n < SERIES_TERMS; n++)
            coefficients[n] = -coefficients[n - 1] / ((2 * n + firstPower) * (2 * n + firstPower - 1));
        return x.squared().polynomial(coefficients);
    }
}
