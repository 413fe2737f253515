package dev.rapidity.sampling;

import dev.rapidity.BadInputException;
import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.kernels.block.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * A quantity that follows from the state at a point.
 *
 * @param signed whether zero is the middle of its values, as for the component of a vector
 * @param columns those that it is computed from
 */
public record Field(String label, String symbol, boolean signed, List<Column> columns, Value value) {
    public static final Field RHO = stored("rho", "ρ", false, Column.RHO);

    public interface Value {
        /** From the values of the field's columns, which start at {@code state[at]}. */
        double of(double[] state, int at);
    }

    /** The state, then the derived fields. */
    public static List<Field> all(Contents contents) {
        List<Field> all = new ArrayList<>(List.of(RHO));
        for (Column column : contents.state().subList(1, contents.state().size())) {
            String label = contents.label(column);
            boolean magnetic = Column.FIELD.contains(column);
            boolean vector = magnetic || Column.VELOCITY.contains(column);
            all.add(stored(
                    label,
                    vector ? Geometry.symbol(magnetic ? StringUtils.capitalize(label) : label) : label,
                    vector,
                    column));
        }
        all.add(derived("lorentz", "W", (state, at) -> 1 / Math.sqrt(1 - dot(state, at + 1, at + 1))));
        all.add(derived("b", "|B|", (state, at) -> Math.sqrt(dot(state, at + 5, at + 5))));
        all.add(derived("magnetisation", "b²/ρ", (state, at) -> restFrameFieldSquared(state, at) / state[at]));
        all.add(derived("beta", "β", (state, at) -> 2 * state[at + 4] / restFrameFieldSquared(state, at)));
        all.add(derived("entropy", "s", (state, at) -> contents.gas().entropy(state[at], state[at + 4])));
        return all;
    }

    public static Field named(String name, Contents contents) {
        String label = name.strip().toLowerCase(Locale.ROOT).replace("magnetization", "magnetisation");
        List<Field> all = all(contents);
        return all.stream()
                .filter(field -> field.label.equalsIgnoreCase(label))
                .findAny()
                .orElseThrow(() -> new BadInputException("There is no field '" + name + "'. The fields are "
                        + all.stream().map(Field::label).collect(Collectors.joining(", ")) + "."));
    }

    public double of(double[] state, int at) {
        return value.of(state, at);
    }

    private static Field stored(String label, String symbol, boolean signed, Column column) {
        return new Field(label, symbol, signed, List.of(column), (state, at) -> state[at]);
    }

    private static Field derived(String label, String symbol, Value value) {
        return new Field(label, symbol, false, Column.FLOW, value);
    }

    /** b² = B²/W² + (v·B)². */
    private static double restFrameFieldSquared(double[] state, int at) {
        double along = dot(state, at + 1, at + 5);
        return dot(state, at + 5, at + 5) * (1 - dot(state, at + 1, at + 1)) + along * along;
    }

    private static double dot(double[] state, int a, int b) {
        return state[a] * state[b] + state[a + 1] * state[b + 1] + state[a + 2] * state[b + 2];
    }
}
