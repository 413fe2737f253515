package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.lanes.Plane;
import java.util.List;

/** Puts the inflow's state on the ghosts beyond the inflow faces, at the places where the mesh has them. */
final class InflowGhosts {
    private final Boundaries boundaries;
    private final Columns columns;
    private final Inflow inflow;
    private final Reading reading;
    private final Positions positions;
    private final Nozzle nozzle;
    private final List<Side> sides;

    /** The axis of the face that the point lies beyond. */
    private int across;

    private final int[] point = new int[3];

    private final double[] state = new double[Columns.MOST_ENTRIES];

    InflowGhosts(Boundaries boundaries, Columns columns, Inflow inflow, Reading reading, Nozzle nozzle) {
        this.boundaries = boundaries;
        this.columns = columns;
        this.inflow = inflow;
        this.sides = boundaries.sides();
        this.reading = reading;
        this.nozzle = nozzle;
        this.positions = new Positions(boundaries, columns.movingAxes(), reading);
    }

    void fill(Plane plane) {
        point[2] = plane.z();
        for (point[1] = plane.y0(); point[1] < plane.y1(); point[1]++) {
            boolean rowOfGhosts = boundaries.isGhost(1, point[1]) || boundaries.isGhost(2, point[2]);
            for (point[0] = plane.x0(); point[0] < plane.x1(); point[0]++) {
                if (point[0] >= 0 && !rowOfGhosts) {
                    point[0] = Math.max(point[0], boundaries.grid().points(0));
                }
                if (point[0] < plane.x1() && isInflow()) fillPoint(plane);
            }
        }
    }

    /** Whether the point lies beyond an inflow face and no other: no stencil of the flow reaches into a corner. */
    private boolean isInflow() {
        int beyond = 0;
        boolean flowsIn = false;
        for (int axis = 0; axis < 3; axis++) {
            if (boundaries.isGhost(axis, point[axis])) {
                beyond++;
                across = axis;
                flowsIn = boundaries.flowsIn(axis, point[axis]);
            }
        }
        return beyond == 1 && flowsIn;
    }

    private void fillPoint(Plane plane) {
        boolean covered = inflow.state(
                positions.of(point, 0), positions.of(point, 1), positions.of(point, 2), reading.time, state);
        if (!covered && (columns.tracers().isEmpty() || !isCut())) return;
        for (int entry = 0, field = -1; entry < state.length; entry++) {
            if (!columns.has(entry)) continue;
            field++;
            if (covered || entry >= Columns.PRIMITIVE.size())
                plane.memory()[plane.at(field, point[0], point[1])] = state[entry];
        }
    }

    /** What enters through a face that the rim cuts has the inflow's tracers, wherever the ghost lies. */
    private boolean isCut() {
        double share =
                nozzle.share(sides.get(2 * across + (point[across] < 0 ? 0 : 1)), point[0], point[1], point[2], state);
        return 0 < share && share < 1;
    }
}
