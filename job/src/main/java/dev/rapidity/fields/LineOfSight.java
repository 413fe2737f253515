package dev.rapidity.fields;

import dev.rapidity.BadInputException;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Projection;
import dev.rapidity.sampling.Resampler;
import dev.rapidity.sampling.Sheet;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Domain;
import java.util.List;
import java.util.stream.IntStream;

/** The integral of a field along one axis, over the plane of the others. */
final class LineOfSight {
    private static final int MOST_RINGS = 500;

    private LineOfSight() {}

    static Sheet along(Slabs slabs, Field field, String name) {
        Domain grid = slabs.grid();
        int axis = grid.geometry().axes().indexOf(name);
        if (grid.dimensions() == 3 && axis >= 0) return throughBox(slabs, field, new Slice(axis, 0));
        if (grid.dimensions() == 2 && grid.geometry().azimuth() == 2 && name.equals("y"))
            return fromTheSide(slabs, field);
        throw new BadInputException(
                "A projection goes along one of a 3D run's axes, or along y through an axisymmetric run. For this run and '"
                        + name + "', try a profile.");
    }

    private static Sheet throughBox(Slabs slabs, Field field, Slice across) {
        Domain grid = slabs.grid();
        Domain plane = Domain.of(grid.axis(across.along(0)), grid.axis(across.along(1)));
        Domain.Axis line = grid.axis(across.axis());
        int axis = across.axis();
        int[] others = {across.along(0), across.along(1)};
        double[] widths = IntStream.range(0, line.points())
                .mapToDouble(n -> line.at((n + 1.0) / line.points()) - line.at((double) n / line.points()))
                .toArray();
        double[][] centres = grid.axes().stream().map(Places::centres).toArray(double[][]::new);
        double[] sums = slabs.sum((int) plane.size(), (slab, into) -> {
            double[] values = slab.sample(slabs.hadoop(), slabs.snapshot(), List.of(field))[0];
            for (int n = 0; n < values.length; n++) {
                int[] index = {
                    n % grid.points(0),
                    n / grid.points(0) % grid.points(1),
                    slab.from() + n / grid.points(0) / grid.points(1)
                };
                double length = widths[index[axis]]
                        * grid.geometry().scale(axis, new double[] {centres[0][index[0]], centres[1][index[1]]});
                into[index[others[0]] + plane.points(0) * index[others[1]]] += values[n] * length;
            }
        });
        return Sheet.atRest(plane, Projection.of(grid, across), sums);
    }

    /** Abel's integral: the gas is a stack of rings, each of which a line crosses along two chords. */
    private static Sheet fromTheSide(Slabs slabs, Field field) {
        Domain grid = slabs.grid();
        Projection meridian = Projection.of(grid, Slice.middle(grid));
        int count = Math.min(MOST_RINGS, 4 * Math.max(grid.points(0), grid.points(1)));
        Domain.Axis rings = new Domain.Axis(count, 0, meridian.extent(grid, 0).getMax(), false);
        Domain.Axis height = new Domain.Axis(
                count,
                meridian.extent(grid, 1).getMin(),
                meridian.extent(grid, 1).getMax(),
                false);
        Places places = Places.of(IntStream.range(0, count * count)
                .mapToObj(n ->
                        grid.geometry().place(new double[] {rings.centre(n % count), 0, height.centre(n / count)}))
                .toList());
        double[] values = Slabs.spark()
                .parallelize(List.of(0), 1)
                .map(unused -> Resampler.sampleFields(slabs.hadoop(), slabs.snapshot(), List.of(field), places)[0])
                .first();
        double[] sums = new double[values.length];
        for (int line = 0; line < count; line++) {
            for (int ring = line; ring < count; ring++) {
                double chords = 2 * rings.length() / count * (depth(ring + 1, line + 0.5) - depth(ring, line + 0.5));
                for (int row = 0; row < values.length; row += count) {
                    if (!Double.isNaN(values[row + ring])) sums[row + line] += chords * values[row + ring];
                }
            }
        }
        return Sheet.atRest(
                Domain.of(rings, height), new Projection(Projection.Shape.FLAT, true, List.of("x", "z")), sums);
    }

    private static double depth(double radius, double offset) {
        return Math.sqrt(Math.max(0, radius * radius - offset * offset));
    }
}
