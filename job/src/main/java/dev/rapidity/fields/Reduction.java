package dev.rapidity.fields;

import dev.rapidity.BadInputException;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Sheet;
import dev.rapidity.store.Domain;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A way to reduce a field of a snapshot to few numbers, on the Spark context that is running.
 *
 * @param by the field to bin by, or the axis to project along
 */
public record Reduction(Kind kind, String by, String bins) implements Serializable {
    public enum Kind {
        PROFILE,
        HISTOGRAM,
        PROJECTION,
        SPECTRUM
    }

    public Reduction {
        if (!Bins.parse(bins).equals(Bins.parse("")) && kind != Kind.PROFILE && kind != Kind.HISTOGRAM)
            throw new BadInputException("Only a profile and a histogram have bins.");
    }

    public boolean isLogarithmic() {
        return kind == Kind.SPECTRUM || Bins.parse(bins).log();
    }

    public Table table(Slabs slabs, String field) throws IOException {
        Fields fields = new Fields(slabs.hadoop(), slabs.snapshot());
        return switch (kind) {
            case PROFILE -> new Binning(slabs, fields.of(by), fields.of(field), Bins.parse(bins)).profile();
            case HISTOGRAM -> new Binning(slabs, fields.of(by), fields.of(field), Bins.parse(bins)).histogram();
            case PROJECTION -> table(slabs.grid(), fields.of(field).label(), sheet(slabs, fields.of(field)));
            case SPECTRUM ->
                new Spectrum(
                                slabs,
                                fields.of(
                                        isVector(field)
                                                ? slabs.grid().geometry().components(field.strip())
                                                : List.of(field)))
                        .table();
        };
    }

    /** Whether a spectrum takes a name for all three components. */
    public static boolean isVector(String field) {
        return field.strip().matches("(?i)[vub]");
    }

    /** Of a projection. */
    public Sheet sheet(Slabs slabs, Field field) {
        return LineOfSight.along(slabs, field, by.strip().toLowerCase(Locale.ROOT));
    }

    private Table table(Domain grid, String label, Sheet sheet) {
        List<String> axes = grid.dimensions() < 3
                ? List.of("x", "z")
                : grid.geometry().axes().stream()
                        .filter(axis -> !axis.equalsIgnoreCase(by.strip()))
                        .toList();
        int width = sheet.grid().points(0);
        IntFunction<double[]> along =
                axis -> IntStream.range(0, (int) sheet.grid().size())
                        .mapToDouble(n -> sheet.coordinate(axis, n % width, n / width))
                        .toArray();
        return new Table(
                List.of(axes.get(0), axes.get(1), label), List.of(along.apply(0), along.apply(1), sheet.values()));
    }
}
