package dev.rapidity.sweep;

import dev.rapidity.formula.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the cells of a table that a spreadsheet may have changed, or that could mean two things.
 *
 * @param commas whether some cell clearly has a decimal comma
 * @param points likewise a decimal point
 */
record CellCheck(char delimiter, boolean commas, boolean points) {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?\\d*,\\d+([eEdD][-+−]?\\d+)?");

    /** 1,000 or 1.000: one, or a thousand. */
    private static final Pattern GROUPED = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** What a spreadsheet makes of 4/3. */
    private static final Pattern DATE =
            Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{2,4}|\\d{1,2}[-. ]+\\p{L}{3,4}\\.?");

    static CellCheck of(char delimiter, List<String> cells) {
        List<String> clear =
                cells.stream().filter(GROUPED.asMatchPredicate().negate()).toList();
        return new CellCheck(
                delimiter,
                clear.stream().anyMatch(DECIMAL_COMMA.asMatchPredicate()),
                clear.stream().anyMatch(cell -> cell.matches(".*\\d\\.\\d.*")));
    }

    static String withDecimalPoint(String cell) {
        return DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
    }

    Optional<String> fault(String cell, boolean underKey) {
        if (!cell.isEmpty()) return doubt(cell, underKey).map(doubt -> Spelling.quoted(cell) + " " + doubt);
        return underKey
                ? Optional.of("The cell is empty. Every member needs a value for every key.")
                : Optional.empty();
    }

    private Optional<String> doubt(String cell, boolean underKey) {
        if (!underKey) {
            return Optional.of("has no key above it. Is it half of a list, or of a number with a decimal comma?"
                    + " Put those in quotes.");
        }
        boolean unclear = cell.contains(",") ? !commas || points : commas || (delimiter == ';' && !points);
        if (GROUPED.matcher(cell).matches() && unclear) {
            return Optional.of("may have a decimal mark or a thousands separator."
                    + " Add a zero after the decimals, or remove the separator.");
        }
        if (cell.matches("\\([\\d.,]+\\)")) {
            return Optional.of("may be a spreadsheet's way to show a negative number. Write it without brackets.");
        }
        if (DATE.matcher(cell).matches()) {
            return Optional.of("looks like a date that a spreadsheet made of a number."
                    + " Format the column as text, and type it again.");
        }
        return Optional.empty();
    }
}
