package dev.rapidity.store;

import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Spacing;
import dev.rapidity.kernels.boundary.Boundaries;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** A run's box at one time, and the mesh at rest in it: one, two or three axes. */
public record Domain(Geometry geometry, List<Axis> axes) implements Serializable {
    private static final Axis FLAT = new Axis(1, 0, 0, false);
    private static final Axis EQUATOR = new Axis(1, Math.PI / 2, Math.PI / 2, false);

    public record Axis(int points, double lower, double upper, boolean periodic, Spacing spacing)
            implements Serializable {
        public Axis(int points, double lower, double upper, boolean periodic) {
            this(points, lower, upper, periodic, Spacing.UNIFORM);
        }

        public double length() {
            return upper - lower;
        }

        /** Along a periodic axis, the coordinate's image within the box. */
        public double wrapped(double coordinate) {
            return periodic ? coordinate - length() * Math.floor((coordinate - lower) / length()) : coordinate;
        }

        public double centre(int index) {
            return spacing.equals(Spacing.UNIFORM)
                    ? lower + (index + 0.5) * length() / points
                    : at((index + 0.5) / points);
        }

        /** The coordinate at a share of the way in index. */
        public double at(double share) {
            return spacing.at(share, lower, spacing.span(lower, upper));
        }
    }

    public Domain {
        axes = List.copyOf(axes);
    }

    public static Domain of(Axis... axes) {
        return new Domain(Geometry.CARTESIAN, List.of(axes));
    }

    public static Domain of(Boundaries boundaries, Corners box) {
        var axes = boundaries.grid().axes();
        return new Domain(
                boundaries.grid().geometry(),
                IntStream.range(0, axes.size())
                        .mapToObj(a -> new Axis(
                                axes.get(a).points(),
                                box.lower(boundaries.grid(), a),
                                box.upper(boundaries.grid(), a),
                                boundaries.isPeriodic(a),
                                axes.get(a).spacing()))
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

    /** The points along the last axis. */
    public int layers() {
        return points(dimensions() - 1);
    }

    public long size() {
        return (long) points(0) * points(1) * points(2);
    }
}
