package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.block.Parity;

/** Where the points are, ghosts among them, during one stage. */
final class Positions {
    private final Boundaries boundaries;
    private final int movingAxes;
    private final Reading reading;
    private final Ghosts mesh;
    private final double[] scratch = new double[1];

    Positions(Boundaries boundaries, int movingAxes, Reading reading) {
        this.boundaries = boundaries;
        this.movingAxes = movingAxes;
        this.reading = reading;
        this.mesh = new Ghosts(boundaries, true);
    }

    /** Across a periodic seam both images of a point get the same bits. */
    double of(int[] point, int axis) {
        Grid grid = boundaries.grid();
        int index = boundaries.isPeriodic(axis) ? Math.floorMod(point[axis], grid.points(axis)) : point[axis];
        return boundaries.wrap(axis, grid.coordinate(axis, index) + displacement(point, axis));
    }

    double displacement(int[] point, int axis) {
        if (axis >= movingAxes) return 0;
        Parity parity = Parity.velocity(axis);
        double start = mesh.valueAt(reading.source, Columns.DISPLACEMENT.get(axis), parity, point, scratch);
        if (reading.moved == 0) return start;
        return start + reading.moved * mesh.valueAt(reading.source, Columns.MOVE.get(axis), parity, point, scratch);
    }

    boolean move() {
        return movingAxes > 0;
    }
}
