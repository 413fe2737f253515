package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.input.NumberTable;
import dev.rapidity.input.UserText;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.sampling.Cut;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Resampler;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Pictures with a curve for each run: along a cut, along a one-dimensional run, or over time. */
final class Graphs {
    private static final int MOST_POINTS = 100_000;

    private Graphs() {}

    static Scene cuts(Request request, List<Snapshot> snapshots) throws IOException {
        Snapshot first = snapshots.get(0);
        Request.refuse(request.style != Request.Style.COLOURS || request.slice != null, "A plane", "a line's graph");
        Request.refuse(request.mesh && request.cut != null, "The mesh", "a cut");
        if (snapshots.stream()
                .anyMatch(s -> s.grid().dimensions() != first.grid().dimensions()
                        || s.grid().geometry() != first.grid().geometry())) {
            throw new BadInputException("Runs of different dimensions or geometries cannot share a cut.");
        }
        List<String> times =
                snapshots.stream().map(s -> "t = " + Scale.written(s.time())).toList();
        boolean sameTime = times.stream().distinct().count() == 1;
        List<String> names = request.names();
        Cut cut = Cut.parse(request.cut == null ? "diagonal" : request.cut, first.grid());
        List<Curve> curves = new ArrayList<>();
        for (int n = 0; n < snapshots.size(); n++) {
            String name = sameTime ? names.get(n) : names.get(n) + ", " + times.get(n);
            curves.add(
                    request.cut == null
                            ? ownPoints(request, snapshots.get(n), name)
                            : along(Cut.parse(request.cut, snapshots.get(n).grid()), request, snapshots.get(n), name));
        }
        List<String> title = new ArrayList<>(names.size() == 1 ? names : List.of());
        title.addAll(sameTime ? times.subList(0, 1) : List.of());
        title.addAll(request.cut == null ? List.of() : List.of("along " + request.cut));
        Span reach = curves.stream().map(Curve::xSpan).reduce(Span::union).orElseThrow();
        Scale horizontal = new Scale(
                Geometry.symbol(first.grid().name(cut.leadingAxis())),
                request.cut == null ? reach.union(Span.of(first.grid().axis(0))) : reach);
        Field field = request.field(first);
        if (request.exact) {
            Places places = cut.places();
            curves.add(new Curve(
                    "exact",
                    coordinates(cut),
                    Arrays.stream(request.fields(first).exact(field, places))
                            .map(request::shown)
                            .toArray(),
                    true));
        }
        return scene(request, curves, horizontal, field.label(), field.symbol(), String.join(",  ", title));
    }

    static Scene history(Request request, String column) throws IOException {
        Request.refuse(
                request.field != null || request.mesh || request.style != Request.Style.COLOURS,
                "A field or the mesh",
                "a history");
        Request.refuse(
                request.cut != null || request.slice != null || request.exact || request.reduction != null,
                "A cut, a slice, a reduction or an exact solution",
                "a history");
        Request.refuse(request.time != null || request.animated, "A time or an animation", "a history");
        if (request.by != null) return MemberGraph.of(request, column, request.by);
        String label = column.strip();
        List<String> names = request.names();
        List<Curve> curves = new ArrayList<>();
        for (int n = 0; n < names.size(); n++) {
            curves.add(overTime(request, new Path(request.runs.get(n), "history.csv"), label, names.get(n)));
        }
        Span times = curves.stream().map(Curve::xSpan).reduce(Span::union).orElseThrow();
        String title = names.size() == 1 ? names.get(0) : "";
        return scene(request, curves, new Scale("t", times.opened()), label, label, title);
    }

    static Scene scene(Request request, List<Curve> curves, Scale horizontal, String name, String symbol, String title)
            throws IOException {
        Request.refuse(
                request.left != null || request.lines != null || !request.colours.isEmpty(),
                "A second field, lines or a colour map",
                "a graph");
        if (request.zoom.size() > 1)
            throw new BadInputException("A graph's zoom is one range, as in 0.2:0.8. Its upright axis takes a range.");
        Scale across = request.zoom.isEmpty() ? horizontal : new Scale(horizontal.label(), request.zoom.get(0));
        List<Curve> all = new ArrayList<>(curves);
        if (request.table != null) all.add(table(request, request.table, horizontal.label(), name));
        return new Scene(
                List.of(all.stream()
                        .map(curve -> curve.ySpan(across.span()))
                        .reduce(Span::union)
                        .orElseThrow()),
                found -> {
                    Span span = request.rangeOr(found.get(0), name).opened().padded(request.range == null ? 0.04 : 0);
                    return Curve.graph(all, across, new Scale(request.shown(symbol), span), request.mesh, title);
                });
    }

