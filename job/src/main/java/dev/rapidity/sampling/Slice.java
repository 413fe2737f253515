package dev.rapidity.sampling;

import dev.rapidity.BadInputException;
import dev.rapidity.store.Domain;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The plane on which one coordinate has a given value, written {@code y=0}. */
public record Slice(int axis, double position) {
    private static final String DECIMAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?";

    /** A number, or an angle such as 3*pi/4. */
    static final String NUMBER = "[-+]?(?:" + DECIMAL + "|(?:" + DECIMAL + "\\*)?pi(?:/" + DECIMAL + ")?)";

    private static final Pattern FORM = Pattern.compile("([a-z]+)=(" + NUMBER + ")");

    /** Reads a plane within a box. */
    public static Slice parse(String text, Domain grid) {
        Matcher form = FORM.matcher(plain(text));
        if (!form.matches() || !grid.geometry().axes().contains(form.group(1))) {
            throw new BadInputException(
                    "'" + text + "' is no plane. Write an axis and a number, as in " + grid.name(1) + "=0.5.");
        }
        return new Slice(grid.geometry().axes().indexOf(form.group(1)), number(form.group(2))).requireWithin(grid);
    }

    /** Reads two rising numbers, as in 0:1.5. */
    public static List<Double> range(String text) {
        String plain = plain(text);
        List<Double> ends = plain.matches(NUMBER + ":" + NUMBER)
                ? Stream.of(plain.split(":", -1)).map(Slice::number).toList()
                : List.of();
        if (ends.isEmpty() || !(ends.get(0) < ends.get(1)) || !Double.isFinite(ends.get(1) - ends.get(0)))
            throw new BadInputException("'" + text + "' is no range. Write a number and a larger one, as in 0:1.5.");
        return ends;
    }

    static double number(String text) {
        String[] parts = text.split("\\*?pi/?", -1);
        if (parts.length == 1) return Double.parseDouble(text);
        return Double.parseDouble(parts[0].matches("[-+]?") ? parts[0] + "1" : parts[0])
                * Math.PI
                / (parts[1].isEmpty() ? 1 : Double.parseDouble(parts[1]));
    }

    /** Across the third axis through the middle of the box; in two dimensions, the whole box. */
    public static Slice middle(Domain grid) {
        return new Slice(2, (grid.axis(2).lower() + grid.axis(2).upper()) / 2);
    }

    /** Without spaces, capitals, or the minus sign of a typeset page. */
    static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace("θ", "theta")
                .replace("φ", "phi")
                .replace("π", "pi")
                .replaceAll("\\s*([=,:])\\s*", "$1")
                .strip();
    }

    /** The first or the second of the two axes that lie in the plane. */
    public int along(int which) {
        return which < axis ? which : which + 1;
    }

    public Slice requireWithin(Domain grid) {
        Domain.Axis range = grid.axis(axis);
        if (axis >= grid.dimensions()) {
            throw new BadInputException("A " + grid.dimensions() + "D run has no axis " + grid.name(axis) + ".");
        }
        if (!(range.lower() <= position && position <= range.upper())) {
            throw new BadInputException(grid.name(axis) + " = " + position + " lies outside the run's box, where "
                    + grid.name(axis) + " goes from " + range.lower() + " to " + range.upper() + ".");
        }
        return this;
    }
}
