package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.lanes.Box;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A grid with the kinds of its faces.
 *
 * @param faces the lower and the upper one of each axis in turn
 * @param beside what an inflow face is where nothing flows in
 */
public record Boundaries(Grid grid, List<BoundaryKind> faces, BoundaryKind beside) implements Serializable {
    public List<Side> sides() {
        return IntStream.range(0, faces.size())
                .mapToObj(n -> new Side(n / 2, n % 2 == 1, grid.points(n / 2)))
                .toList();
    }

    public List<Side> sides(int axis) {
        return sides().subList(2 * axis, 2 * axis + 2);
    }

    public boolean flowsIn(Side side) {
        return flowsIn(side.axis(), side.index(-1));
    }

    boolean flowsIn(int axis, int ghost) {
        return given(axis, ghost) == BoundaryKind.INFLOW;
    }

    /** The kind of a side, where nothing flows in. */
    public BoundaryKind kind(Side side) {
        return beyond(side.axis(), side.index(-1));
    }

    /** Whether the faces' areas differ on the two sides of a side, so that a mirror image alone would let mass through. */
    public boolean isUneven(Side side) {
        return grid.geometry().volume(side.axis()) != Factor.CONSTANT
                || grid.axis(side.axis()).isStretched();
    }

    /** Whether no mass passes any of a side, although its ghosts would let some. */
    public boolean isShut(Side side) {
        return kind(side).isMirror() && isUneven(side) && !flowsIn(side);
    }

    public boolean isPeriodic(int axis) {
        return axis < grid.dimensions() && faces.get(2 * axis) == BoundaryKind.PERIODIC;
    }

    /** Whether an index lies beyond a face that is not periodic. */
    boolean isGhost(int axis, int index) {
        return (index < 0 || index >= grid.points(axis)) && !isPeriodic(axis);
    }

    /** The kind of the face that a ghost lies beyond, where nothing flows in. */
    BoundaryKind beyond(int axis, int ghost) {
        return flowsIn(axis, ghost) ? beside : given(axis, ghost);
    }

    private BoundaryKind given(int axis, int ghost) {
        return faces.get(2 * axis + (ghost < 0 ? 0 : 1));
    }

    /** The index within the domain of which another is the mirror image, through as many walls as it takes. */
    int original(int axis, int index) {
        if (!isGhost(axis, index)) return index;
        int folded = Math.floorMod(index, 2 * grid.points(axis));
        return Math.min(folded, 2 * grid.points(axis) - 1 - folded);
    }

    /** Whether an index is an image in an odd number of walls. */
    boolean isReversed(int axis, int index) {
        return isGhost(axis, index) && Math.floorMod(index, 2 * grid.points(axis)) >= grid.points(axis);
    }

    /** A box with so many more layers of points on each side, as far as there are any. */
    public Box withNeighbours(Box box, int layers) {
        Box grown = box;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            int lower = box.lower(axis) - layers;
            int upper = box.upper(axis) + layers;
            grown = grown.along(
                    axis, isGhost(axis, lower) ? 0 : lower, isGhost(axis, upper - 1) ? grid.points(axis) : upper);
        }
        return grown;
    }

    /** Where a label lies, within the box along a periodic axis. */
    public double place(int axis, double label, Corners box) {
        return grid.coordinate(axis, wrap(axis, label), box);
    }

    /** A label brought back into the domain along a periodic axis. */
    public double wrap(int axis, double coordinate) {
        Grid.Axis range = grid.axis(axis);
        if (!isPeriodic(axis) || (range.lower() <= coordinate && coordinate < range.upper())) return coordinate;
        double period = range.upper() - range.lower();
        return coordinate - period * Math.floor((coordinate - range.lower()) / period);
    }
}
