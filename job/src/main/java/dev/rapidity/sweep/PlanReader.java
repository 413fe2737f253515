package dev.rapidity.sweep;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.formula.Spelling;
import dev.rapidity.input.Entry;
import dev.rapidity.input.Faults;
import dev.rapidity.input.TomlFile;
import dev.rapidity.loading.CaseFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;

/** Reads a sweep file. */
final class PlanReader {
    private static final List<String> PARTS = List.of("case", "table", "set", "grid", "random");

    private final Storage storage;
    private final Path file;
    private final Faults faults = new Faults();

    /** The entries of each part, without its name before their keys. */
    private final Map<String, List<Entry>> parts = new HashMap<>();

    PlanReader(Storage storage, Path file) {
        this.storage = storage;
        this.file = file;
    }

    Plan read(List<Entry> overrides) throws IOException {
        readParts();
        Settings base =
                CaseFiles.read(storage, beside("case")).with(part("set")).with(overrides);
        Plan.Variation variation = parts.containsKey("table")
                ? MemberTable.read(storage.hadoop(), beside("table"), base::hasName)
                : parts.containsKey("grid") ? Combinations.of(part("grid")) : Samples.of(part("random"));
        Set<String> seen = new HashSet<>();
        for (Entry entry : Stream.concat(part("set").stream(), variation.entries(0).stream())
                .toList()) {
            if (!seen.add(Settings.spelt(entry.key()))) faults.add(entry, "The sweep sets this key twice.");
        }
        List<String> keys = variation.entries(0).stream()
                .map(entry -> Settings.spelt(entry.key()))
                .toList();
        for (Entry override : overrides) {
            if (keys.contains(Settings.spelt(override.key()))) faults.add(override, "The sweep varies this key.");
        }
        faults.throwIfAny();
        return new Plan(base, keys, variation, null);
    }

    private void readParts() throws IOException {
        for (Entry entry : TomlFile.read(storage.hadoop(), file)) {
            String part = StringUtils.substringBefore(entry.key(), '.').toLowerCase(Locale.ROOT);
            String rest = StringUtils.substringAfter(entry.key(), '.');
            if (!PARTS.contains(part)) {
                faults.add(
                        entry,
                        "A sweep has no such key. "
                                + Spelling.advice(part, PARTS, "It has case, table, [set], [grid] and [random]."));
            } else if (!rest.isEmpty() || !entry.value().equals(List.of())) {
                parts.computeIfAbsent(part, unused -> new ArrayList<>())
                        .add(new Entry(rest.isEmpty() ? part : rest, entry.value(), entry.place()));
            }
        }
        if (!parts.containsKey("case")) {
            faults.add(
                    Storage.shown(file) + ": A sweep names its case, as in case = \"blast.toml\", above its tables.");
        }
        if (Stream.of("table", "grid", "random").filter(parts::containsKey).count() != 1) {
            faults.add(
                    Storage.shown(file) + ": A sweep has exactly one of table = \"members.csv\", [grid] and [random].");
        }
        faults.throwIfAny();
    }

    private List<Entry> part(String name) {
        return parts.getOrDefault(name, List.of());
    }

    /** The file that a key names, relative to the sweep's. Windows' separators count as ours. */
    private Path beside(String key) {
        Entry entry = part(key).get(0);
        if (part(key).size() > 1
                || !entry.key().equals(key)
                || !(entry.value() instanceof String name)
                || name.isBlank()) {
            throw new BadInputException(entry.place() + ": " + key + " must be one file's name, in quotes.");
        }
        return new Path(file.getParent(), Storage.parse(name.replace('\\', '/')));
    }
}
