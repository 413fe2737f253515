package dev.rapidity.fields;

import dev.rapidity.contents.Column;
import dev.rapidity.sampling.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Sums over the points that lie in each bin of one field: of the volume, and of the volume times that field and another. */
final class Binning {
    private static final int SUMS = 3;

    private final Field by;
    private final Field field;
    private final double[] edges;
    private final double[] sums;

    Binning(Slabs slabs, Field by, Field field, Bins bins) {
        this.by = by;
        this.field = field;
        int axis = slabs.grid()
                .geometry()
                .axes()
                .subList(0, slabs.grid().dimensions())
                .indexOf(by.label());
        edges = bins.edges(slabs, by, axis);
        sums = slabs.sum(
                SUMS * (edges.length - 1),
                adding(
                        slabs,
                        List.of(by, field, Field.stored(List.of(Column.VOLUME)).get(0)),
                        axis,
                        edges));
    }

    private static Slabs.Adding adding(Slabs slabs, List<Field> fields, int axis, double[] edges) {
        return (slab, sums) ->
                Field.scan(slabs.hadoop(), slabs.snapshot(), fields, slab.from(), slab.to(), (i, j, k, point) -> {
                    double value = axis < 0 ? point[3] : slabs.grid().axis(axis).wrapped(point[3]);
                    if (!(edges[0] <= value && value <= edges[edges.length - 1])) return;
                    int found = Arrays.binarySearch(edges, value + 0.0);
                    int at = SUMS * Math.min(edges.length - 2, found < 0 ? -found - 2 : found);
                    sums[at] += point[5];
                    sums[at + 1] += point[5] * value;
                    sums[at + 2] += point[5] * point[4];
                });
    }

    /** The means of both fields, in the bins that hold a point. */
    Table profile() {
        int[] filled = IntStream.range(0, edges.length - 1)
                .map(bin -> SUMS * bin)
                .filter(at -> sums[at] > 0)
                .toArray();
        IntFunction<double[]> mean = n ->
                Arrays.stream(filled).mapToDouble(at -> sums[at + n] / sums[at]).toArray();
        return new Table(
                List.of(by.label(), field.label(), "volume"),
                List.of(
                        mean.apply(1),
                        mean.apply(2),
                        Arrays.stream(filled).mapToDouble(at -> sums[at]).toArray()));
    }

    Table histogram() {
        int count = edges.length - 1;
        return new Table(
                List.of("lower", "upper", field.label()),
                List.of(
                        Arrays.copyOf(edges, count),
                        Arrays.copyOfRange(edges, 1, count + 1),
                        IntStream.range(0, count)
                                .mapToDouble(bin -> sums[SUMS * bin + 2])
                                .toArray()));
    }
}
