package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.lanes.Plane;

/** Fills a plane with a column, and continues it beyond the faces of the domain. */
final class Ghosts {
    /** In place of the axis of a vector's component. */
    static final int SCALAR = -1;

    private final Boundaries boundaries;
    private final boolean mirrorsEveryFace;
    private final int[] lower = new int[3];
    private final int[] upper = new int[3];

    /** @param mirrorsEveryFace as the mesh does; the flow is mirrored only in a wall, and else stays constant */
    Ghosts(Boundaries boundaries, boolean mirrorsEveryFace) {
        this.boundaries = boundaries;
        this.mirrorsEveryFace = mirrorsEveryFace;
    }

    /** @param component the axis along which a mirror reverses this column, or {@link #SCALAR} */
    void fill(Source source, String column, int component, Plane plane, int field) {
        clip(0, plane.x0(), plane.x1());
        clip(1, plane.y0(), plane.y1());
        lower[2] = from(2, plane.z());
        upper[2] = lower[2] + 1;
        double[] memory = plane.memory();
        source.read(column, lower, upper, memory, plane.at(field, lower[0], lower[1]), plane.rowStride(), 0);

        for (int i = plane.x0(); i < lower[0]; i++) copyColumn(plane, field, i, component);
        for (int i = upper[0]; i < plane.x1(); i++) copyColumn(plane, field, i, component);
        for (int j = plane.y0(); j < lower[1]; j++) copyRow(plane, field, j, component);
        for (int j = upper[1]; j < plane.y1(); j++) copyRow(plane, field, j, component);
        if (reverses(2, plane.z(), component)) {
            for (int j = plane.y0(); j < plane.y1(); j++) reverseRow(plane, field, j);
        }
    }

    /** A column at one point, which may be a ghost. */
    double valueAt(Source source, String column, int component, int[] point, double[] scratch) {
        double sign = 1;
        for (int axis = 0; axis < 3; axis++) {
            lower[axis] = from(axis, point[axis]);
            upper[axis] = lower[axis] + 1;
            if (reverses(axis, point[axis], component)) sign = -1;
        }
        source.read(column, lower, upper, scratch, 0, 0, 0);
        return sign * scratch[0];
    }

    private void clip(int axis, int from, int to) {
        lower[axis] = boundaries.isGhost(axis, from) ? 0 : from;
        upper[axis] = boundaries.isGhost(axis, to - 1) ? boundaries.grid().points(axis) : to;
    }

    private boolean isMirrored(int axis, int index) {
        return !boundaries.isGhost(axis, index)
                || mirrorsEveryFace
                || boundaries.beyond(axis, index) == BoundaryKind.REFLECT;
    }

    /** The index whose value another takes. */
    private int from(int axis, int index) {
        if (isMirrored(axis, index)) return boundaries.original(axis, index);
        return index < 0 ? 0 : boundaries.grid().points(axis) - 1;
    }

    private boolean reverses(int axis, int index, int component) {
        return axis == component && isMirrored(axis, index) && boundaries.isReversed(axis, index);
    }

    private void copyColumn(Plane plane, int field, int i, int component) {
        double[] memory = plane.memory();
        double sign = reverses(0, i, component) ? -1 : 1;
        int offset = from(0, i) - i;
        for (int at = plane.at(field, i, lower[1]), j = lower[1]; j < upper[1]; j++, at += plane.rowStride()) {
            memory[at] = sign * memory[at + offset];
        }
    }

    private void copyRow(Plane plane, int field, int j, int component) {
        int from = plane.at(field, plane.x0(), from(1, j));
        System.arraycopy(plane.memory(), from, plane.memory(), plane.at(field, plane.x0(), j), plane.x1() - plane.x0());
        if (reverses(1, j, component)) reverseRow(plane, field, j);
    }

    private static void reverseRow(Plane plane, int field, int j) {
        double[] memory = plane.memory();
        for (int at = plane.at(field, plane.x0(), j); at < plane.at(field, plane.x1(), j); at++) {
            memory[at] = -memory[at];
        }
    }
}
