package dev.rapidity.store;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.boundary.Boundaries;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** The uniform mesh from which a run's points were moved: one, two or three axes. */
public record Domain(Geometry geometry, List<Axis> axes) implements Serializable {
    private static final Axis FLAT = new Axis(1, 0, 0, false);
    private static final Axis EQUATOR = new Axis(1, Math.PI / 2, Math.PI / 2, false);

    /** The points of an axis start at the centres of as many equal cells. */
    public record Axis(int points, double lower, double upper, boolean periodic) implements Serializable {
        public double length() {
            return upper - lower;
        }

        /** Along a periodic axis, the coordinate's image within the box. */
        public double wrapped(double coordinate) {
            return periodic ? coordinate - length() * Math.floor((coordinate - lower) / length()) : coordinate;
        }

        public double centre(int index) {
            return lower + (index + 0.5) * length() / points;
        }
    }

    public Domain {
        axes = List.copyOf(axes);
    }

    public static Domain of(Axis... axes) {
        return new Domain(Geometry.CARTESIAN, List.of(axes));
    }

    public static Domain of(Boundaries boundaries) {
        var axes = boundaries.grid().axes();
        return new Domain(
                boundaries.grid().geometry(),
                IntStream.range(0, axes.size())
                        .mapToObj(a -> new Axis(
                                axes.get(a).points(),
                                axes.get(a).lower(),
                                axes.get(a).upper(),
                                boundaries.isPeriodic(a)))
                        .toList());
    }

    public String name(int axis) {
        return geometry.axes().get(axis);
    }

    public int dimensions() {
        return axes.size();
    }

    /** Axis 0, 1 or 2. One that the run does not have holds a single point, at 0 or on the equator. */
    public Axis axis(int axis) {
        return axis < axes.size() ? axes.get(axis) : geometry.isColatitude(axis) ? EQUATOR : FLAT;
    }

    public int points(int axis) {
        return axis(axis).points();
    }

    public long size() {
        return (long) points(0) * points(1) * points(2);
    }
}
