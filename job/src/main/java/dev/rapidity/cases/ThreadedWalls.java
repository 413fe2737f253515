package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.boundary.Side;
import java.util.List;

/** Looks for a field that passes through a reflecting wall, whose mirror image would cancel it. */
final class ThreadedWalls {
    /** The part of the greatest field on the wall that its normal component may have. */
    private static final double GRAZING = 1e-3;

    private static final int SAMPLES = 1 << 10;

    private ThreadedWalls() {}

    static List<String> warnings(Case subject) {
        Boundaries boundaries = subject.method().boundaries();
        return boundaries.sides().stream()
                .filter(side -> boundaries.kind(side) == BoundaryKind.REFLECT && isThreaded(subject, side))
                .map(side ->
                        "The initial field passes through the " + (side.upper() ? "upper" : "lower") + " wall across "
                                + subject.grid().name(side.axis())
                                + ", where \"reflect\" reverses it and so destroys it. Choose \"equator\" for "
                                + (boundaries.flowsIn(side) ? "inflow.beside" : "that face")
                                + ", which keeps the normal field.")
                .toList();
    }

    /** A field that is odd in the wall vanishes on it, though not at the nearest points. */
    private static boolean isThreaded(Case subject, Side side) {
        Grid grid = subject.grid();
        Inflow initial = subject.initial().sampler();
        Inflow inflow = subject.inflow().sampler();
        double[] state = new double[Columns.MOST_ENTRIES];
        double[] most = new double[2];
        Lattice.over(grid.box().along(side.axis(), side.index(0), side.index(0) + 1), SAMPLES, point -> {
            double[] x = grid.place(point);
            initial.state(x[0], x[1], x[2], subject.timing().start(), state);
            most[0] = Math.max(most[0], Math.sqrt(state[5] * state[5] + state[6] * state[6] + state[7] * state[7]));
            x[side.axis()] = grid.coordinate(
                    side.axis(),
                    grid.label(side.axis(), side.index(0)) + side.outward() * 0.499999 * grid.spacing(side.axis()),
                    Corners.AT_REST);
            if (subject.method().boundaries().flowsIn(side)
                    && inflow.covers(x[0], x[1], x[2], subject.timing().start())) return;
            try {
                initial.state(x[0], x[1], x[2], subject.timing().start(), state);
                most[1] = Math.max(most[1], Math.abs(state[5 + side.axis()]));
            } catch (BadInputException e) {
                // The formulas need not hold between the mesh's points.
            }
        });
        return most[1] > GRAZING * most[0];
    }
}
