package dev.rapidity.kernels.block;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;
import java.io.Serializable;

/** Where the points of an axis lie between its two ends, by their share s of the way in index. */
public interface Spacing extends Serializable {
    Spacing UNIFORM = new Core(0, 1, 0, 1, 0, 0);
    Spacing LOGARITHMIC = new Logarithmic();

    /** What {@link #at} needs of the upper end. */
    double span(double lower, double upper);

    double at(double s, double lower, double span);

    Real at(Real s, Real lower, Real span);

    /** The inverse of {@link #at}. */
    double share(double q, double lower, double span);

    /** Each cell is larger than the one before by the same factor. */
    record Logarithmic() implements Spacing {
        @Override
        public double span(double lower, double upper) {
            return StrictMath.log(upper / lower);
        }

        @Override
        public double at(double s, double lower, double span) {
            return lower * StrictMath.exp(s * span);
        }

        @Override
        public Real at(Real s, Real lower, Real span) {
            return lower.mul(s.mul(span).exp());
        }

        @Override
        public double share(double q, double lower, double span) {
            return StrictMath.log(q / lower) / span;
        }
    }

    /**
     * Uniform from one share to another. Beyond, the fifth power of the distance adds to that, which is smooth enough
     * for the scheme's order.
     *
     * @param start the core's lower end, as a share of the axis's length
     * @param slope its length for each unit of s, likewise
     */
    record Core(double from, double to, double start, double slope, double below, double above) implements Spacing {
        @Override
        public double span(double lower, double upper) {
            return upper - lower;
        }

        @Override
        public double at(double s, double lower, double span) {
            return lower + span * (start + slope * (s - from) + above * fifth(s - to) - below * fifth(from - s));
        }

        @Override
        public Real at(Real s, Real lower, Real span) {
            Real outside =
                    fifth(s.sub(to)).mul(above).sub(fifth(s.neg().add(from)).mul(below));
            return lower.add(span.mul(s.sub(from).mul(slope).add(start).add(outside)));
        }

        private static double fifth(double x) {
            return x > 0 ? x * x * x * x * x : 0;
        }

        private static Real fifth(Real x) {
            return x.squared().squared().mul(x.greatest(ZERO));
        }

        /** Newton's method approaches from outside, where the map is convex. */
        @Override
        public double share(double q, double lower, double span) {
            double goal = (q - lower) / span;
            double s = from + (goal - start) / slope;
            for (int n = 0; n < 200 && (above > 0 || below > 0); n++) {
                double out = Math.max(0, Math.max(s - to, from - s));
                double step = (at(s, 0, 1) - goal) / (slope + 5 * (s > to ? above : below) * out * out * out * out);
                s -= step;
                if (Math.abs(step) < 1e-14) break;
            }
            return s;
        }
    }
}
