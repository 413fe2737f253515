package dev.rapidity.cases;

import dev.rapidity.formula.Formula;
import dev.rapidity.formula.FormulaException;
import dev.rapidity.formula.Scope;
import dev.rapidity.formula.Spelling;
import dev.rapidity.input.Entry;
import dev.rapidity.input.Faults;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The settings' values, each read as its kind. A faulty one is noted and then counts as not given. */
final class Values {
    static final List<String> AXES = List.of("x", "y", "z");
    static final List<String> SPACETIME = List.of("x", "y", "z", "t");

    final Faults faults = new Faults();
    final Map<String, Entry> entries;

    /** The user's parameters and definitions. */
    final Map<String, Formula> definitions = new LinkedHashMap<>();

    /** Names that formulas get from us. */
    final Map<String, Formula> ours = new HashMap<>();

    private final String source;
    private final Map<String, Object> read = new HashMap<>();

    Values(Settings settings) {
        source = settings.source;
        entries = new LinkedHashMap<>(settings.entries);
        settings.faults.forEach(faults::add);
        for (Entry entry : entries.values()) {
            if (Settings.USERS_TABLES.contains(Settings.table(entry.key()))) define(entry);
        }
        // Other constants may use gamma and the spacings, so these come first.
        read(Key.PHYSICS_GAMMA);
        optional(Key.PHYSICS_GAMMA, Double.class).ifPresent(gamma -> ours.put("gamma", Formula.of(gamma)));
        List.of(Key.DOMAIN_LOWER, Key.DOMAIN_UPPER, Key.DOMAIN_POINTS).forEach(this::read);
        List<Grid.Axis> axes = axes();
        for (int a = 0; a < axes.size(); a++)
            ours.put("d" + AXES.get(a), Formula.of(new Grid(Geometry.CARTESIAN, axes).spacing(a)));
        if (axes.isEmpty()) AXES.forEach(axis -> ours.put("d" + axis, Formula.of(1)));
        ours.putIfAbsent("gamma", Formula.of(2));
        Arrays.stream(Key.values()).forEach(this::read);
        settings.added.forEach(this::requireUse);
    }

    private void define(Entry entry) {
        String name = Settings.name(entry.key());
        if (!Formula.isName(name)) {
            faults.add(entry, "A name is letters, digits and _, starts with a letter, and is none of and, or, not.");
        } else if (SPACETIME.contains(name) || name.equals("pi")) {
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
        if (key.fallback != null) entries.putIfAbsent(key.dotted(), new Entry(key.dotted(), key.fallback, source));
        Entry entry = entries.get(key.dotted());
        if (entry == null || read.containsKey(key.dotted())) return;
        Scope constants = scope(List.of());
        attempt(
                entry,
                () -> read.put(
                        key.dotted(),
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

    /** None if the domain is faulty. */
    List<Grid.Axis> axes() {
        List<Double> lower = list(Key.DOMAIN_LOWER, Double.class);
        List<Double> upper = list(Key.DOMAIN_UPPER, Double.class);
        List<Long> points = list(Key.DOMAIN_POINTS, Long.class);
        if (lower.isEmpty() || upper.isEmpty() || points.isEmpty()) return List.of();
        if (lower.size() != points.size() || upper.size() != points.size()) {
            fault(
                    Key.DOMAIN_POINTS,
                    "lower, upper and points have " + lower.size() + ", " + upper.size() + " and " + points.size()
                            + " entries. Give each one for every axis.");
            return List.of();
        }
        List<Grid.Axis> axes = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            double spacing = (upper.get(a) - lower.get(a)) / points.get(a);
            if (!(spacing > 16 * Math.ulp(upper.get(a)) && Double.isFinite(spacing))) {
                fault(
                        Key.DOMAIN_UPPER,
                        "Along " + AXES.get(a) + " it must lie above the lower corner, " + lower.get(a)
                                + ", far enough to tell the points apart.");
                return List.of();
            }
            axes.add(new Grid.Axis(lower.get(a), upper.get(a), points.get(a).intValue()));
        }
        return axes;
    }

    Scope scope(List<String> inputs) {
        return new Scope(inputs, definitions, ours);
    }

    void attempt(Entry entry, Runnable reading) {
        try {
            reading.run();
        } catch (Kind.Mismatch e) {
            faults.add(entry, String.valueOf(e.getMessage()));
        } catch (FormulaException e) {
            faults.add(shown(entry) + ": " + e.getMessage());
        }
    }

    static String shown(Entry entry) {
        return entry.where() + " = " + Spelling.quoted(entry.value().toString());
    }

    boolean isGiven(Key key) {
        return entries.containsKey(key.dotted());
    }

    Entry entry(Key key) {
        return entries.getOrDefault(key.dotted(), new Entry(key.dotted(), 0L, source));
    }

    void fault(Key key, String cause) {
        faults.add(entry(key), cause);
    }

    /** What each entry means, by its key. */
    Map<String, Object> meanings() {
        return read;
    }

    <T> Optional<T> optional(Key key, Class<T> type) {
        return Optional.ofNullable(read.get(key.dotted())).map(type::cast);
    }

    <T> T get(Key key, Class<T> type) {
        return optional(key, type).orElseThrow();
    }

    <T> List<T> list(Key key, Class<T> type) {
        return read.get(key.dotted()) instanceof List<?> list
                ? list.stream().map(type::cast).toList()
                : List.of();
    }
}
