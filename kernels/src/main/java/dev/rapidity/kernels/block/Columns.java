package dev.rapidity.kernels.block;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The columns that a flow has. Checkpoints store these names.
 *
 * @param planar whether the velocity and the field have no z component
 * @param movingAxes the number of axes if the mesh moves, else 0
 */
public record Columns(boolean magnetic, boolean planar, int movingAxes) implements Serializable {
    /** (ρ, u, p, B) */
    public static final List<String> PRIMITIVE = List.of("rho", "ux", "uy", "uz", "p", "bx", "by", "bz");

    public static final List<Parity> PARITY = List.of(
            Parity.SCALAR,
            Parity.velocity(0),
            Parity.velocity(1),
            Parity.velocity(2),
            Parity.SCALAR,
            Parity.field(0),
            Parity.field(1),
            Parity.field(2));

    /** J (D, m, E, B) */
    public static final List<String> CONSERVED =
            List.of("mass", "momentum_x", "momentum_y", "momentum_z", "energy", "field_x", "field_y", "field_z");

    /** J, as the discrete volume law advances it. */
    public static final String VOLUME = "volume";

    /** The position less that on the uniform grid. */
    public static final List<String> DISPLACEMENT = List.of("displacement_x", "displacement_y", "displacement_z");

    /** How the displacement is to change; a step takes a fraction of it. */
    public static final List<String> MOVE = List.of("move_x", "move_y", "move_z");

    public boolean moving() {
        return movingAxes > 0;
    }

    /** Whether this flow has an entry of {@link #PRIMITIVE} and {@link #CONSERVED}. */
    public boolean has(int entry) {
        return (magnetic || entry < 5) && !(planar && (entry == 3 || entry == 7));
    }

    /** Those of eight entries that this flow has. */
    public <T> List<T> present(List<T> entries) {
        return IntStream.range(0, entries.size())
                .filter(this::has)
                .mapToObj(entries::get)
                .toList();
    }

    /** Eight entries: {@code present} of 0, 1, ... for those that this flow has. */
    public <T> List<T> all(IntFunction<T> present, T absent) {
        List<T> entries = new ArrayList<>();
        for (int entry = 0, count = 0; entry < PRIMITIVE.size(); entry++) {
            entries.add(has(entry) ? present.apply(count++) : absent);
        }
        return entries;
    }

    public List<String> primitive() {
        return present(PRIMITIVE);
    }

    /** What the Runge-Kutta stages advance: the conserved values, then the volume if the mesh moves. */
    public List<String> evolved() {
        List<String> names = new ArrayList<>(present(CONSERVED));
        if (moving()) names.add(VOLUME);
        return names;
    }

    public List<String> displacement() {
        return DISPLACEMENT.subList(0, movingAxes);
    }

    public List<String> move() {
        return MOVE.subList(0, movingAxes);
    }

    /** All that one step hands to the next. */
    public List<String> state() {
        List<String> names = evolved();
        names.addAll(primitive());
        names.addAll(displacement());
        return names;
    }
}
