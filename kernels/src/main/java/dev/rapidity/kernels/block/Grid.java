package dev.rapidity.kernels.block;

import dev.rapidity.kernels.lanes.Box;
import java.io.Serializable;
import java.util.List;

/**
 * The mesh at the start. Each point has a label, its place if the box were uniform and at rest; a moving mesh displaces
 * the labels, and the spacing and the box's corners turn them into coordinates. An absent axis has one point.
 */
public record Grid(Geometry geometry, List<Axis> axes) implements Serializable {
    /** Labels lie at the centres of equal cells. */
    public record Axis(double lower, double upper, int points, Spacing spacing, boolean lowerMoves, boolean upperMoves)
            implements Serializable {
        public Axis(double lower, double upper, int points) {
            this(lower, upper, points, Spacing.UNIFORM, false, false);
        }

        public boolean isStretched() {
            return !spacing.equals(Spacing.UNIFORM);
        }

        public boolean moves() {
            return lowerMoves || upperMoves;
        }

        /** Whether its labels are its coordinates. */
        public boolean isPlain() {
            return !moves() && !isStretched();
        }
    }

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

    /** Of the labels. */
    public double spacing(int axis) {
        return (axis(axis).upper() - axis(axis).lower()) / points(axis);
    }

    public double label(int axis, int index) {
        return axis(axis).lower() + (index + 0.5) * spacing(axis);
    }

    public double coordinate(int axis, int index) {
        return coordinate(axis, label(axis, index), Corners.AT_REST);
    }

    public double coordinate(int axis, double label, Corners box) {
        Axis own = axis(axis);
        return own.isPlain()
                ? label
                : own.spacing.at(
                        (label - own.lower) / (own.upper - own.lower), box.lower(this, axis), box.span(this, axis));
    }

    /** The label of what has a coordinate. */
    public double label(int axis, double coordinate, Corners box) {
        Axis own = axis(axis);
        return own.isPlain()
                ? coordinate
                : own.lower
                        + (own.upper - own.lower)
                                * own.spacing.share(coordinate, box.lower(this, axis), box.span(this, axis));
    }

    public boolean moves() {
        return axes.stream().anyMatch(Axis::moves);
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

    public double[] label(int[] point) {
        return new double[] {label(0, point[0]), label(1, point[1]), label(2, point[2])};
    }
}
