package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Source;

/** What a pipeline is reading now: a source whose points have made the fraction {@code moved} of their move. */
final class Reading {
    static final Source CLOSED = (column, lower, upper, into, at, rowStride, planeStride) -> {
        throw new IllegalStateException("No source is open for " + column);
    };

    Source source = CLOSED;
    double time;
    double moved;
}
