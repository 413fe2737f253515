package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.boundary.Stride;
import java.io.Serializable;

/**
 * A step in time.
 *
 * @param caution how much a pressure jump counts for the guard where the flow does not converge; 0 at the first try
 */
public record Step(Stride stride, double caution, TracerRanges tracers) implements Serializable {
    /** In a box at rest, with no tracers. */
    public Step(double time, double dt, double moveFraction) {
        this(new Stride(time, dt, moveFraction, Corners.AT_REST, Corners.AT_REST), 0, TracerRanges.NONE);
    }

    public double time() {
        return stride.time();
    }

    public double dt() {
        return stride.dt();
    }

    public double moveFraction() {
        return stride.moveFraction();
    }
}
