package dev.rapidity.store;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.solver.Clock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** The checkpoints of a run's directory, of which the last two are kept. */
public final class Checkpoints {
    public static final String FOLDER = "checkpoints";

    private static final int KEPT = 2;
    private static final Pattern NAME = Pattern.compile("step-(\\d{1,18})");

    public interface Loader {
        void load(Checkpoint checkpoint) throws IOException;
    }

    private final Storage storage;
    private final Path folder;

    public Checkpoints(Storage storage, Path run) {
        this.storage = storage;
        this.folder = new Path(run, FOLDER);
    }

    public void write(Exchange exchange, List<String> columns, Clock clock, int snapshots, History history)
            throws IOException {
        Path target = new Path(folder, String.format(Locale.ROOT, "step-%09d", clock.step()));
        remove(target);
        Checkpoint.write(storage, target, exchange, columns, clock, snapshots, history);
        List<Path> all = List.copyOf(newestFirst().values());
        for (Path old : all.subList(Math.min(KEPT, all.size()), all.size())) remove(old);
    }

    /** Loads the newest that is whole, and removes those after it. Returns false if none was ever completed. */
    public boolean load(Loader loader, Consumer<String> warn) throws IOException {
        List<Path> passed = new ArrayList<>();
        boolean loaded = false;
        boolean damaged = false;
        for (Iterator<Path> folders = newestFirst().values().iterator(); folders.hasNext() && !loaded; ) {
            Path candidate = folders.next();
            try {
                Optional<Checkpoint> checkpoint = Checkpoint.open(storage, candidate);
                if (checkpoint.isPresent()) loader.load(checkpoint.get());
                loaded = checkpoint.isPresent();
            } catch (Exception e) { // Spark wraps it in a checked exception that it does not declare.
                Checkpoint.Damage damage = ExceptionUtils.throwableOfType(e, Checkpoint.Damage.class);
                if (damage == null) throw e;
                warn.accept("A checkpoint is damaged: " + damage.getMessage() + ". Trying the one before.");
                damaged = true;
            }
            if (!loaded) passed.add(candidate);
        }
        if (damaged && !loaded) {
            throw new BadInputException("Every checkpoint in " + Storage.shown(folder)
                    + " is damaged. Restore one, or remove that folder to start again from t = 0.");
        }
        for (Path useless : passed) remove(useless);
        return loaded;
    }

    /** −1 if there is none. */
    public long newestStep() throws IOException {
        return newestFirst().keySet().stream().findFirst().orElse(-1L);
    }

    /** The manifest goes first, so that a half-removed checkpoint counts as incomplete. */
    private void remove(Path checkpoint) throws IOException {
        storage.delete(new Path(checkpoint, Manifest.FILE));
        storage.delete(checkpoint);
    }

    private NavigableMap<Long, Path> newestFirst() throws IOException {
        NavigableMap<Long, Path> found = new TreeMap<>(Comparator.reverseOrder());
        for (FileStatus entry : storage.list(folder)) {
            Matcher name = NAME.matcher(entry.getPath().getName());
            if (name.matches()) found.put(Long.parseLong(name.group(1)), entry.getPath());
        }
        return found;
    }
}
