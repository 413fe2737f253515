package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Parity;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Origin;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the boxes outside which a stage would change nothing: there the gas is uniform, and in balance. Use it from one thread. */
final class Activity {
    /** How far a point's update looks. */
    private static final int REACH = 3;

    /** The layers along the last axis that are judged together. */
    private static final int SLAB = 12;

    /** What a box's margins cost, in points along the first axis and along the others. */
    private static final List<Integer> MARGINS = List.of(10, 3, 3);

    private final Boundaries boundaries;
    private final int last;
    private final boolean throughOrigin;
    private final List<Side> sides;
    private final List<String> names;

    /** The columns that the curvature or a side disturbs, unless they are zero. */
    private final Set<String> vanishing = new HashSet<>();

    private final int[] lower = new int[3];
    private final int[] upper = new int[3];
    private final int[] first = new int[3];
    private final int[] end = new int[3];
    private double[] values = new double[0];

    Activity(Discretisation method) {
        boundaries = method.boundaries();
        throughOrigin = Origin.of(boundaries).isPresent();
        last = Math.max(1, method.grid().dimensions() - 1);
        sides = boundaries.sides().stream()
                .filter(side -> !boundaries.isPeriodic(side.axis()))
                .toList();
        Columns columns = method.columns();
        names = new ArrayList<>(columns.primitive());
        for (int n = 0; n < names.size(); n++) {
            if (isDisturbed(columns.parities().get(n))) vanishing.add(names.get(n));
        }
        if (columns.cleaning()) {
            names.add(Columns.PSI);
            vanishing.add(Columns.PSI);
        }
    }

    private boolean isDisturbed(Parity column) {
        Geometry geometry = boundaries.grid().geometry();
        return column.axis() >= 0
                && ((geometry.isCurved() && !geometry.axes().get(column.axis()).equals("z"))
                        || sides.stream()
                                .anyMatch(side -> boundaries.kind(side).reverses(column, side.axis(), geometry)
                                        || (boundaries.kind(side) == BoundaryKind.DIODE
                                                && column.equals(Parity.velocity(side.axis())))));
    }

    /** Boxes within a given one that do not overlap. */
    List<Box> within(Source source, Box box) {
        List<Box> busy = new ArrayList<>();
        int slabs = Math.max(1, box.length(last) / SLAB);
        for (int n = 0; n < slabs; n++) {
            Box found = hull(
                    source,
                    box.along(
                            last,
                            box.lower(last) + box.length(last) * n / slabs,
                            box.lower(last) + box.length(last) * (n + 1) / slabs));
            if (found.isEmpty()) continue;
            Box before = busy.isEmpty() ? found : busy.get(busy.size() - 1);
            if (!busy.isEmpty() && cost(before.hull(found)) <= cost(before) + cost(found)) {
                busy.set(busy.size() - 1, before.hull(found));
            } else {
                busy.add(found);
            }
        }
        return busy;
    }

    private double cost(Box box) {
        double cost = 1;
        for (int axis = 0; axis <= last; axis++) cost *= box.length(axis) + MARGINS.get(axis);
        return cost;
    }

    /** The smallest box that holds all of a slab's points that may change. */
    private Box hull(Source source, Box slab) {
        Arrays.fill(first, Integer.MAX_VALUE);
        Arrays.fill(end, Integer.MIN_VALUE);
        Box seen = boundaries.withNeighbours(slab, REACH);

        for (Side side : sides) {
            Box layer = seen.along(side.axis(), side.index(0), side.index(0) + 1);
            boolean fed = boundaries.flowsIn(side) || (throughOrigin && side.number() == 0);
            if (fed && !layer.within(seen).isEmpty()) mark(layer);
        }
        for (int n = 0; n < names.size() && !isAllOf(slab); n++) scan(source, names.get(n), seen, slab);
        if (first[0] > end[0]) return Block.EMPTY.box();
        for (Side side : sides) {
            // A shock that is about to leave moves all the cells before it.
            int axis = side.axis();
            if (side.upper() && end[axis] + 2 * REACH >= side.points()) end[axis] = side.points();
            if (!side.upper() && first[axis] <= 2 * REACH) first[axis] = 0;
        }
        return new Box(
                        first[0] - REACH,
                        end[0] + REACH,
                        first[1] - REACH,
                        end[1] + REACH,
                        first[2] - REACH,
                        end[2] + REACH)
                .within(slab);
    }

    private boolean isAllOf(Box slab) {
        for (int axis = 0; axis < 3; axis++) {
            if (first[axis] > slab.lower(axis) + REACH || end[axis] < slab.upper(axis) - REACH) return false;
        }
        return true;
    }

    /** Marks the points that differ from a neighbour. A row is uniform beyond its marks, so its ends stand for it. */
    private void scan(Source source, String column, Box seen, Box slab) {
        int width = seen.length(0);
        int plane = width * seen.length(1);
        if (values.length < 2 * plane) values = new double[2 * plane];
        boolean mustVanish = vanishing.contains(column);
        lower[0] = seen.x0();
        upper[0] = seen.x1();
        lower[1] = seen.y0();
        upper[1] = seen.y1();
        for (int k = seen.z0(); k < seen.z1() && !isAllOf(slab); k++) {
            lower[2] = k;
            upper[2] = k + 1;
            int start = (k & 1) * plane;
            source.read(column, lower, upper, values, start, width, 0);
            for (int j = seen.y0(), row = start; j < seen.y1(); j++, row += width) {
                if ((mustVanish && (values[row] != 0 || values[row + width - 1] != 0))
                        || (j > seen.y0() && endsDiffer(row, row - width, width))
                        || (k > seen.z0() && endsDiffer(row, row + plane - 2 * start, width))) {
                    mark(seen.x0(), seen.x1(), j - 1, k - 1);
                    mark(seen.x0(), seen.x1(), j, k);
                } else {
                    scanRow(row, seen, j, k);
                }
            }
        }
    }

    private boolean endsDiffer(int row, int other, int width) {
        return values[row] != values[other] || values[row + width - 1] != values[other + width - 1];
    }

    private void scanRow(int row, Box seen, int j, int k) {
        int stop = row + seen.length(0);
        int left = Arrays.mismatch(values, row, stop - 1, values, row + 1, stop);
        if (left < 0) return;
        int right = Math.max(left, Math.max(end[0], seen.x0()) - seen.x0() - 2);
        for (int more;
                (more = Arrays.mismatch(values, row + right + 1, stop - 1, values, row + right + 2, stop)) >= 0; )
            right += more + 1;

        mark(seen.x0() + left, seen.x0() + right + 2, j, k);
    }

    private void mark(int from, int to, int j, int k) {
        widen(0, from, to);
        widen(1, j, j + 1);
        widen(2, k, k + 1);
    }

    private void mark(Box box) {
        for (int axis = 0; axis < 3; axis++) widen(axis, box.lower(axis), box.upper(axis));
    }

    private void widen(int axis, int from, int to) {
        first[axis] = Math.min(first[axis], from);
        end[axis] = Math.max(end[axis], to);
    }
}
