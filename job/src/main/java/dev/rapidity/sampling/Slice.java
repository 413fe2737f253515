package dev.rapidity.sampling;

import dev.rapidity.BadInputException;
import dev.rapidity.store.Domain;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The plane on which one coordinate has a given value, written {@code y=0}. */
public record Slice(int axis, double position) {
    static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?";
    private static final Pattern FORM = Pattern.compile("([xyz])=(" + NUMBER + ")");

    public static Slice parse(String text) {
        Matcher form = FORM.matcher(plain(text));
        if (!form.matches()) {
            throw new BadInputException("'" + text + "' is no plane. Write an axis and a number, as in y=0.5.");
        }
        return new Slice(form.group(1).charAt(0) - 'x', Double.parseDouble(form.group(2)));
    }

    /** Across z through the middle of the box; in two dimensions, the whole box. */
    public static Slice middle(Domain grid) {
        return new Slice(2, (grid.axis(2).lower() + grid.axis(2).upper()) / 2);
    }

    /** Without spaces, capitals, or the minus sign of a typeset page. */
    static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replaceAll("\\s*([=,:])\\s*", "$1")
                .strip();
    }

    public static String axisName(int axis) {
        return "xyz".substring(axis, axis + 1);
    }

    /** The first or the second of the two axes that lie in the plane. */
    public int along(int which) {
        return which < axis ? which : which + 1;
    }

    public Slice requireWithin(Domain grid) {
        Domain.Axis range = grid.axis(axis);
        if (axis >= grid.dimensions()) {
            throw new BadInputException("A " + grid.dimensions() + "D run has no axis " + axisName(axis) + ".");
        }
        if (!(range.lower() <= position && position <= range.upper())) {
            throw new BadInputException(axisName(axis) + " = " + position + " lies outside the run's box, where "
                    + axisName(axis) + " goes from " + range.lower() + " to " + range.upper() + ".");
        }
        return this;
    }
}
