package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Grid;
import java.util.Optional;

/**
 * Where a line of points goes on through r = 0 of a polar or spherical mesh: at φ + π, or at π − θ.
 *
 * @param first the index along the second axis that lies opposite to its first point
 * @param step how that changes from one point to the next
 */
public record Origin(int first, int step) {
    /** A ghost reaches at most this far. */
    static final int DEEPEST = 8;

    /** Nothing where the mesh has no point there, not even through its mirrors. The origin is then a mirror itself. */
    public static Optional<Origin> of(Boundaries boundaries) {
        Grid grid = boundaries.grid();
        if (grid.dimensions() < 2
                || grid.geometry().scale(1, 0) != Factor.RADIUS
                || !grid.endsOnTheAxis(0, false)
                || grid.points(0) < DEEPEST) return Optional.empty();
        boolean spherical = grid.geometry().isColatitude(1);
        double cells = (spherical ? Math.PI - 2 * grid.axis(1).lower() : Math.PI) / grid.spacing(1);
        boolean goesOn = boundaries.isPeriodic(1)
                || boundaries.sides(1).stream()
                        .allMatch(side -> boundaries.kind(side).isMirror() && !boundaries.flowsIn(side));
        boolean even = grid.axis(1).isPlain() || (spherical && grid.axis(1).upper() == Math.PI / 2);
        if (!goesOn || !even || Math.abs(cells - Math.rint(cells)) > 1e-3) return Optional.empty();
        Origin origin = spherical ? new Origin((int) Math.rint(cells) - 1, -1) : new Origin((int) Math.rint(cells), 1);
        // Through one mirror the signs are known; through more, only if all are of one kind.

        boolean oneKind = boundaries.faces().get(2) == boundaries.faces().get(3);
        return oneKind || (spherical && Math.abs(origin.first + 1 - grid.points(1)) <= grid.points(1))
                ? Optional.of(origin)
                : Optional.empty();
    }

    int opposite(int index) {
        return first + step * index;
    }
}
