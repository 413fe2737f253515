package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Parity;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.lanes.Plane;
import org.jspecify.annotations.Nullable;

/** Fills a plane with a column, and continues it beyond the faces of the domain. */
final class Ghosts {
    private final Boundaries boundaries;
    private final boolean mirrorsEveryFace;
    private final @Nullable Origin origin;
    private final double[] opposite = new double[Origin.DEEPEST];
    private final int[] lower = new int[3];
    private final int[] upper = new int[3];

    /** @param mirrorsEveryFace as the mesh does; the flow follows each face's kind */
    Ghosts(Boundaries boundaries, boolean mirrorsEveryFace) {
        this.boundaries = boundaries;
        this.mirrorsEveryFace = mirrorsEveryFace;
        origin = mirrorsEveryFace ? null : Origin.of(boundaries).orElse(null);
    }

    void fill(Source source, String column, Parity parity, Plane plane, int field) {
        clip(0, plane.x0(), plane.x1());
        clip(1, plane.y0(), plane.y1());
        lower[2] = from(2, plane.z());
        upper[2] = lower[2] + 1;
        double[] memory = plane.memory();
        source.read(column, lower, upper, memory, plane.at(field, lower[0], lower[1]), plane.rowStride(), 0);
        for (int i = plane.x0(); i < lower[0]; i++) copyColumn(plane, field, i, parity);
        for (int i = upper[0]; i < plane.x1(); i++) copyColumn(plane, field, i, parity);
        if (origin != null && plane.x0() < 0) crossOrigin(origin, source, column, parity, plane, field);
        for (int j = plane.y0(); j < lower[1]; j++) copyRow(plane, field, j, parity);
        for (int j = upper[1]; j < plane.y1(); j++) copyRow(plane, field, j, parity);
        for (int j = plane.y0(); j < plane.y1() && boundaries.isGhost(2, plane.z()); j++) {
            turn(memory, plane.at(field, plane.x0(), j), plane.x1() - plane.x0(), 1, 2, plane.z(), parity);
        }
    }

    private void crossOrigin(Origin origin, Source source, String column, Parity parity, Plane plane, int field) {
        int firstRow = lower[1];
        int endRow = upper[1];
        lower[0] = 0;
        upper[0] = -plane.x0();
        for (int j = firstRow; j < endRow; j++) {
            int far = origin.opposite(j);
            lower[1] = Math.floorMod(from(1, far), boundaries.grid().points(1));
            upper[1] = lower[1] + 1;
            source.read(column, lower, upper, opposite, 0, 0, 0);
            turn(opposite, 0, upper[0], 1, 0, -1, parity);
            if (boundaries.isGhost(1, far)) turn(opposite, 0, upper[0], 1, 1, far, parity);
            for (int i = 0; i < upper[0]; i++) plane.memory()[plane.at(field, -1 - i, j)] = opposite[i];
        }
        lower[1] = firstRow;
        upper[1] = endRow;
    }

    /** A column at one point, which may be a ghost. */
    double valueAt(Source source, String column, Parity parity, int[] point, double[] scratch) {
        for (int axis = 0; axis < 3; axis++) {
            lower[axis] = from(axis, point[axis]);
            upper[axis] = lower[axis] + 1;
        }
        source.read(column, lower, upper, scratch, 0, 0, 0);
        for (int axis = 0; axis < 3; axis++) {
            if (boundaries.isGhost(axis, point[axis])) turn(scratch, 0, 1, 1, axis, point[axis], parity);
        }
        return scratch[0];
    }

    private void clip(int axis, int from, int to) {
        lower[axis] = boundaries.isGhost(axis, from) ? 0 : from;
        upper[axis] = boundaries.isGhost(axis, to - 1) ? boundaries.grid().points(axis) : to;
    }

    private BoundaryKind kind(int axis, int ghost) {
        return mirrorsEveryFace ? BoundaryKind.REFLECT : boundaries.beyond(axis, ghost);
    }

    /** The index whose value another takes. */
    private int from(int axis, int index) {
        if (!boundaries.isGhost(axis, index) || kind(axis, index).isMirror()) return boundaries.original(axis, index);
        return index < 0 ? 0 : boundaries.grid().points(axis) - 1;
    }

    private void copyColumn(Plane plane, int field, int i, Parity parity) {
        double[] memory = plane.memory();
        int offset = from(0, i) - i;
        int first = plane.at(field, i, lower[1]);
        for (int at = first, j = lower[1]; j < upper[1]; j++, at += plane.rowStride()) memory[at] = memory[at + offset];
        turn(memory, first, upper[1] - lower[1], plane.rowStride(), 0, i, parity);
    }

    private void copyRow(Plane plane, int field, int j, Parity parity) {
        int first = plane.at(field, plane.x0(), j);
        int width = plane.x1() - plane.x0();
        System.arraycopy(plane.memory(), plane.at(field, plane.x0(), from(1, j)), plane.memory(), first, width);
        turn(plane.memory(), first, width, 1, 1, j, parity);
    }

    /** Gives some copied values the signs that they have at a ghost's index along an axis. */
    private void turn(double[] values, int first, int count, int stride, int axis, int ghost, Parity parity) {
        BoundaryKind kind = kind(axis, ghost);
        int end = first + count * stride;
        if (kind.reverses(parity, axis, boundaries.grid().geometry()) && boundaries.isReversed(axis, ghost)) {
            for (int at = first; at < end; at += stride) values[at] = -values[at];
        } else if (kind == BoundaryKind.DIODE && !parity.magnetic() && parity.axis() == axis) {
            for (int at = first; at < end; at += stride) values[at] = Math.copySign(values[at], ghost);
        }
    }
}
