package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Source;

/** What a pipeline is reading now: a source, when a part of a stride has elapsed. */
final class Reading {
    static final Source CLOSED = (column, lower, upper, into, at, rowStride, planeStride) -> {
        throw new IllegalStateException("No source is open for " + column);
    };

    Source source = CLOSED;
    Stride stride = Stride.still(0, Corners.AT_REST);
    double elapsed;
    double time;

    /** Counts the sources, so that what was found in one is not taken for the next. */
    long turn;
}
