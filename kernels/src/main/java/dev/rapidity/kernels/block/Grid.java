package dev.rapidity.kernels.block;

import dev.rapidity.kernels.lanes.Box;
import java.io.Serializable;
import java.util.List;

/** The uniform mesh, from which a moving one is displaced. An absent axis has one point. */
public record Grid(Geometry geometry, List<Axis> axes) implements Serializable {
    /** Points at the centres of equal cells. */
    public record Axis(double lower, double upper, int points) implements Serializable {}

    public String name(int axis) {
        return geometry.axes().get(axis);
    }

    public int dimensions() {
        return axes.size();
    }

    public Axis axis(int axis) {
        return axis < axes.size() ? axes.get(axis) : geometry.absent(axis);
    }

    public int points(int axis) {
        return axis(axis).points();
    }

    public double spacing(int axis) {
        return (axis(axis).upper() - axis(axis).lower()) / points(axis);
    }

    public double coordinate(int axis, int index) {
        return axis(axis).lower() + (index + 0.5) * spacing(axis);
    }

    /** The three coordinates of a point. */
    public double[] place(int[] point) {
        return new double[] {coordinate(0, point[0]), coordinate(1, point[1]), coordinate(2, point[2])};
    }

    /** Whether the lower or the upper end of an axis lies where r or sin θ is 0. */
    public boolean endsOnTheAxis(int axis, boolean upper) {
        if (axis >= dimensions()) return false;
        if (upper) return geometry.isColatitude(axis) && axis(axis).upper() == Math.PI;
        return (geometry.isRadius(axis) || geometry.isColatitude(axis))
                && axis(axis).lower() == 0;
    }

    public Box box() {
        return new Box(0, points(0), 0, points(1), 0, points(2));
    }
}
