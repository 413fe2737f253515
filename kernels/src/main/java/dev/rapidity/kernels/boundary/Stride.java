package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Corners;
import java.io.Serializable;

/**
 * The mesh's motion through a stretch of time. Each point goes along a straight line in its coordinates.
 *
 * @param moveFraction Δτ: the part of their move that the labels make
 */
public record Stride(double time, double dt, double moveFraction, Corners from, Corners to) implements Serializable {
    public static Stride still(double time, Corners box) {
        return new Stride(time, 0, 0, box, box);
    }
}
