package dev.rapidity.kernels.scheme;

/** The stages of the third-order strong stability preserving method of Shu and Osher. */
public enum RungeKutta {
    FIRST(0, 1, 1. / 6),
    SECOND(1, 1. / 4, 2. / 3),
    THIRD(1. / 2, 2. / 3, 1);

    /** The part of the step at which the right-hand side is taken. */
    final double elapsed;

    /** Of the Euler step, against the values at the start. */
    final double weight;

    /** The part of a change to its result that is left at the end of the step. */
    final double share;

    /** The part of the step at which its result holds. */
    double reached() {
        return this == SECOND ? 0.5 : 1;
    }

    RungeKutta(double elapsed, double weight, double share) {
        this.elapsed = elapsed;
        this.weight = weight;
        this.share = share;
    }
}
