package dev.rapidity.loading;

import dev.rapidity.cases.Resources;
import dev.rapidity.cases.Seed;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.formula.Curve;
import dev.rapidity.input.NumberTable;
import dev.rapidity.input.UserText;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that a case names, relative to its own, each once.
 *
 * @param kept a run whose copies stand in for files that are gone
 */
public record CaseFiles(
        Storage storage, Path folder, @Nullable Path kept, Map<List<Object>, Object> found) implements Resources {
    public static Settings read(Storage storage, Path file) throws IOException {
        return Settings.read(storage.hadoop(), file)
                .using(new CaseFiles(storage, file.getParent(), null, new ConcurrentHashMap<>()));
    }

    public static Settings orKeptIn(Settings settings, Path run) {
        return settings.resources instanceof CaseFiles files
                ? settings.using(new CaseFiles(files.storage, files.folder, run, files.found))
                : settings;
    }

    private interface Reading<T> {
        T read() throws IOException;
    }

    @Override
    public Curve table(String name, String file, Object x, Object y, boolean logarithmic) {
        return once(Curve.class, List.of(file, x, y, logarithmic), () -> {
            Path own = beside(file);
            Path copy = copy(own, Resources.keptTable(name));
            if (copy != null) return curve(copy, 1L, 2L, logarithmic);
            return curve(own, x, y, logarithmic);
        });
    }

    private Curve curve(Path file, Object x, Object y, boolean logarithmic) throws IOException {
        NumberTable table = NumberTable.parse(
                UserText.read(storage.hadoop(), file, NumberTable.MOST_BYTES), Storage.shown(file), x, y, logarithmic);
        return new Curve(table.x(), table.y(), logarithmic);
    }

    /** A run that is not beside the case is sought in the working directory, where --out puts one. */
    @Override
    public Seed run(String directory, OptionalDouble time) {
        return once(Seed.class, List.of(directory, time.orElse(-1)), () -> {
            Path own = exists(beside(directory)) || !exists(storage.path(directory))
                    ? beside(directory)
                    : storage.path(directory);
            Snapshots stored = new Snapshots(storage.hadoop(), Objects.requireNonNullElse(copy(own, KEPT_RUN), own));
            return new SnapshotSeed(storage, time.isPresent() ? stored.at(time.getAsDouble()) : stored.last());
        });
    }

    private @Nullable Path copy(Path original, String name) throws IOException {
        return kept != null && !exists(original) && exists(new Path(kept, name)) ? new Path(kept, name) : null;
    }

    private <T> T once(Class<T> type, List<Object> key, Reading<T> reading) {
        try {
            Object known = found.get(key);
            if (known == null) known = reading.read();
            found.put(key, known);
            return type.cast(known);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean exists(Path path) throws IOException {
        return storage.files(path).exists(path);
    }

    /** Windows' separators count as ours. */
    private Path beside(String name) {
        return new Path(folder, Storage.parse(name.replace('\\', '/')));
    }
}
