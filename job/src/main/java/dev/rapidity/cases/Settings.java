package dev.rapidity.cases;

import dev.rapidity.files.Storage;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Program;
import dev.rapidity.formula.Spelling;
import dev.rapidity.input.Entry;
import dev.rapidity.input.TomlFile;
import dev.rapidity.kernels.block.Geometry;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** The entries of a case under their right names, with overrides applied. Their values are not yet looked at. */
public final class Settings implements Serializable {
    static final List<String> USERS_TABLES = List.of("parameters", "define");

    /** Tables whose keys are the names of tracers. */
    static final List<String> TRACER_TABLES = List.of("tracers", "inflow.tracers", "hold.tracers");

    /** Tables whose keys are the user's names, each with parts of its own. */
    private static final List<String> RECORD_TABLES = List.of("tables", "history");

    /** In any geometry. */
    private static final List<String> KEYS = Arrays.stream(Geometry.values())
            .flatMap(geometry -> Key.names(geometry).stream())
            .distinct()
            .toList();

    private static final List<String> TABLES = Stream.of(
                    USERS_TABLES.stream(),
                    KEYS.stream().map(Settings::table),
                    TRACER_TABLES.stream(),
                    RECORD_TABLES.stream())
            .flatMap(names -> names)
            .distinct()
            .toList();

    /** Where the settings come from. */
    final String source;

    final Map<String, Entry> entries;

    /** The user's names that overrides have brought in. */
    final Set<String> added;

    /** What is wrong with the keys. It is told later, with the faults of the values. */
    final List<String> faults;

    public final Resources resources;

    private Settings(
            String source, Map<String, Entry> entries, Set<String> added, List<String> faults, Resources resources) {
        this.resources = resources;
        this.source = source;
        this.entries = new LinkedHashMap<>(entries);
        this.added = new HashSet<>(added);
        this.faults = new ArrayList<>(faults);
    }

    public static Settings read(Configuration hadoop, Path file) throws IOException {
        return of(Storage.shown(file), TomlFile.read(hadoop, file));
    }

    public static Settings parse(String source, String toml) {
        return of(source, TomlFile.parse(toml, source));
    }

    private static Settings of(String source, List<Entry> written) {
        Settings settings = new Settings(source, Map.of(), Set.of(), List.of(), Resources.NONE);
        // Advice on a misspelt key names the axes of the geometry, wherever that stands in the file.

        for (Entry entry : written.stream()
                .sorted(Comparator.comparing(entry -> !spelt(entry.key()).equals(Key.DOMAIN_GEOMETRY.dotted())))
                .toList()) {
            settings.recognise(entry).ifPresent(known -> {
                Entry earlier = settings.entries.put(known.key(), known);
                if (earlier != null && !isPart(spelt(entry.key()))) {
                    settings.faults.add(known.where() + ": It is also set at " + earlier.place() + ".");
                }
            });
        }
        return settings;
    }

    public Settings using(Resources files) {
        return new Settings(source, entries, added, faults, files);
    }

    /** A formula of the place, t and some more inputs. Its own names mean those inputs first, while the case's definitions keep their meanings. */
    public Program compile(Formula formula, List<String> inputs) {
        Values values = new Values(this);
        UnaryOperator<String> apart =
                name -> inputs.contains(name) && values.definitions.containsKey(name) ? "our " + name : name;
        return values.scope(Stream.concat(
                                values.spacetime().stream(), inputs.stream().map(apart))
                        .toList())
                .compile(List.of(formula.renamed(apart)));
    }

