package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.fields.Fields;
import dev.rapidity.fields.Reduction;
import dev.rapidity.files.Storage;
import dev.rapidity.sampling.Field;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** What a picture is to show. {@link Plot} changes only copies of it. */
final class Request implements Cloneable, Serializable {
    enum Style {
        COLOURS,
        CONTOURS,
        SCHLIEREN,
        MESH
    }

    final Storage storage;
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

    @Nullable
    String left;

    @Nullable
    String lines;

    @Nullable
    String table;

    @Nullable
    Reduction reduction;

    List<Span> zoom = List.of();
    List<ColourMap> colours = List.of();
    Style style = Style.COLOURS;
    boolean exact;
    int levels;
    double contrast;
    boolean log;
    boolean mesh;
    boolean animated;

    Request(Configuration hadoop, Path run) {
        this.storage = new Storage(hadoop);
        this.runs = List.of(run);
    }

    Request copy() {
        try {
            return (Request) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    Configuration hadoop() {
        return storage.hadoop();
    }

    Fields fields(Snapshot of) {
        return new Fields(hadoop(), of);
    }

    Field field(Snapshot of) throws IOException {
        return field == null ? Field.RHO : fields(of).of(field);
    }

    /** A value as it is drawn. */
    double shown(double value) {
        double shown = log ? Math.log10(value) : value;
        return Double.isFinite(shown) ? shown : Double.NaN;
    }

    String shown(String symbol) {
        return log ? "log₁₀ " + symbol : symbol;
    }

    Span checked(Span found, String name) {
        if (found.isEmpty()) {
            throw new BadInputException(name + " is nowhere " + (log ? "positive and " : "") + "finite"
                    + (zoom.isEmpty() ? "" : " within the zoom") + ", so there is nothing to draw.");
        }
        return found;
    }

    /** The range that was asked for, or else this one, which the values were found to have. */
    Span rangeOr(Span found, String name) {
        checked(found, name);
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

    /** The varied keys of one sweep's members; else the shortest ends of the runs' paths that tell them apart. */
    List<String> names() throws IOException {
        Optional<List<String>> varied = Members.names(storage, runs);
        if (varied.isPresent()) return varied.get();
        List<List<String>> paths = new ArrayList<>();
        for (Path run : runs) {
            paths.add(List.of(
                    storage.files(run).makeQualified(run).toUri().getPath().split("/", -1)));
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
