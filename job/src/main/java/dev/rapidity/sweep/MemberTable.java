package dev.rapidity.sweep;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.input.Entry;
import dev.rapidity.input.Faults;
import dev.rapidity.input.TomlFile;
import dev.rapidity.input.UserText;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** One member a row, under a header of keys, as a spreadsheet in any country saves it. */
record MemberTable(String name, List<String> keys, List<Line> rows, Set<String> carried) implements Plan.Variation {
    static final int MOST_BYTES = 4 << 20;

    private static final Pattern KEY = Pattern.compile("\\p{L}+\\.[\\p{L}_][\\p{L}0-9_]*");

    record Line(long number, List<String> cells) implements Serializable {
        boolean isHeader() {
            return !cell(0).startsWith("#")
                    && cells.stream()
                            .anyMatch(cell -> KEY.matcher(cell).matches()
                                    && !cell.matches("(?i).*\\.(csv|tsv|txt|xlsx?|ods|toml)"));
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    static MemberTable read(Configuration hadoop, Path file, Predicate<String> isName) throws IOException {
        return parse(UserText.read(hadoop, file, MOST_BYTES), Storage.shown(file), isName);
    }

    /** A column holds labels if its heading is no key, nor a name of the case that may have been meant as one. */
    static MemberTable parse(String text, String name, Predicate<String> isName) {
        char delimiter = delimiter(text, name);
        List<Line> lines = lines(text, delimiter, name).stream()
                .dropWhile(line -> !line.isHeader())
                .toList();
        if (lines.size() < 2) throw new BadInputException(name + " has no row under its header.");
        Line header = lines.get(0);
        List<Line> body = lines.subList(1, lines.size());
        List<Integer> columns = IntStream.range(0, header.cells().size())
                .filter(c -> !header.cell(c).isEmpty())
                .boxed()
                .toList();
        Set<String> carried = columns.stream()
                .map(header::cell)
                .filter(heading -> !heading.matches(".*[\\p{L}0-9]\\.[\\p{L}_].*") && !isName.test(heading))
                .collect(Collectors.toSet());
        CellCheck check = CellCheck.of(
                delimiter,
                body.stream()
                        .flatMap(line -> IntStream.range(0, line.cells().size())
                                .filter(c -> !carried.contains(header.cell(c)))
                                .mapToObj(line::cell))
                        .toList());
        Faults faults = new Faults();
        List<Line> rows = new ArrayList<>();
        for (Line line : body) {
            for (int c = 0; c < Math.max(line.cells().size(), header.cells().size()); c++) {
                if (carried.contains(header.cell(c))) continue;
                String place = name + ":" + line.number() + ": "
                        + (columns.contains(c) ? header.cell(c) : "column " + (c + 1));
                check.fault(line.cell(c), columns.contains(c)).ifPresent(fault -> faults.add(place + ": " + fault));
            }
            rows.add(new Line(line.number(), columns.stream().map(line::cell).toList()));
        }
        faults.throwIfAny();
        return new MemberTable(name, columns.stream().map(header::cell).toList(), rows, carried);
    }

    /** The one that cuts the header into the most keys. A table of one column has none. */
    private static char delimiter(String text, String name) {
        String header = text.lines()
                .filter(line -> new Line(
                                0,
                                Stream.of(line.split("[,;\t|]", -1))
                                        .map(cell -> plain(cell.replace("\"", "")))
                                        .toList())
                        .isHeader())
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(name + " has no header of keys, such as parameters.B0,physics.gamma."));
        return Stream.of('\u001f', '\t', ';', ',', '|')
                .max(Comparator.comparingInt(mark -> StringUtils.countMatches(header, mark)))
                .orElseThrow();
    }

    private static List<Line> lines(String text, char delimiter, String name) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                List<String> cells = row.stream().map(MemberTable::plain).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    lines.add(new Line(parser.getCurrentLineNumber(), cells));
                }
                if (lines.size() > Plan.MOST_MEMBERS + 1) {
                    throw new BadInputException(name
                            + String.format(
                                    Locale.ROOT, " has more rows than the limit of %,d members.", Plan.MOST_MEMBERS));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    name + " is no table: " + ExceptionUtils.getRootCause(e).getMessage() + ". Is a quote left open?",
                    e);
        }
        return lines;
    }

    /** Without the spaces around it, and the apostrophe by which a spreadsheet marks text. */
    private static String plain(String cell) {
        String stripped = StringUtils.strip(cell, " \t\u00a0\u202f\u200b");
        return stripped.matches("'[^']+") ? stripped.substring(1) : stripped;
    }

    @Override
    public int count() {
        return rows.size();
    }

    @Override
    public List<Entry> entries(int member) {
        Line row = rows.get(member);
        return IntStream.range(0, keys.size())
                .filter(c -> !carried.contains(keys.get(c)))
                .mapToObj(c -> new Entry(
                        keys.get(c),
                        TomlFile.value(CellCheck.withDecimalPoint(row.cell(c))),
                        name + ":" + row.number()))
                .toList();
    }

    @Override
    public Map<String, String> labels(int member) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (int c = 0; c < keys.size(); c++) {
            if (carried.contains(keys.get(c)))
                labels.merge(keys.get(c), rows.get(member).cell(c), (first, second) -> first + "; " + second);
        }
        return labels;
    }
}
