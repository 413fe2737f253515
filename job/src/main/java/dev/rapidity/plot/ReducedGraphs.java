package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.fields.Reduction;
import dev.rapidity.fields.Reduction.Kind;
import dev.rapidity.fields.Slabs;
import dev.rapidity.fields.Table;
import dev.rapidity.sampling.Field;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Profiles, histograms and spectra, with a curve for each run. */
final class ReducedGraphs {
    private ReducedGraphs() {}

    static Scene of(Request given, Reduction reduction, List<Snapshot> snapshots) throws IOException {
        Request.refuse(
                given.cut != null
                        || given.slice != null
                        || given.mesh
                        || given.exact
                        || given.style != Request.Style.COLOURS,
                "A cut, a plane, the mesh or an exact solution",
                "a reduction's graph");
        Request.refuse(
                given.table != null && reduction.isLogarithmic(),
                "A table",
                "a graph with a logarithmic horizontal axis");
        Request request = given.copy();
        boolean spectrum = reduction.kind() == Kind.SPECTRUM;
        request.log |= spectrum;
        DoubleUnaryOperator across = reduction.isLogarithmic() ? Math::log10 : x -> x;
        request.zoom = given.zoom.stream()
                .map(span -> new Span(across.applyAsDouble(span.lower()), across.applyAsDouble(span.upper())))
                .toList();
        if (request.zoom.stream().anyMatch(span -> !Double.isFinite(span.length())))
            throw new BadInputException("The zoom of a logarithmic axis must be positive.");
        String text = Objects.requireNonNullElse(request.field, "rho");
        List<String> names = request.names();
        List<Curve> curves = new ArrayList<>();
        for (int n = 0; n < snapshots.size(); n++) {
            Table table = reduction.table(new Slabs(request.storage, snapshots.get(n)), text);
            List<double[]> points = reduction.kind() == Kind.HISTOGRAM
                    ? steps(table)
                    : spectrum ? wholeShells(table, snapshots.get(n).grid()) : table.columns();
            // The round-off of empty shells would take most of the height.
            double floor = spectrum ? 1e-24 * Span.of(points.get(1)).upper() : Double.NEGATIVE_INFINITY;
            curves.add(new Curve(
                    names.get(n),
                    Arrays.stream(points.get(0)).map(across).toArray(),
                    Arrays.stream(points.get(1))
                            .map(y -> request.shown(Math.max(floor, y)))
                            .toArray()));
        }
        Field field = request.field(snapshots.get(0));
        String x = spectrum
                ? "k"
                : request.fields(snapshots.get(0)).of(reduction.by()).symbol();
        String y = spectrum
                ? "power of " + (Reduction.isVector(text) ? text : field.symbol())
                : reduction.kind() == Kind.PROFILE ? "mean " + field.symbol() : "∫ " + field.symbol() + " dV in a bin";
        Span reach = curves.stream().map(Curve::xSpan).reduce(Span::union).orElseThrow();
        String times = snapshots.stream()
                .map(snapshot -> Scale.written(snapshot.time()))
                .distinct()
                .collect(Collectors.joining(", ", "t = ", ""));
        return Graphs.scene(
                request,
                curves,
                new Scale(
                        reduction.isLogarithmic() ? "log₁₀ " + x : x,
                        request.checked(reach, x).opened()),
                field.label(),
                y,
                names.size() == 1 ? names.get(0) + ",  " + times : times);
    }

    /** Each bin from its lower edge to its upper one. */
    private static List<double[]> steps(Table bins) {
        return List.of(
                IntStream.range(0, 2 * bins.rows())
                        .mapToDouble(n -> bins.columns().get(n % 2)[n / 2])
                        .toArray(),
                IntStream.range(0, 2 * bins.rows())
                        .mapToDouble(n -> bins.columns().get(2)[n / 2])
                        .toArray());
    }

    /** Beyond the shortest wave of an axis a shell holds only the corners' few modes. */
    private static List<double[]> wholeShells(Table shells, Domain grid) {
        double most = grid.axes().stream()
                .mapToDouble(axis -> Math.PI * axis.points() / axis.length())
                .min()
                .orElseThrow();
        int count = (int) Arrays.stream(shells.columns().get(0))
                .filter(k -> k <= most * (1 + 1e-9))
                .count();
        return shells.columns().stream()
                .map(column -> Arrays.copyOf(column, count))
                .toList();
    }
}
