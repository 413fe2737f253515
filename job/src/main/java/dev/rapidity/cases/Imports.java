package dev.rapidity.cases;

import dev.rapidity.files.Storage;
import dev.rapidity.formula.Curve;
import dev.rapidity.input.Entry;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a case has read from other files. A run keeps copies, so that it can be resumed and repeated without them.
 *
 * @param keptToml the resolved case, as it names those copies
 */
public record Imports(Map<String, Curve> tables, @Nullable Seed seed, String keptToml) implements Resources {
    static Imports of(Values values) {
        Map<String, Entry> kept = new LinkedHashMap<>(values.entries);
        values.table("tables").forEach(entry -> kept.put(entry.key(), Tables.kept(entry)));
        kept.computeIfPresent(Key.INITIAL_FROM.dotted(), (key, entry) -> new Entry(key, KEPT_RUN, entry.place()));
        return new Imports(values.tables, values.seed.orElse(null), Settings.toml(kept, values.geometry));
    }

    /** Tells the files' contents from others, in comments of TOML. */
    String fingerprints() {
        return tables.entrySet().stream()
                        .map(table -> "# The table " + table.getKey() + " has the checksum "
                                + Integer.toHexString(table.getValue().hashCode()) + ".\n")
                        .collect(Collectors.joining())
                + (seed == null ? "" : "# The run starts from " + seed.fingerprint() + ".\n");
    }

    Imports keptIn(Storage storage, Path run) throws IOException {
        for (Map.Entry<String, Curve> table : tables.entrySet())
            storage.write(
                    new Path(run, Resources.keptTable(table.getKey())),
                    table.getValue().csv());
        return new Imports(tables, seed == null ? null : seed.keptIn(storage, run), keptToml);
    }

    @Override
    public Curve table(String name, String file, Object x, Object y, boolean logarithmic) {
        return Objects.requireNonNull(tables.get(name));
    }

    @Override
    public Seed run(String directory, OptionalDouble time) {
        return Objects.requireNonNull(seed);
    }
}
