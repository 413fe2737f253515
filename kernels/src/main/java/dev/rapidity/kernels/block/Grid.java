package dev.rapidity.kernels.block;

import dev.rapidity.kernels.lanes.Box;
import java.io.Serializable;
import java.util.List;

/** The uniform mesh, from which a moving one is displaced. An absent axis has one point, at 0, and unit spacing. */
public record Grid(Geometry geometry, List<Axis> axes) implements Serializable {
    /** Points at the centres of equal cells. */
    public record Axis(double lower, double upper, int points) implements Serializable {}

    private static final Axis ABSENT = new Axis(-0.5, 0.5, 1);

    public String name(int axis) {
        return geometry.axes().get(axis);
    }

    public int dimensions() {
        return axes.size();
    }

    public Axis axis(int axis) {
        return axis < axes.size() ? axes.get(axis) : ABSENT;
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

    public double cellVolume() {
        return spacing(0) * spacing(1) * spacing(2);
    }

    /** The area of a cell's face across an axis. */
    public double faceArea(int axis) {
        return spacing((axis + 1) % 3) * spacing((axis + 2) % 3);
    }

    public Box box() {
        return new Box(0, points(0), 0, points(1), 0, points(2));
    }
}
