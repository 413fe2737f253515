package dev.rapidity.sampling;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.store.Domain;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How a slice lies in true space. A plane of r and an angle is a wedge, and a 2D run that reaches its axis is mirrored
 * in it. Any other plane keeps its coordinates.
 *
 * @param names those of the horizontal and the upright axis
 */
public record Projection(Shape shape, boolean mirrored, List<String> names) {
    public enum Shape {
        FLAT,
        MERIDIAN,
        DISC
    }

    public static Projection of(Domain grid, Slice slice) {
        Geometry geometry = grid.geometry();
        int first = slice.along(0);
        int second = slice.along(1);
        boolean axisymmetric = grid.dimensions() == 2;
        if (geometry.isRadius(first) && geometry.isColatitude(second)) {
            boolean onAxis = grid.axis(1).lower() == 0 || grid.axis(1).upper() == Math.PI;
            return new Projection(Shape.MERIDIAN, axisymmetric && onAxis, List.of(axisymmetric ? "x" : "r sin θ", "z"));
        }
        if (geometry.isRadius(first) && second == geometry.azimuth()) {
            return new Projection(
                    Shape.DISC,
                    false,
                    geometry == Geometry.SPHERICAL ? List.of("r cos φ", "r sin φ") : List.of("x", "y"));
        }
        boolean mirrored = axisymmetric && geometry.isCurved() && grid.axis(0).lower() == 0;
        return new Projection(
                Shape.FLAT,
                mirrored,
                List.of(mirrored ? "x" : Geometry.symbol(grid.name(first)), Geometry.symbol(grid.name(second))));
    }

    /** Where a point of the slice is drawn, but for its mirror image. */
    public double[] drawn(double first, double second) {
        return switch (shape) {
            case FLAT -> new double[] {first, second};
            case MERIDIAN -> new double[] {first * Math.sin(second), first * Math.cos(second)};
            case DISC -> new double[] {first * Math.cos(second), first * Math.sin(second)};
        };
    }

    /** The slice's coordinates of what is drawn at a place. */
    double[] coordinates(double x, double y, Domain plane) {
        double across = mirrored ? Math.abs(x) : x;
        double start = plane.axis(1).lower();
        return switch (shape) {
            case FLAT -> new double[] {across, y};
            case MERIDIAN -> new double[] {Math.hypot(x, y), Math.atan2(across, y)};
            case DISC ->
                new double[] {
                    Math.hypot(x, y), new Domain.Axis(1, start, start + 2 * Math.PI, true).wrapped(Math.atan2(y, x))
                };
        };
    }

    /** The least and the greatest of the horizontal (0) or upright (1) coordinate that is drawn. */
    public DoubleSummaryStatistics extent(Domain plane, int axis) {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        Domain.Axis second = plane.axis(1);
        for (double first : List.of(plane.axis(0).lower(), plane.axis(0).upper())) {
            for (int n = 0; n <= 360; n++) {
                double value = drawn(first, Cell.between(second.lower(), second.upper(), n / 360.0))[axis];
                extent.accept(value);
                if (mirrored && axis == 0) extent.accept(-value);
            }
        }
        return extent;
    }
}
