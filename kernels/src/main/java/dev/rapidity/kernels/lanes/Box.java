package dev.rapidity.kernels.lanes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The points with x0 ≤ i < x1, y0 ≤ j < y1 and z0 ≤ k < z1. */
public record Box(int x0, int x1, int y0, int y1, int z0, int z1) implements Serializable {
    public static Box point(int i, int j, int k) {
        return new Box(i, i + 1, j, j + 1, k, k + 1);
    }

    public int lower(int axis) {
        return axis == 0 ? x0 : axis == 1 ? y0 : z0;
    }

    public int upper(int axis) {
        return axis == 0 ? x1 : axis == 1 ? y1 : z1;
    }

    public int[] lower() {
        return new int[] {x0, y0, z0};
    }

    public int[] upper() {
        return new int[] {x1, y1, z1};
    }

    public int length(int axis) {
        return upper(axis) - lower(axis);
    }

    public int size() {
        return length(0) * length(1) * length(2);
    }

    public boolean contains(int i, int j, int k) {
        return x0 <= i && i < x1 && y0 <= j && j < y1 && z0 <= k && k < z1;
    }

    /** The place of a point in a dense array, x fastest. */
    public int index(int i, int j, int k) {
        return ((k - z0) * length(1) + j - y0) * length(0) + i - x0;
    }

    /** One coordinate of the point at a place in a dense array. */
    public int coordinate(int index, int axis) {
        int stride = axis == 0 ? 1 : axis == 1 ? length(0) : length(0) * length(1);
        return lower(axis) + index / stride % length(axis);
    }

    /** The same box with another range along one axis. */
    public Box along(int axis, int lower, int upper) {
        return switch (axis) {
            case 0 -> new Box(lower, upper, y0, y1, z0, z1);
            case 1 -> new Box(x0, x1, lower, upper, z0, z1);
            default -> new Box(x0, x1, y0, y1, lower, upper);
        };
    }

    Box moved(int dx, int dy, int dz) {
        return new Box(x0 + dx, x1 + dx, y0 + dy, y1 + dy, z0 + dz, z1 + dz);
    }

    /** The smallest box that holds both. */
    public Box hull(Box b) {
        return new Box(
                Math.min(x0, b.x0),
                Math.max(x1, b.x1),
                Math.min(y0, b.y0),
                Math.max(y1, b.y1),
                Math.min(z0, b.z0),
                Math.max(z1, b.z1));
    }

    /** The part that lies within another. */
    public Box within(Box b) {
        return new Box(
                Math.max(x0, b.x0),
                Math.min(x1, b.x1),
                Math.max(y0, b.y0),
                Math.min(y1, b.y1),
                Math.max(z0, b.z0),
                Math.min(z1, b.z1));
    }

    public boolean isEmpty() {
        return x1 <= x0 || y1 <= y0 || z1 <= z0;
    }

    /** Boxes that together hold its points outside another. */
    public List<Box> outside(Box other) {
        Box hole = within(other);
        if (hole.isEmpty()) return List.of(this);
        List<Box> parts = new ArrayList<>();
        Box rest = this;
        for (int axis = 2; axis >= 0; axis--) {
            parts.add(rest.along(axis, lower(axis), hole.lower(axis)));
            parts.add(rest.along(axis, hole.upper(axis), upper(axis)));
            rest = rest.along(axis, hole.lower(axis), hole.upper(axis));
        }
        parts.removeIf(Box::isEmpty);
        return parts;
    }

    /** The mirror image in the point (0, 0, 0). */
    Box mirrored() {
        return new Box(1 - x1, 1 - x0, 1 - y1, 1 - y0, 1 - z1, 1 - z0);
    }
}
