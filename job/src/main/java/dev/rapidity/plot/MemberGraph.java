package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.FormulaException;
import dev.rapidity.formula.Scope;
import dev.rapidity.formula.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.hadoop.fs.Path;

/** A column of a sweep's members.csv against a varied key, with a curve for each value of its other keys. */
final class MemberGraph {
    private static final int MOST_CURVES = 20;

    private MemberGraph() {}

    static Scene of(Request request, String column, String key) throws IOException {
        Members table = Members.of(request.storage, request.runs.get(0))
                .filter(found -> request.runs.size() == 1)
                .orElseThrow(() ->
                        new BadInputException("A graph by a key needs one sweep's directory, with its members.csv."));
        Path file = table.file();
        List<String> names = table.columns();
        List<CSVRecord> rows = table.finished();
        String x = named(key, names, file);
        String y = named(column, names, file);
        List<String> others =
                table.keys().stream().filter(name -> !name.equals(x)).toList();
        Map<String, List<CSVRecord>> groups = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Members.described(row, others), LinkedHashMap::new, Collectors.toList()));

        // Random members share no values, and are drawn as dots.

        boolean scattered = groups.size() > MOST_CURVES || (groups.size() == rows.size() && rows.size() > 1);
        List<Curve> curves = new ArrayList<>();
        (scattered ? Map.of("", rows) : groups).forEach((name, members) -> {
            List<double[]> points = new ArrayList<>();
            members.stream()
                    .map(row -> new double[] {number(row, x), request.shown(number(row, y))})
                    .sorted(Comparator.comparingDouble(point -> point[0]))
                    .forEach(point -> {
                        points.add(point);
                        if (scattered) points.add(new double[] {point[0], Double.NaN});
                    });
            curves.add(new Curve(
                    name,
                    points.stream().mapToDouble(point -> point[0]).toArray(),
                    points.stream().mapToDouble(point -> point[1]).toArray()));
        });
        Span across = curves.stream()
                .map(Curve::xSpan)
                .reduce(Span::union)
                .orElseThrow()
                .opened()
                .padded(0.04);
        Request dotted = request.copy();
        dotted.mesh = true;
        return Graphs.scene(
                dotted,
                curves,
                new Scale(Members.shortened(x), across),
                y,
                y,
                request.names().get(0));
    }

    private static String named(String wanted, List<String> names, Path file) {
        return Stream.concat(
                        names.stream().filter(name -> Members.shortened(name).equals(wanted)),
                        names.stream().filter(wanted.strip()::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Storage.shown(file) + " has no column '" + wanted
                        + "'. Its columns are " + String.join(", ", names) + "."));
    }

    /** A cell may be a constant formula, such as 4/3, or a list, whose first entry counts. */
    private static double number(CSVRecord row, String column) {
        String cell = row.get(column).replaceFirst("^'", "").replaceAll("^\\[([^,\\]]*).*", "$1");
        try {
            return cell.matches("NaN|-?Infinity|")
                    ? Double.NaN
                    : new Scope(List.of(), Map.of(), Map.of())
                            .check(Formula.parse(cell))
                            .orElseThrow();
        } catch (FormulaException e) {
            throw new BadInputException(
                    column + " = " + Spelling.quoted(cell) + " is no number, so it cannot be an axis.", e);
        }
    }
}
