package dev.rapidity.kernels.scheme;

import java.io.Serializable;

/**
 * A step in time.
 *
 * @param moveFraction Δτ: the part of their move that the points make, at a constant velocity
 */
public record Step(double time, double dt, double moveFraction) implements Serializable {
    public Step halved() {
        return new Step(time, dt / 2, moveFraction / 2);
    }
}
