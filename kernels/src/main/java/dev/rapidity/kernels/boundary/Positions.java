package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.block.Parity;
import java.util.List;
import java.util.stream.IntStream;

/** Where the points are, ghosts among them, during one stage. */
public final class Positions {
    private static final int GHOSTS = 16;

    private final Boundaries boundaries;
    private final int movingAxes;
    private final Reading reading;
    private final Ghosts mesh;
    private final double[] scratch = new double[1];

    /** Of a mesh at rest, the coordinates along each axis, from the deepest ghost on. */
    private final double[][] resting;

    Positions(Boundaries boundaries, int movingAxes, Reading reading) {
        this.boundaries = boundaries;
        this.movingAxes = movingAxes;
        this.reading = reading;
        this.mesh = new Ghosts(boundaries, true);
        Grid grid = boundaries.grid();
        resting = IntStream.range(0, movingAxes > 0 ? 0 : 3)
                .mapToObj(axis -> IntStream.range(-GHOSTS, grid.points(axis) + GHOSTS)
                        .mapToDouble(index -> grid.coordinate(axis, index))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Across a periodic seam both images of a point get the same bits. */
    public double of(int[] point, int axis) {
        Grid grid = boundaries.grid();
        int index = boundaries.isPeriodic(axis) ? Math.floorMod(point[axis], grid.points(axis)) : point[axis];
        return move() ? coordinate(point, axis, grid.label(axis, index), true) : resting[axis][index + GHOSTS];
    }

    /** It goes on across a seam. */
    double unwrapped(int[] point, int axis) {
        return move()
                ? coordinate(point, axis, boundaries.grid().label(axis, point[axis]), false)
                : resting[axis][point[axis] + GHOSTS];
    }

    private double coordinate(int[] point, int axis, double label, boolean wrapped) {
        Grid grid = boundaries.grid();
        Stride stride = reading.stride;
        double start = label + read(Columns.DISPLACEMENT, point, axis);
        double move = reading.elapsed == 0 ? 0 : stride.moveFraction() * read(Columns.MOVE, point, axis);
        double now = start + reading.elapsed * move;
        double periods = wrapped ? boundaries.wrap(axis, now) - now : 0;
        double from = grid.coordinate(axis, start + periods, stride.from());
        return reading.elapsed == 0
                ? from
                : from + reading.elapsed * (grid.coordinate(axis, start + move + periods, stride.to()) - from);
    }

    private double read(List<String> columns, int[] point, int axis) {
        return axis < movingAxes
                ? mesh.valueAt(reading.source, columns.get(axis), Parity.velocity(axis), point, scratch)
                : 0;
    }

    boolean move() {
        return movingAxes > 0;
    }
}
