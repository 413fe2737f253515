package dev.rapidity.cases;

import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.BoundaryKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the kinds of the box's faces, and writes those that the geometry decides into the case. */
final class Faces {
    private Faces() {}

    static List<BoundaryKind> of(Values values) {
        List<BoundaryKind> faces = new ArrayList<>();
        for (int a = 0; a < 3; a++) {
            Key key = Key.of("boundary", "", a);
            List<BoundaryKind> kinds = values.list(key, BoundaryKind.class);
            if (kinds.isEmpty()) continue;
            if (kinds.contains(BoundaryKind.PERIODIC) && Set.copyOf(kinds).size() > 1) {
                values.fault(
                        key,
                        "A periodic axis is periodic on both sides. Write \"periodic\" alone, or two other kinds.");
            }
            if (a < values.axes.size() || values.axes.isEmpty()) {
                faces.addAll(
                        values.axes.isEmpty()
                                ? List.of(kinds.get(0), kinds.get(kinds.size() - 1))
                                : ends(values, key, a, kinds));
                continue;
            }
            String absent = "The domain has no axis " + values.geometry.axes().get(a) + ". Remove this key.";
            if (!Set.copyOf(kinds).equals(Set.of(BoundaryKind.OUTFLOW))) values.fault(key, absent);
            Key position = Key.of("mesh", "", a);
            if (values.isGiven(position)) values.fault(position, absent);
            values.remove(key);
        }
        return faces;
    }

    private static List<BoundaryKind> ends(Values values, Key key, int axis, List<BoundaryKind> kinds) {
        Grid grid = values.grid();
        List<BoundaryKind> given = List.of(kinds.get(0), kinds.get(kinds.size() - 1));
        List<BoundaryKind> ends = new ArrayList<>(given);
        if (axis == grid.geometry().azimuth() && !values.isWritten(key) && Axes.isFullCircle(grid.axis(axis)))
            Collections.fill(ends, BoundaryKind.PERIODIC);
        if (kinds.contains(BoundaryKind.PERIODIC) && grid.geometry().volume(axis) != Factor.CONSTANT) {
            values.fault(key, grid.name(axis) + " cannot be periodic: its two faces differ in size.");
        }
        if (ends.contains(BoundaryKind.PERIODIC) && grid.axis(axis).isStretched())
            values.fault(Key.DOMAIN_SPACING, "The periodic axis " + grid.name(axis) + " must be uniform.");
        for (int end = 0; end < 2; end++) {
            String face = "The " + (end == 0 ? "lower" : "upper") + " face, at " + grid.name(axis) + " = "
                    + (end == 0 ? grid.axis(axis).lower() : grid.axis(axis).upper()) + ", ";
            BoundaryKind kind = given.get(end);
            BoundaryKind wall = kind == BoundaryKind.INFLOW
                    ? values.optional(Key.INFLOW_BESIDE, BoundaryKind.class).orElse(kind)
                    : kind;
            if ((end == 0 ? grid.axis(axis).lowerMoves() : grid.axis(axis).upperMoves())
                    && (wall.isMirror() || grid.endsOnTheAxis(axis, end == 1))) {
                values.fault(
                        key,
                        face
                                + "moves, and a wall or the axis cannot. Keep it still, or make it an outflow or an inflow away from the axis.");
            }
            if (grid.endsOnTheAxis(axis, end == 1)) {
                // Other codes call the axis a reflecting face.

                if (kinds.size() == 2 && kind != BoundaryKind.AXIS && kind != BoundaryKind.REFLECT)
                    values.fault(key, face + "lies on the axis and has no area. Write \"axis\" for it.");
                ends.set(end, BoundaryKind.AXIS);
            } else if (kind == BoundaryKind.AXIS) {
                values.fault(
                        key,
                        face
                                + "is no axis. \"axis\" is for r = 0, theta = 0 and theta = pi in a curved domain.geometry; a wall is \"reflect\".");
            }
        }
        if (!ends.equals(given))
            values.replace(
                    key,
                    ends.stream()
                            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                            .toList());
        return ends;
    }
}
