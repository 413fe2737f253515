package dev.rapidity.kernels.block;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that a flow has. Checkpoints store these names.
 *
 * @param planar whether the velocity and the field have no z component
 * @param cleaning whether it has ψ
 * @param movingAxes the number of axes if the mesh moves, else 0
 */
public record Columns(boolean magnetic, boolean planar, int movingAxes, List<String> tracers, boolean cleaning)
        implements Serializable {
    public static final int MOST_TRACERS = 16;

    /** Of a state as Java code holds it: (ρ, u, p, B), then the tracers. */
    public static final int MOST_ENTRIES = 8 + MOST_TRACERS;

    /** (ρ, u, p, B). Here x, y and z stand for the first, second and third axis of any geometry. */
    public static final List<String> PRIMITIVE = List.of("rho", "ux", "uy", "uz", "p", "bx", "by", "bz");

    private static final List<Parity> PARITY = List.of(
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

    public static final String ENERGY = CONSERVED.get(4);

    /** ψ, whose waves carry div B off. */
    public static final String PSI = "psi";

    /** J, as the discrete volume law advances it. */
    public static final String VOLUME = "volume";

    /** The position less that on the uniform grid. */
    public static final List<String> DISPLACEMENT = List.of("displacement_x", "displacement_y", "displacement_z");

    /** How the displacement is to change; a step takes a fraction of it. */
    public static final List<String> MOVE = List.of("move_x", "move_y", "move_z");

    public boolean moving() {
        return movingAxes > 0;
    }

    /** Whether this flow has an entry of a state. */
    public boolean has(int entry) {
        return entry < PRIMITIVE.size() + tracers.size()
                && (magnetic || entry < 5 || entry > 7)
                && !(planar && (entry == 3 || entry == 7));
    }

    /** Those of a state's entries that this flow has. */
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

    /** The column of each entry of a state, whether the flow has it or not. */
    public List<String> entries() {
        return Stream.concat(PRIMITIVE.stream(), tracers.stream().map(Columns::share))
                .toList();
    }

    public List<String> primitive() {
        return present(entries());
    }

    /** One for each of {@link #primitive}. */
    public List<Parity> parities() {
        return present(Stream.concat(PARITY.stream(), Collections.nCopies(tracers.size(), Parity.SCALAR).stream())
                .toList());
    }

    /** A tracer's X. */
    public static String share(String tracer) {
        return "tracer_" + tracer;
    }

    /** A tracer's J D X. */
    public static String mass(String tracer) {
        return "mass_" + tracer;
    }

    /** What the Runge-Kutta stages advance: the conserved values, those of the tracers, ψ, then the volume if the mesh moves. */
    public List<String> evolved() {
        List<String> names = new ArrayList<>(present(CONSERVED));
        tracers.forEach(tracer -> names.add(mass(tracer)));
        if (cleaning) names.add(PSI);
        if (moving()) names.add(VOLUME);
        return names;
    }

    /** The evolved and primitive columns of the gas and its field. */
    public List<String> flow() {
        return Stream.of(present(CONSERVED), present(PRIMITIVE), cleaning ? List.of(PSI) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    /** Those that a stage makes. */
    public List<String> updated() {
        return Stream.concat(evolved().stream(), primitive().stream()).toList();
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
