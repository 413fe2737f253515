package dev.rapidity.kernels.block;

import java.io.Serializable;
import java.util.List;

/** The ends of a box's axes at one time. */
public record Corners(List<Double> lower, List<Double> upper) implements Serializable {
    /** Of a box that does not move. */
    public static final Corners AT_REST = new Corners(List.of(), List.of());

    public double lower(Grid grid, int axis) {
        return axis < lower.size() ? lower.get(axis) : grid.axis(axis).lower();
    }

    public double upper(Grid grid, int axis) {
        return axis < upper.size() ? upper.get(axis) : grid.axis(axis).upper();
    }

    public double span(Grid grid, int axis) {
        return grid.axis(axis).spacing().span(lower(grid, axis), upper(grid, axis));
    }
}
