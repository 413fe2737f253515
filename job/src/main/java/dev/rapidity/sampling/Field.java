package dev.rapidity.sampling;

import dev.rapidity.BadInputException;
import dev.rapidity.store.Column;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A quantity that follows from the state at a point. The first eight are the state, in the order of its columns. */
public enum Field {
    RHO("ρ"),
    VX("vx"),
    VY("vy"),
    VZ("vz"),
    P("p"),
    BX("Bx"),
    BY("By"),
    BZ("Bz"),
    LORENTZ("W"),
    B("|B|"),
    MAGNETISATION("b²/ρ"),
    BETA("β"),
    ENTROPY("s");

    public static final List<Field> DERIVED = List.of(LORENTZ, B, MAGNETISATION, BETA, ENTROPY);

    private final String symbol;

    Field(String symbol) {
        this.symbol = symbol;
    }

    public static Field named(String name) {
        String label = name.strip().toLowerCase(Locale.ROOT).replace("magnetization", "magnetisation");
        return Arrays.stream(values())
                .filter(field -> field.label().equals(label))
                .findAny()
                .orElseThrow(() -> new BadInputException("There is no field '" + name + "'. The fields are "
                        + Arrays.stream(values()).map(Field::label).collect(Collectors.joining(", ")) + "."));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String symbol() {
        return symbol;
    }

    /** Whether zero is the middle of the field's values, as for the component of a vector. */
    public boolean signed() {
        return List.of(VX, VY, VZ, BX, BY, BZ).contains(this);
    }

    /** The columns that the field is computed from. */
    public List<Column> columns() {
        return DERIVED.contains(this) ? Column.STATE : List.of(Column.valueOf(name()));
    }

    /** The field's value, from those of its columns, which start at {@code state[at]}. */
    public double of(double[] state, int at, double gamma) {
        return switch (this) {
            case LORENTZ -> 1 / Math.sqrt(1 - dot(state, at + 1, at + 1));
            case B -> Math.sqrt(dot(state, at + 5, at + 5));
            case MAGNETISATION -> restFrameFieldSquared(state, at) / state[at];
            case BETA -> 2 * state[at + 4] / restFrameFieldSquared(state, at);
            case ENTROPY -> Math.log(state[at + 4]) - gamma * Math.log(state[at]);
            default -> state[at];
        };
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
