package dev.rapidity.sampling;

import dev.rapidity.store.Domain;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One field on a curved two-dimensional mesh that is small enough to hold: what a picture shows. */
public final class Sheet {
    private final Domain grid;
    private final Projection projection;
    private final double[] x;
    private final double[] y;
    private final double[] values;

    Sheet(Domain grid, Projection projection, double[] x, double[] y, double[] values) {
        this.projection = projection;
        this.grid = grid;
        this.x = x;
        this.y = y;
        this.values = values;
    }

    /** From the values at the points of a mesh at rest, x fastest. */
    public static Sheet atRest(Domain plane, Projection projection, double[] values) {
        Places places = Places.uniform(plane);
        IntFunction<double[]> along = axis -> IntStream.range(0, values.length)
                .mapToDouble(n -> places.coordinate(axis, n))
                .toArray();
        return new Sheet(plane, projection, along.apply(0), along.apply(1), values);
    }

    public Domain grid() {
        return grid;
    }

    public Projection projection() {
        return projection;
    }

    /** Where a point is drawn. */
    public double[] drawn(int i, int j) {
        return projection.drawn(coordinate(0, i, j), coordinate(1, i, j));
    }

    /** Coordinate 0 or 1 of a point. Past the end of a periodic axis its points repeat, one period on. */
    public double coordinate(int axis, int i, int j) {
        double periods = Math.floorDiv(axis == 0 ? i : j, grid.points(axis));
        return (axis == 0 ? x : y)[offset(i, j)] + periods * grid.axis(axis).length();
    }

    public double[] values() {
        return values.clone();
    }

    public Sheet map(DoubleUnaryOperator function) {
        return new Sheet(
                grid, projection, x, y, Arrays.stream(values).map(function).toArray());
    }

    /** The horizontal (0) or upright (1) part of a vector as it is drawn, from its components along this sheet's axes. */
    public Sheet drawnPart(Sheet second, int axis) {
        boolean wedge = projection.shape() != Projection.Shape.FLAT;
        double[] parts = new double[values.length];
        Arrays.setAll(parts, n -> {
            if (!wedge) return axis == 0 ? values[n] : second.values[n];
            // A quarter turn on, the unit vector of r is that of the angle.
            return values[n] * projection.drawn(1, y[n])[axis]
                    + second.values[n] * projection.drawn(1, y[n] + Math.PI / 2)[axis];
        });
        return new Sheet(grid, projection, x, y, parts);
    }

    /** The size of the gradient in the plane, by central differences along the mesh's lines; one-sided at a wall. */
    public Sheet gradientSize() {
        double[] sizes = new double[values.length];
        for (int j = 0; j < grid.points(1); j++) {
            for (int i = 0; i < grid.points(0); i++) {
                double[] alongI = difference(neighbour(0, i - 1), j, neighbour(0, i + 1), j);
                double[] alongJ = difference(i, neighbour(1, j - 1), i, neighbour(1, j + 1));
                double area = alongI[0] * alongJ[1] - alongI[1] * alongJ[0];
                sizes[offset(i, j)] = Math.hypot(
                        (alongI[2] * alongJ[1] - alongI[1] * alongJ[2]) / area,
                        (alongI[0] * alongJ[2] - alongI[2] * alongJ[0]) / area);
            }
        }
        return new Sheet(grid, projection, x, y, sizes);
    }

    /** The values at the centres of width × height equal cells of the drawing, x fastest; NaN outside the box. */
    public double[] raster(int width, int height) {
        return raster(centres(0, width), centres(1, height));
    }

    /** Likewise at every combination of these places in the drawing. */
    public double[] raster(double[] across, double[] up) {
        int width = across.length;
        int height = up.length;
        List<double[]> pixels = IntStream.range(0, width * height)
                .mapToObj(n -> projection.coordinates(across[n % width], up[n / width], grid))
                .toList();
        Resampler resampler = new Resampler(grid, 1, Places.of(pixels));
        for (int n = 0; n < values.length; n++) {
            resampler.add(n % grid.points(0), n / grid.points(0), 0, new double[] {x[n], y[n], 0, values[n]});
        }
        double[] raster = resampler.values()[0];
        // The resampler would repeat a periodic wedge all round.

        Arrays.setAll(raster, n -> pixels.get(n)[1] > grid.axis(1).upper() ? Double.NaN : raster[n]);
        return raster;
    }

    private double[] centres(int axis, int count) {
        DoubleSummaryStatistics extent = projection.extent(grid, axis);
        return Places.centres(new Domain.Axis(count, extent.getMin(), extent.getMax(), false));
    }

    private int neighbour(int axis, int index) {
        return grid.axis(axis).periodic() ? index : Math.max(0, Math.min(grid.points(axis) - 1, index));
    }

    private double[] difference(int i0, int j0, int i1, int j1) {
        double[] from = drawn(i0, j0);
        double[] to = drawn(i1, j1);
        return new double[] {to[0] - from[0], to[1] - from[1], values[offset(i1, j1)] - values[offset(i0, j0)]};
    }

    private int offset(int i, int j) {
        return Math.floorMod(i, grid.points(0)) + grid.points(0) * Math.floorMod(j, grid.points(1));
    }
}
