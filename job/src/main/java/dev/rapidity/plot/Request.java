package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.sampling.Field;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** What a picture is to show. {@link Plot} changes only copies of it. */
final class Request implements Cloneable {
    enum Style {
        COLOURS,
        CONTOURS,
        SCHLIEREN,
        MESH
    }

    final Configuration hadoop;
    List<Path> runs;

    @Nullable
    String field;

    @Nullable
    Double time;

    @Nullable
    Span range;

    @Nullable
    String slice;

    @Nullable
    String cut;

    @Nullable
    String history;

    @Nullable
    String by;

    Style style = Style.COLOURS;
    int levels;
    double contrast;
    boolean log;
    boolean mesh;
    boolean animated;

    Request(Configuration hadoop, Path run) {
        this.hadoop = hadoop;
        this.runs = List.of(run);
    }

    Request copy() {
        try {
            return (Request) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    Field field(Snapshot of) {
        return field == null ? Field.RHO : Field.named(field, of.contents());
    }

    /** A value as it is drawn. */
    double shown(double value) {
        double shown = log ? Math.log10(value) : value;
        return Double.isFinite(shown) ? shown : Double.NaN;
    }

    String shown(String symbol) {
        return log ? "log₁₀ " + symbol : symbol;
    }

    /** The range that was asked for, or else this one, which the values were found to have. */
    Span rangeOr(Span found, String name) {
        if (found.isEmpty()) {
            throw new BadInputException(
                    name + " is nowhere " + (log ? "positive and " : "") + "finite, so there is nothing to draw.");
        }
        if (range != null && log && range.lower() <= 0) {
            throw new BadInputException("The range of a logarithmic picture must be positive: give values of " + name
                    + " itself, not their logarithms.");
        }
        return range == null ? found : new Span(shown(range.lower()), shown(range.upper()));
    }

    /** Refuses an option that would have no effect. */
    static void refuse(boolean given, String option, String picture) {
        if (given) {
            throw new BadInputException(option + " cannot be part of " + picture + ". Leave one of them out.");
        }
    }

    /** The shortest ends of the runs' paths that tell them apart. */
    List<String> names() throws IOException {
        List<List<String>> paths = new ArrayList<>();
        for (Path run : runs) {
            paths.add(List.of(run.getFileSystem(hadoop)
                    .makeQualified(run)
                    .toUri()
                    .getPath()
                    .split("/", -1)));
        }
        long distinct = paths.stream().distinct().count();
        return Stream.iterate(1, depth -> depth + 1)
                .map(depth -> paths.stream()
                        .map(path -> String.join("/", path.subList(Math.max(0, path.size() - depth), path.size())))
                        .toList())
                .filter(names -> names.stream().distinct().count() == distinct)
                .findFirst()
                .orElseThrow();
    }
}
