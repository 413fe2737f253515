package dev.rapidity.input;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Spelling;
import java.io.Serializable;
import org.apache.commons.lang3.StringUtils;

/**
 * A key and its value as written.
 *
 * @param key dotted
 * @param value a Long, Double, String, Boolean or a list or a map of values
 * @param place the file and line, or the flag
 */
public record Entry(String key, Object value, String place) implements Serializable {
    /** From KEY=VALUE. */
    public static Entry override(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(
                    "--set " + Spelling.quoted(assignment) + ": write KEY=VALUE, as in time.end=2.");
        }
        return new Entry(
                assignment.substring(0, equals).strip(), TomlFile.value(assignment.substring(equals + 1)), "--set");
    }

    /** The start of a message about it. */
    public String where() {
        return place + ": " + StringUtils.abbreviate(key.replaceAll("\\p{Cntrl}", " "), 80);
    }
}
