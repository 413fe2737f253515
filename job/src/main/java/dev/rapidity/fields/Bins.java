package dev.rapidity.fields;

import dev.rapidity.BadInputException;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Domain;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How to divide a field's values, as a user writes it: any of a count, {@code log} and a range, as in {@code 40,log,0.1:10}.
 *
 * @param count 0 if none is given
 * @param ends none, or two
 */
record Bins(int count, boolean log, List<Double> ends) {
    private static final int MOST = 1_000_000;
    private static final int USUAL = 64;

    /** Logarithmic bins would else reach down to round-off. */
    private static final double WIDEST = 1e6;

    static Bins parse(String text) {
        Bins bins = new Bins(0, false, List.of());
        for (String word : text.strip().split("\\s*,\\s*", -1)) {
            if (word.equalsIgnoreCase("log")) {
                bins = new Bins(bins.count, true, bins.ends);
            } else if (word.matches("[1-9]\\d{0,6}") && Integer.parseInt(word) <= MOST) {
                bins = new Bins(Integer.parseInt(word), bins.log, bins.ends);
            } else if (word.contains(":")) {
                bins = new Bins(bins.count, bins.log, Slice.range(word));
            } else if (!word.isEmpty()) {
                throw new BadInputException(
                        "'" + text
                                + "' names no bins. Give any of a count up to a million, log and a range, as in 40,log,0.1:10.");
            }
        }
        if (bins.log && !bins.ends.isEmpty() && bins.ends.get(0) <= 0)
            throw new BadInputException("The range of logarithmic bins must be positive.");
        return bins;
    }

    /** Ascending. Unless others are asked for, an axis's bins are the cells of its mesh at rest. */
    double[] edges(Slabs slabs, Field field, int axis) {
        if (axis >= 0 && !log && ends.isEmpty()) {
            Domain.Axis own = slabs.grid().axis(axis);
            return shares(count > 0 ? count : own.points()).map(own::at).toArray();
        }
        List<Double> range = ends.isEmpty() ? extremes(slabs, field) : ends;
        double lower = range.get(0);
        double upper = range.get(1);
        double[] edges = shares(count > 0 ? count : USUAL)
                .map(share -> log ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower))
                .toArray();
        edges[edges.length - 1] = upper;
        return edges;
    }

    private static DoubleStream shares(int count) {
        return IntStream.rangeClosed(0, count).mapToDouble(n -> (double) n / count);
    }

    private List<Double> extremes(Slabs slabs, Field field) {
        double floor = log ? 0 : Double.NEGATIVE_INFINITY;
        double[] found = slabs.tasks()
                .map(slab -> {
                    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
                    Field.scan(
                            slabs.hadoop(),
                            slabs.snapshot(),
                            List.of(field),
                            slab.from(),
                            slab.to(),
                            (i, j, k, point) -> {
                                if (point[3] > floor && Double.isFinite(point[3])) values.accept(point[3]);
                            });
                    return new double[] {values.getMin(), values.getMax()};
                })
                .reduce((a, b) -> new double[] {Math.min(a[0], b[0]), Math.max(a[1], b[1])});
        if (found[0] > found[1])
            throw new BadInputException(
                    field.label() + " is nowhere " + (log ? "positive and " : "") + "finite, so it has no bins.");
        if (found[0] == found[1]) return List.of(log ? found[0] / 2 : found[0] - 1, log ? 2 * found[0] : found[0] + 1);
        return List.of(log ? Math.max(found[0], found[1] / WIDEST) : found[0], found[1]);
    }
}