    /** Whether a word is one of the case's own names, or the end of a key, but for a slip of one letter. `name` heads labels too often to count. */
    public boolean hasName(String word) {
        return Stream.concat(KEYS.stream(), entries.keySet().stream())
                .filter(key -> !key.equals(Key.SCHEME_NAME.dotted()))
                .anyMatch(key -> new LevenshteinDistance(word.length() < 4 ? 0 : 1)
                                .apply(name(key).toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT))
                        >= 0);
    }

    /** A later override wins. */
    public Settings with(List<Entry> overrides) {
        Settings changed = using(resources);
        for (Entry entry : overrides) {
            changed.recognise(entry).ifPresent(known -> {
                if (known.key().equals(Key.OUTPUT_EVERY.dotted())) changed.entries.remove(Key.OUTPUT_TIMES.dotted());
                if (known.key().equals(Key.OUTPUT_TIMES.dotted())) changed.entries.remove(Key.OUTPUT_EVERY.dotted());
                boolean isNew = changed.entries.put(known.key(), known) == null;
                if (isNew && USERS_TABLES.contains(table(known.key()))) changed.added.add(known.key());
            });
        }
        return changed;
    }

    /** With so many points along the first axis, and those of the others and of each core in proportion. */
    public Settings refined(int first) {
        Values values = new Values(this);
        values.faults.throwIfAny();
        double factor = (double) first / values.axes.get(0).points();
        List<Long> points = values.axes.stream()
                .map(axis -> Math.round(axis.points() * factor))
                .toList();
        Entry total = new Entry(Key.DOMAIN_POINTS.dotted(), points, "--points");
        List<Object> spacings = values.list(Key.DOMAIN_SPACING, Object.class).stream()
                .map(spacing -> spacing instanceof Stretch.Core core
                        ? Map.of(
                                "core",
                                List.of(core.from(), core.to()),
                                "points",
                                Math.round((double) core.points() * factor))
                        : (Object) spacing.toString())
                .toList();
        return with(
                spacings.isEmpty()
                        ? List.of(total)
                        : List.of(total, new Entry(Key.DOMAIN_SPACING.dotted(), spacings, "--points")));
    }

    /** A key as we write it: ours in lower case, and the user's own names as they are. */
    public static String spelt(String key) {
        String table = table(key).strip().toLowerCase(Locale.ROOT);
        return hasUsersNames(table)
                ? table + "." + name(key).strip()
                : key.strip().toLowerCase(Locale.ROOT);
    }

    static String table(String key) {
        return TRACER_TABLES.stream()
                .filter(table -> key.toLowerCase(Locale.ROOT).startsWith(table + "."))
                .findAny()
                .map(table -> key.substring(0, table.length()))
                .orElse(StringUtils.substringBefore(key, '.'));
    }

    static String name(String key) {
        return key.substring(Math.min(key.length(), table(key).length() + 1));
    }

    private static boolean hasUsersNames(String table) {
        return USERS_TABLES.contains(table) || TRACER_TABLES.contains(table) || RECORD_TABLES.contains(table);
    }

    /** Whether a key names a part of an inline table, as tables.star.file does. */
    private static boolean isPart(String key) {
        return RECORD_TABLES.contains(table(key))
                ? name(key).contains(".")
                : key.startsWith(Key.DOMAIN_SPACING.dotted() + ".");
    }

    private Optional<Entry> recognise(Entry entry) {
        String key = spelt(entry.key());
        boolean emptyTable = name(key).isEmpty() && entry.value().equals(List.of());
        if (emptyTable && TABLES.contains(table(key))) return Optional.empty();
        if (isPart(key)) {
            String whole = StringUtils.substringBeforeLast(key, ".");
            Map<Object, Object> parts = new LinkedHashMap<>();
            Entry before = entries.get(whole);
            if (before != null && before.value() instanceof Map<?, ?> given) parts.putAll(given);
            if (!key.endsWith("."))
                parts.put(StringUtils.substringAfterLast(key, ".").toLowerCase(Locale.ROOT), entry.value());
            return Optional.of(new Entry(whole, parts, entry.place()));
        }
        if (KEYS.contains(key) || hasUsersNames(table(key))) {
            return Optional.of(new Entry(key, entry.value(), entry.place()));
        }
        faults.add(entry.where() + ": There is no such " + (emptyTable ? "table. " : "key. ") + advice(key));
        return Optional.empty();
    }

    /** As far as it is written yet. */
    private Geometry geometry() {
        Entry written = entries.get(Key.DOMAIN_GEOMETRY.dotted());
        return EnumUtils.getEnumIgnoreCase(
                Geometry.class, written == null ? "" : written.value().toString(), Geometry.CARTESIAN);
    }

    private String advice(String key) {
        String last = key.substring(key.lastIndexOf('.') + 1);
        List<String> all = Stream.concat(Key.names(geometry()).stream(), entries.keySet().stream())
                .distinct()
                .toList();
        List<String> siblings = all.stream()
                .filter(known -> table(known).equals(table(key)))
                .map(Settings::name)
                .toList();
        Optional<String> elsewhere =
                all.stream().filter(known -> name(known).equalsIgnoreCase(last)).findFirst();
        String tables = Spelling.advice(table(key), TABLES, "The tables are " + String.join(", ", TABLES) + ".");
        if (!siblings.isEmpty() && key.contains(".")) {
            String listed = "The keys of [" + table(key) + "] are " + String.join(", ", siblings) + ".";
            return Spelling.advice(
                    last,
                    siblings,
                    elsewhere.map(known -> "Did you mean `" + known + "`?").orElse(listed));
        }
        if (key.contains(".") && Spelling.nearest(table(key), TABLES).isPresent()) return tables;
        return Spelling.nearest(last, all.stream().map(Settings::name).toList())
                .flatMap(near ->
                        all.stream().filter(known -> name(known).equals(near)).findFirst())
                .or(() -> elsewhere)
                .map(known -> "Did you mean `" + known + "`?")
                .orElse(tables);
    }

    /** The text of a case file with these entries, in the manual's order. */
    static String toml(Map<String, Entry> entries, Geometry geometry) {
        List<String> order = Key.names(geometry);
        StringBuilder text = new StringBuilder();
        for (String table : TABLES) {
            List<Entry> own = entries.values().stream()
                    .filter(entry -> table(entry.key()).equals(table))
                    .sorted(Comparator.comparingInt(entry -> order.indexOf(entry.key())))
                    .toList();
            if (!own.isEmpty()) {
                text.append(text.isEmpty() ? "[" : "\n[").append(table).append("]\n");
            }
            for (Entry entry : own) {
                text.append(TomlFile.writtenKey(name(entry.key())))
                        .append(" = ")
                        .append(TomlFile.written(entry.value()))
                        .append('\n');
            }
        }
        return text.toString();
    }
}