    /** The columns that have the names of the graph's axes. The first stands in for the horizontal one, and of only two the second for the other. */
    private static Curve table(Request request, String name, String x, String y) throws IOException {
        Path file = request.storage.input(name);
        String text = UserText.read(request.hadoop(), file, NumberTable.MOST_BYTES);
        String across = x.equals("θ") ? "theta" : x.equals("φ") ? "phi" : x.equals("t") ? "time" : x;
        boolean twoColumns = text.strip()
                .lines()
                .reduce((earlier, later) -> later)
                .orElse("")
                .strip()
                .matches("[^\\s,;]+[\\s,;]+[^\\s,;]+|[^;]+;[^;]+");
        NumberTable table = NumberTable.parse(
                text,
                Storage.shown(file),
                twoColumns || !isNamed(text, across) ? 1L : across,
                twoColumns ? 2L : y,
                false);
        return new Curve(
                file.getName(),
                table.x(),
                Arrays.stream(table.y()).map(request::shown).toArray(),
                true);
    }

    private static boolean isNamed(String table, String column) {
        return Pattern.compile("(?i)(?<![\\w.])" + Pattern.quote(column) + "(?!\\w)")
                .matcher(table)
                .find();
    }

    private static double[] coordinates(Cut cut) {
        Places places = cut.places();
        return IntStream.range(0, places.count())
                .mapToDouble(n -> places.coordinate(cut.leadingAxis(), n))
                .toArray();
    }

    private static Curve along(Cut cut, Request request, Snapshot snapshot, String name) throws IOException {
        double[] values =
                Resampler.sampleFields(request.hadoop(), snapshot, List.of(request.field(snapshot)), cut.places())[0];
        return new Curve(
                name,
                coordinates(cut),
                Arrays.stream(values).map(request::shown).toArray());
    }

    /** The points of a one-dimensional run; of a periodic one, their images in the box. */
    private static Curve ownPoints(Request request, Snapshot snapshot, String name) throws IOException {
        Domain.Axis axis = snapshot.grid().axis(0);
        Field field = request.field(snapshot);
        int every = (axis.points() - 1) / MOST_POINTS + 1;
        List<double[]> points = new ArrayList<>();
        Field.scan(request.hadoop(), snapshot, List.of(field), (i, j, k, values) -> {
            if (i % every == 0) points.add(new double[] {axis.wrapped(values[0]), request.shown(values[3])});
        });
        points.sort(Comparator.comparingDouble(point -> point[0]));
        return new Curve(
                name,
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    private static Curve overTime(Request request, Path file, String column, String name) throws IOException {
        FileSystem files = request.storage.files(file);
        if (!files.exists(file)) {
            throw new BadInputException(file + " does not exist. Give a run's directory, the --out of `rapidity run`.");
        }
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        try (Reader text = new InputStreamReader(files.open(file), StandardCharsets.UTF_8);
                CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(text)) {
            String own = rows.getHeaderNames().stream()
                    .filter(column::equalsIgnoreCase)
                    .findAny()
                    .orElse(column);
            if (!rows.getHeaderNames().containsAll(List.of("time", own))) {
                throw new BadInputException(file + " has no column '" + column + "'. Its columns are "
                        + String.join(", ", rows.getHeaderNames()) + ".");
            }
            for (CSVRecord row : rows) {
                // A run that is under way may have written half a row.
                if (row.isConsistent()) {
                    times.add(Double.parseDouble(row.get("time")));
                    values.add(request.shown(Double.parseDouble(row.get(own))));
                }
            }
        } catch (NumberFormatException e) {
            throw new BadInputException(file + " holds a cell that is no number. " + e.getMessage(), e);
        }
        return new Curve(name, times.build().toArray(), values.build().toArray());
    }
}
