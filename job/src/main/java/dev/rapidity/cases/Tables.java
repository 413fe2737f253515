package dev.rapidity.cases;

import dev.rapidity.formula.Curve;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Operator;
import dev.rapidity.formula.Spelling;
import dev.rapidity.input.Entry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads [tables]. */
final class Tables {
    private static final List<String> PARTS = List.of("file", "x", "y", "log");

    private Tables() {}

    /** A faulty one is noted and is 1 everywhere, so that its users are not blamed too. */
    static Map<String, Curve> of(Values values, Resources files) {
        Map<String, Curve> tables = new TreeMap<>();
        for (Entry entry : values.table("tables")) {
            String name = Settings.name(entry.key());
            if (!name.matches("\\w{1,40}")
                    || !Formula.isName(name)
                    || Operator.functions().containsKey(name.toLowerCase(Locale.ROOT))
                    || tables.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
                values.faults.add(
                        entry, "A table's name is up to 40 plain letters, digits and _, and is no other function's.");
                continue;
            }
            tables.put(name, new Curve(new double[1], new double[] {1}, false));
            values.attempt(entry, () -> values.faults.note(() -> tables.put(name, read(name, entry, files))));
            values.meanings().put(entry.key(), Objects.requireNonNull(tables.get(name)));
        }
        return tables;
    }

    private static Curve read(String name, Entry entry, Resources files) {
        if (!(entry.value() instanceof Map<?, ?> parts)
                || !(parts.get("file") instanceof String file)
                || file.isBlank()) {
            throw new Kind.Mismatch("Write a table as { file = \"star.csv\", x = \"radius\", y = \"density\" }.");
        }
        for (Object part : parts.keySet()) {
            if (!PARTS.contains(part.toString()))
                throw new Kind.Mismatch("A table has no part " + Spelling.quoted(part.toString()) + ". "
                        + Spelling.advice(part.toString(), PARTS, "It has file, x, y and log."));
        }
        return files.table(name, file, column(parts.get("x"), 1), column(parts.get("y"), 2), isLogarithmic(parts));
    }

    private static boolean isLogarithmic(Map<?, ?> parts) {
        return (Boolean) Kind.flag().read(Objects.requireNonNullElse(parts.get("log"), false), unused -> 0);
    }

    private static Object column(@Nullable Object given, long usual) {
        if (given == null) return usual;
        return given instanceof String ? given : Kind.whole(1, 1_000_000).read(given, unused -> 0);
    }

    /** The entry of a run's own copy. */
    static Entry kept(Entry entry) {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("file", Resources.keptTable(Settings.name(entry.key())));
        parts.put("log", isLogarithmic((Map<?, ?>) entry.value()));
        return new Entry(entry.key(), parts, entry.place());
    }
}
