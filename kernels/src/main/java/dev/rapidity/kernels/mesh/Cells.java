package dev.rapidity.kernels.mesh;

import static dev.rapidity.kernels.lanes.Real.ONE;

import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * The cells of the mesh at rest, as the scheme's own differences measure them. No flux passes the axis, so there a
 * difference takes the exact value on the face in place of its own.
 */
public final class Cells {
    final Grid grid;
    final Stencil stencil;
    final Boundaries boundaries;
    private final Profile volume;

    public Cells(Boundaries boundaries, Stencil stencil) {
        this.boundaries = boundaries;
        this.grid = boundaries.grid();
        this.stencil = stencil;
        volume = Profile.product(axis -> extent(axis));
    }

    public double volume(int i, int j, int k) {
        return volume.at(i, j, k);
    }

    Profile volume() {
        return volume;
    }

    Profile coordinate(int axis) {
        return Profile.along(grid, axis, index -> grid.coordinate(axis, index));
    }

    Profile value(int axis, Factor factor) {
        return factor == Factor.CONSTANT
                ? Profile.of(1)
                : Profile.along(grid, axis, index -> factor.value(grid.coordinate(axis, index)));
    }

    /**
     * An axis's part of the volume. Exact values on the sides make the sums true integrals. An inflow keeps the plain
     * difference, and so the full order.
     */
    Profile extent(int axis) {
        Factor factor = grid.geometry().volume(axis);
        return factor == Factor.CONSTANT && !grid.axis(axis).isStretched()
                ? width(axis, factor)
                : difference(axis, factor::integral, this::boundsTheVolume);
    }

    boolean boundsTheVolume(Side side) {
        return stencil.reach() > 1
                && boundaries.isUneven(side)
                && (isAxis(side)
                        || !(boundaries.flowsIn(side) || grid.axis(side.axis()).moves()));
    }

    /** The integral of a factor over a cell. */
    Profile width(int axis, Factor factor) {
        if (factor == Factor.CONSTANT && !grid.axis(axis).isStretched()) return Profile.of(grid.spacing(axis));
        // The second-order flux vanishes on the axis by itself, and goes with the plain difference.

        return difference(axis, factor::integral, side -> isAxis(side) && stencil.reach() > 1);
    }

    /** The change of a factor across a cell. */
    Profile slope(int axis, Factor factor) {
        return factor == Factor.CONSTANT || axis >= grid.dimensions()
                ? Profile.of(0)
                : difference(axis, factor::value, this::isAxis);
    }

    private Profile difference(int axis, DoubleUnaryOperator f, Predicate<Side> exact) {
        Grid.Axis range = grid.axis(axis);
        if (axis >= grid.dimensions())
            return Profile.of(f.applyAsDouble(range.upper()) - f.applyAsDouble(range.lower()));
        List<Integer> ends = faces(axis, exact);
        IntToDoubleFunction face = index -> {
            if (ends.contains(index)) return f.applyAsDouble(index < 0 ? range.lower() : range.upper());
            return stencil.interpolate(n -> f.applyAsDouble(grid.coordinate(axis, index + n)));
        };
        return Profile.along(grid, axis, index -> face.applyAsDouble(index) - face.applyAsDouble(index - 1));
    }

    /** 0 at the points whose differences along an axis reach past a side that is open, and else 1. */
    Real clearOfOpenSides(int axis) {
        List<Integer> open = faces(
                axis,
                side -> !boundaries.isPeriodic(axis)
                        && (boundaries.flowsIn(side) || !boundaries.kind(side).isMirror()));
        return open.isEmpty()
                ? ONE
                : Profile.along(
                                grid,
                                axis,
                                index -> open.stream().anyMatch(face -> Math.abs(index - face - 0.5) < stencil.reach())
                                        ? 0
                                        : 1)
                        .real();
    }

    /** 0 where a point's upper face lies on one of some sides, and else 1. */
    Real off(int axis, Predicate<Side> sides) {
        List<Integer> faces = faces(axis, sides);
        return faces.isEmpty()
                ? ONE
                : Profile.along(grid, axis, index -> faces.contains(index) ? 0 : 1)
                        .real();
    }

    boolean isAxis(Side side) {
        return boundaries.kind(side) == BoundaryKind.AXIS;
    }

    private List<Integer> faces(int axis, Predicate<Side> sides) {
        return axis >= grid.dimensions()
                ? List.of()
                : boundaries.sides(axis).stream()
                        .filter(sides)
                        .map(side -> side.face(0))
                        .toList();
    }
}
