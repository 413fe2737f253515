package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Curve;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.FormulaException;
import dev.rapidity.formula.Scope;
import dev.rapidity.formula.Spelling;
import dev.rapidity.input.Entry;
import dev.rapidity.input.Faults;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.physics.GasKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The settings' values, each read as its kind. A faulty one is noted and then counts as not given. */
final class Values {

    /** What the formulas of a curved geometry may use besides its own coordinates. */
    private static final Map<Geometry, Map<String, String>> OTHER_NAMES = Map.of(
            Geometry.CYLINDRICAL, Map.of("x", "r*cos(phi)", "y", "r*sin(phi)", "φ", "phi"),
            Geometry.POLAR, Map.of("x", "r*cos(phi)", "y", "r*sin(phi)", "φ", "phi"),
            Geometry.SPHERICAL,
                    Map.of(
                            "x",
                            "r*sin(theta)*cos(phi)",
                            "y",
                            "r*sin(theta)*sin(phi)",
                            "z",
                            "r*cos(theta)",
                            "θ",
                            "theta",
                            "φ",
                            "phi"));

    final Faults faults = new Faults();
    final Map<String, Entry> entries;
    final Geometry geometry;

    /** None if the domain is faulty. */
    final List<Grid.Axis> axes;

    final List<String> tracers;
    final Map<String, Curve> tables;
    final Optional<Seed> seed;

    /** The time at the start. */
    final double start;

    /** The user's parameters and definitions. */
    final Map<String, Formula> definitions = new LinkedHashMap<>();

    /** Names that formulas get from us. */
    final Map<String, Formula> ours = new HashMap<>();

    private final String source;
    private final Set<String> written;
    private final Map<String, Object> read = new HashMap<>();

    Values(Settings settings) {
        source = settings.source;
        entries = new LinkedHashMap<>(settings.entries);
        settings.faults.forEach(faults::add);
        written = Set.copyOf(entries.keySet());
        geometry = geometry();
        refuseOtherAxes();
        for (Entry entry : entries.values()) {
            if (Settings.USERS_TABLES.contains(Settings.table(entry.key()))) define(entry);
        }
        tables = Tables.of(this, settings.resources);
        // Other constants may use gamma and the spacings, so these come first.
        read(Key.PHYSICS_GAS);
        read(Key.PHYSICS_GAMMA);
        boolean ideal = optional(Key.PHYSICS_GAS, GasKind.class).orElse(GasKind.IDEAL) == GasKind.IDEAL;
        if (ideal)
            ours.put(
                    "gamma",
                    Formula.of(optional(Key.PHYSICS_GAMMA, Double.class).orElse(2.0)));
        List.of(
                        Key.INITIAL_FROM,
                        Key.INITIAL_FROM_TIME,
                        Key.TIME_START,
                        Key.DOMAIN_LOWER,
                        Key.DOMAIN_UPPER,
                        Key.DOMAIN_POINTS,
                        Key.DOMAIN_SPACING)
                .forEach(this::read);
        seed = seed(settings.resources);
        start = optional(Key.TIME_START, Double.class)
                .or(() -> seed.map(Seed::time))
                .orElse(0.0);
        axes = Axes.of(this);
        for (int a = 0; a < (axes.isEmpty() ? 3 : axes.size()); a++)
            ours.put("d" + geometry.axes().get(a), Formula.of(axes.isEmpty() ? 1 : grid().spacing(a)));
        OTHER_NAMES.getOrDefault(geometry, Map.of()).forEach((name, text) -> ours.put(name, Formula.parse(text)));
        Arrays.stream(Key.values()).forEach(this::read);
        if (!ideal && isWritten(Key.PHYSICS_GAMMA))
            fault(Key.PHYSICS_GAMMA, "Only the ideal gas has a gamma. Remove it, or choose physics.gas = \"ideal\".");
        if (!ideal) remove(Key.PHYSICS_GAMMA);
        tracers = TracerNames.of(this);
        Settings.TRACER_TABLES.forEach(table -> table(table)
                .forEach(entry -> attempt(
                        entry, () -> read.put(entry.key(), Kind.formula().read(entry.value(), unused -> 0)))));
        settings.added.forEach(this::requireUse);
    }

    private Geometry geometry() {
        Key key = Key.DOMAIN_GEOMETRY;
        Entry entry = entries.computeIfAbsent(
                key.dotted(), name -> new Entry(name, Objects.requireNonNull(key.fallback), source));
        attempt(entry, () -> read.put(key.dotted(), key.kind.read(entry.value(), unused -> 0)));
        // Every name of an axis would be blamed too.

        if (!read.containsKey(key.dotted())) faults.throwIfAny();
        return (Geometry) Objects.requireNonNull(read.get(key.dotted()));
    }

