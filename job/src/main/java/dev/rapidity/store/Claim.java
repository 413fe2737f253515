package dev.rapidity.store;

import dev.rapidity.BadInputException;
import dev.rapidity.files.PlainFiles;
import dev.rapidity.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The right to write a directory. On a local disk the system's lock refuses a second writer, and dies with its process.
 * Elsewhere nothing tells a dead writer from a live one: the newer takes over, and the older stops at its next write.
 */
public final class Claim implements Closeable {
    public static final List<String> FILES = List.of(".lock", ".owner", ".attempt");

    /** Closing any channel of a file would drop this JVM's lock on it. */
    private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

    /** What a writer shows before each write: a file that holds its name, within the ticket that it was given, if any. */
    public record Ticket(Path file, String owner, @Nullable Ticket outer) implements Serializable {
        private static Ticket issue(Storage storage, Path file, @Nullable Ticket outer) throws IOException {
            Ticket ticket = new Ticket(file, UUID.randomUUID().toString(), outer);
            storage.write(file, ticket.owner);
            return ticket;
        }

        public Path directory() {
            return file.getParent();
        }

        /** For one attempt at a task. Spark may start another while one that it has given up on is still running. */
        public Ticket forAttempt(Storage storage, Path directory) throws IOException {
            check(storage);
            return issue(storage, new Path(directory, ".attempt"), this);
        }

        private boolean isValid(Storage storage) throws IOException {
            return storage.text(file).equals(Optional.of(owner));
        }

        public void check(Storage storage) throws IOException {
            if (outer != null) outer.check(storage);
            if (!isValid(storage)) throw new Lost(directory());
        }

        public void handBack(Storage storage) throws IOException {
            if (isValid(storage)) storage.delete(file);
        }
    }

    public static final class Lost extends IOException {
        Lost(Path directory) {
            super("Another run has taken over " + Storage.shown(directory)
                    + ", or it was removed, or not all machines see it. This run stops.");
        }
    }

    private final Storage storage;
    private final Ticket ticket;
    private @Nullable FileChannel lock;
    private String held = "";

    public Claim(Storage storage, Path directory) throws IOException {
        this.storage = storage;
        FileSystem files = storage.files(directory);
        try {
            if (files instanceof PlainFiles local) {
                lock(local.pathToFile(directory).toPath());
            }
            ticket = Ticket.issue(storage, new Path(directory, ".owner"), null);
        } catch (IOException | RuntimeException | FSError e) {
            unlock();
            throw e;
        }
    }

    private void lock(java.nio.file.Path directory) throws IOException {
        if (!Files.isDirectory(directory)) Files.createDirectories(directory);
        String name = directory.toRealPath().toString();
        BadInputException busy = new BadInputException("Another run is writing "
                + Storage.shown(new Path(directory.toUri())) + ". Wait for it, or choose another --out.");
        if (!HELD.add(name)) throw busy;
        held = name;
        FileChannel channel =
                FileChannel.open(directory.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock = channel;
        try {
            if (channel.tryLock() == null) throw busy;
        } catch (IOException e) {
            // Some network file systems have no locks. The ticket still tells.
            channel.close();
        }
    }

    private void unlock() throws IOException {
        if (lock != null) lock.close();
        HELD.remove(held);
    }

    public Ticket ticket() {
        return ticket;
    }

    @Override
    public void close() throws IOException {
        try {
            if (ticket.isValid(storage)) {
                for (String name : FILES) storage.delete(new Path(ticket.directory(), name));
            }
        } finally {
            unlock();
        }
    }
}
