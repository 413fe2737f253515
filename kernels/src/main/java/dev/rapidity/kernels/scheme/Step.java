package dev.rapidity.kernels.scheme;

import java.io.Serializable;

/**
 * A step in time.
 *
 * @param moveFraction Δτ: the part of their move that the points make, at a constant velocity
 * @param caution how much a pressure jump counts for the guard where the flow does not converge; 0 at the first try
 */
public record Step(double time, double dt, double moveFraction, double caution, TracerRanges tracers)
        implements Serializable {
    public Step(double time, double dt, double moveFraction) {
        this(time, dt, moveFraction, 0, TracerRanges.NONE);
    }
}