    private Optional<Seed> seed(Resources files) {
        if (isGiven(Key.INITIAL_FROM_TIME) && !isGiven(Key.INITIAL_FROM))
            fault(Key.INITIAL_FROM_TIME, "It needs initial.from.");
        OptionalDouble time = optional(Key.INITIAL_FROM_TIME, Double.class)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        try {
            Optional<Seed> found =
                    optional(Key.INITIAL_FROM, String.class).map(directory -> files.run(directory, time));
            found.ifPresent(run -> read.put(Key.INITIAL_FROM.dotted(), run.fingerprint()));
            return found;
        } catch (BadInputException e) {
            fault(Key.INITIAL_FROM, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void refuseOtherAxes() {
        List<String> own = Key.names(geometry);
        for (Geometry other : Geometry.values()) {
            for (Key key : Key.values()) {
                Entry entry = own.contains(key.dotted(other)) ? null : entries.remove(key.dotted(other));
                if (entry == null) continue;
                faults.add(
                        entry,
                        "The axes of a " + geometry.name().toLowerCase(Locale.ROOT) + " case are "
                                + String.join(", ", geometry.axes()) + ". Write `" + key.dotted(geometry)
                                + "`, or choose another domain.geometry.");
            }
        }
    }

    Grid grid() {
        return new Grid(geometry, axes);
    }

    /** The coordinates and t. */
    List<String> spacetime() {
        return Stream.concat(geometry.axes().stream(), Stream.of("t")).toList();
    }

    /** The entries of a table whose keys are the user's names. */
    List<Entry> table(String name) {
        return entries.values().stream()
                .filter(entry -> Settings.table(entry.key()).equals(name))
                .toList();
    }

    private void define(Entry entry) {
        String name = Settings.name(entry.key());
        if (!Formula.isName(name)) {
            faults.add(entry, "A name is letters, digits and _, starts with a letter, and is none of and, or, not.");
        } else if (spacetime().contains(name) || name.equals("pi")) {
            faults.add(entry, "Formulas already have this name. Choose another.");
        } else if (definitions.containsKey(name)) {
            faults.add(entry, "It is in both [parameters] and [define].");
        } else {
            // If it is faulty, its users must not be blamed too.
            definitions.put(name, Formula.of(1));
            attempt(entry, () -> {
                Formula formula = (Formula) Kind.formula().read(entry.value(), unused -> 0);
                definitions.put(name, formula);
                read.put(entry.key(), formula);
            });
        }
    }

    private void read(Key key) {
        String name = key.dotted(geometry);
        if (key.fallback != null) entries.putIfAbsent(name, new Entry(name, key.fallback, source));
        Entry entry = entries.get(name);
        if (entry == null || read.containsKey(name)) return;
        Scope constants = scope(List.of());
        attempt(
                entry,
                () -> read.put(
                        name,
                        key.kind.read(
                                entry.value(),
                                formula -> constants.check(formula).orElseThrow())));
    }

    /** An override that brings a name which nothing uses is a misspelt one. */
    private void requireUse(String key) {
        String name = Settings.name(key);
        Pattern use = Pattern.compile("(?<![\\p{L}0-9_])" + Pattern.quote(name) + "(?![\\p{L}0-9_])");
        if (entries.values().stream()
                .anyMatch(entry -> use.matcher(entry.value().toString()).find())) return;
        List<String> others = definitions.keySet().stream()
                .filter(other -> !other.equals(name))
                .toList();
        faults.add(
                Objects.requireNonNull(entries.get(key)),
                "The case has no such name, and no formula uses it. "
                        + Spelling.advice(
                                name,
                                others,
                                others.isEmpty()
                                        ? "It has none."
                                        : "It has " + StringUtils.abbreviate(String.join(", ", others), 200) + "."));
    }

    Scope scope(List<String> inputs) {
        return new Scope(inputs, definitions, ours, tables);
    }

    /** Notes its fault, and tells whether it had none. */
    boolean attempt(Entry entry, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (Kind.Mismatch e) {
            faults.add(entry, String.valueOf(e.getMessage()));
        } catch (FormulaException e) {
            faults.add(shown(entry) + ": " + e.getMessage());
        }
        return false;
    }

    static String shown(Entry entry) {
        return entry.where() + " = " + Spelling.quoted(entry.value().toString());
    }

    boolean isGiven(Key key) {
        return entries.containsKey(key.dotted(geometry));
    }

    /** By the user, and not by default. */
    boolean isWritten(Key key) {
        return written.contains(key.dotted(geometry));
    }

    Entry entry(Key key) {
        return entry(key.dotted(geometry));
    }

    Entry entry(String key) {
        return entries.getOrDefault(key, new Entry(key, 0L, source));
    }

    /** Changes what the resolved case says. */
    void replace(Key key, Object value) {
        entries.put(
                key.dotted(geometry),
                new Entry(key.dotted(geometry), value, entry(key).place()));
    }

    void remove(Key key) {
        entries.remove(key.dotted(geometry));
    }

    /** 0 if it is not given. */
    Formula formula(String key) {
        return read.get(key) instanceof Formula formula ? formula : Formula.of(0);
    }

    void fault(Key key, String cause) {
        faults.add(entry(key), cause);
    }

    /** What each entry means, by its key. */
    Map<String, Object> meanings() {
        return read;
    }

    <T> Optional<T> optional(Key key, Class<T> type) {
        return Optional.ofNullable(read.get(key.dotted(geometry))).map(type::cast);
    }

    <T> T get(Key key, Class<T> type) {
        return optional(key, type).orElseThrow();
    }

    <T> List<T> list(Key key, Class<T> type) {
        return read.get(key.dotted(geometry)) instanceof List<?> list
                ? list.stream().map(type::cast).toList()
                : List.of();
    }
}
