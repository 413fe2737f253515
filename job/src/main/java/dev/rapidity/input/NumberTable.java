package dev.rapidity.input;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Two columns of numbers from a file as a spreadsheet or a stellar code saves it: with commas, semicolons, tabs or
 * spaces, a header that may be a comment, and Fortran's exponents.
 *
 * @param x rises
 */
@SuppressWarnings("ArrayRecordComponent") // It only hands them over.
public record NumberTable(double[] x, double[] y) {
    public static final int MOST_BYTES = 512 << 20;
    public static final int MOST_ROWS = 5_000_000;

    /** Fortran drops the letter from an exponent of three digits. */
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdDqQ]([-+]?\\d+)|([-+]\\d{3}))?");

    /** A spreadsheet's errors, such as #N/A and #DIV/0!, are no comments. */
    private static final Pattern COMMENT = Pattern.compile("^(?!#N/A|#[A-Z/0]+[!?])[#!%]+");

    private static final Pattern SPACES = Pattern.compile("[\\s\u00a0]+");

    /** A column is a name in the header, or a number from 1. With {@code positive}, both must be so. */
    public static NumberTable parse(String text, String name, Object xColumn, Object yColumn, boolean positive) {
        return new Reader(text.lines().toList(), name, List.of(xColumn, yColumn), positive).read();
    }

    private static final class Reader {
        private final List<String> lines;
        private final String name;
        private final List<Object> wanted;
        private final boolean positive;
        private final Faults faults = new Faults();
        private char delimiter;

        Reader(List<String> lines, String name, List<Object> wanted, boolean positive) {
            this.lines = lines;
            this.name = name;
            this.wanted = wanted;
            this.positive = positive;
        }

        NumberTable read() {
            // The last rows show the delimiter best: a title or a header may hold any sign.

            String last = IntStream.iterate(lines.size() - 1, n -> n >= 0, n -> n - 1)
                    .mapToObj(this::content)
                    .filter(line -> line.matches(".*\\d.*"))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(name + " has no row of numbers."));
            delimiter = last.contains(";")
                    ? ';'
                    : last.contains("|")
                            ? '|'
                            : last.matches(".*\\d,\\d.*\t.*|.*[^,]\t.*\\d,\\d.*")
                                    ? '\t'
                                    : last.contains(",") ? ',' : ' ';
            int header = wanted.stream().anyMatch(String.class::isInstance) ? header() : -1;
            List<String> names = header < 0 ? List.of() : names(header);
            int[] columns = wanted.stream()
                    .mapToInt(
                            column -> column instanceof Number number ? number.intValue() - 1 : indexOf(names, column))
                    .toArray();
            return rows(header, names.size(), columns);
        }

        private int header() {
            for (int n = 0; n < Math.min(lines.size(), 10_000); n++) {
                List<String> names = names(n);
                int width = IntStream.range(n + 1, lines.size())
                        .mapToObj(this::content)
                        .filter(line -> !line.isEmpty())
                        .findFirst()
                        .map(line -> cells(line).size())
                        .orElse(0);
                boolean fits = names.size() == width
                        || (delimiter != ' '
                                && !COMMENT.matcher(lines.get(n).strip()).find());
                if (fits && wanted.stream().allMatch(column -> column instanceof Number || indexOf(names, column) >= 0))
                    return n;
            }
            String found = IntStream.range(0, lines.size())
                    .takeWhile(n -> !isNumbers(n))
                    .filter(n -> !lines.get(n).isBlank())
                    .boxed()
                    .reduce((a, b) -> b)
                    .map(n -> " The line above its numbers is "
                            + Spelling.quoted(lines.get(n).strip()) + ".")
                    .orElse("");
            throw new BadInputException(name + " has no header with the columns "
                    + wanted.stream()
                            .map(column -> Spelling.quoted(column.toString()))
                            .collect(Collectors.joining(" and "))
                    + " over as many columns of numbers." + found
                    + " A column may also be given by its number, from 1.");
        }

        private NumberTable rows(int header, int named, int[] columns) {
            DoubleStream.Builder x = DoubleStream.builder();
            DoubleStream.Builder y = DoubleStream.builder();
            int count = 0;
            int width = 0;
            double before = 0;
            double direction = 0;
            for (int n = header + 1; n < lines.size() && !faults.isFull(); n++) {
                List<String> cells = cells(content(n));
                if (cells.stream().allMatch(String::isEmpty)) continue;
                // Above the first row may stand a title, a header or units.

                if (count == 0
                        && cells.stream().allMatch(cell -> Double.isNaN(number(cell)) && !cell.matches("[-+.]?\\d.*")))
                    continue;
                String place = name + ":" + (n + 1) + ": ";
                if (count == 0) width = delimiter == ',' && named > 0 ? Math.min(named, cells.size()) : cells.size();
                if (delimiter == ' '
                        ? cells.size() != width
                        : delimiter == ','
                                && cells.stream().skip(Math.max(width, named)).anyMatch(cell -> !cell.isEmpty())) {
                    faults.add(place + "It has " + cells.size() + " columns, and the table has " + width + ".");
                }
                double here = cell(cells, columns[0], place);
                x.add(here + 0.0);
                y.add(cell(cells, columns[1], place));
                if (count > 0 && here == before) faults.add(place + "It repeats " + here + " from the row before.");
                if (count > 0 && (here - before) * direction < 0)
                    faults.add(place + here + " is out of order: the rows before it "
                            + (direction > 0 ? "rise." : "fall."));
                if (count > 0 && direction == 0) direction = Math.signum(here - before);
                before = here;
                if (++count > MOST_ROWS)
                    throw new BadInputException(
                            name + String.format(Locale.ROOT, " has more rows than the limit of %,d.", MOST_ROWS));
            }
            if (count < 2) faults.add(name + " needs at least two rows of numbers.");
            faults.throwIfAny();
            NumberTable table = new NumberTable(x.build().toArray(), y.build().toArray());
            if (direction < 0) Stream.of(table.x, table.y).forEach(ArrayUtils::reverse);
            return table;
        }

        private double cell(List<String> cells, int column, String place) {
            String cell = column < cells.size() ? cells.get(column) : "";
            double value = number(cell);
            if (cell.isEmpty()) {
                faults.add(place + "Column " + (column + 1) + " is empty.");
            } else if (!Double.isFinite(value)) {
                faults.add(place + Spelling.quoted(cell) + " is not a finite number.");
            } else if (positive && value <= 0) {
                faults.add(place + Spelling.quoted(cell) + " has no logarithm. Remove the row, or `log = true`.");
            }
            return value;
        }

        /** NaN if it is none. */
        private static double number(String cell) {
            Matcher number = NUMBER.matcher(StringUtils.replaceChars(cell, ",−–'", ".--"));
            if (!number.matches()) return Double.NaN;
            return Double.parseDouble(number.group(1) + "e"
                    + Objects.requireNonNullElse(number.group(2), Objects.requireNonNullElse(number.group(3), "0")));
        }

        private boolean isNumbers(int line) {
            return cells(content(line)).stream().anyMatch(cell -> !Double.isNaN(number(cell)));
        }

        private String content(int line) {
            String text = lines.get(line).strip();
            return COMMENT.matcher(text).find()
                    ? ""
                    : StringUtils.substringBefore(text, " #").strip();
        }

        private List<String> names(int line) {
            return cells(
                    COMMENT.matcher(lines.get(line).strip()).replaceFirst("").strip());
        }

        private static int indexOf(List<String> names, Object column) {
            String word = column.toString().strip();
            return names.contains(word)
                    ? names.indexOf(word)
                    : IntStream.range(0, names.size())
                            .filter(n -> names.get(n).equalsIgnoreCase(word))
                            .findFirst()
                            .orElse(-1);
        }

        private List<String> cells(String line) {
            if (line.contains("\"")) {
                try (CSVParser parser = CSVParser.parse(
                        delimiter == ' ' ? SPACES.matcher(line).replaceAll(" ") : line,
                        CSVFormat.DEFAULT
                                .builder()
                                .setDelimiter(delimiter)
                                .setIgnoreSurroundingSpaces(delimiter != ' ')
                                .get())) {
                    return parser.getRecords().get(0).stream()
                            .map(String::strip)
                            .toList();
                } catch (IOException | UncheckedIOException e) {
                    return List.of(line);
                }
            }
            return Stream.of(
                            delimiter == ' '
                                    ? SPACES.split(line, -1)
                                    : StringUtils.splitPreserveAllTokens(line, delimiter))
                    .map(cell -> StringUtils.strip(cell, " \t\u00a0"))
                    .toList();
        }
    }
}
