package dev.rapidity.store;

import dev.rapidity.contents.Contents;
import dev.rapidity.files.PlainFiles;
import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Writes one snapshot: each tile its part, where it lives; then the driver commits them. Until then the parts lie in a
 * folder whose name Spark passes over, so a task may fail or run twice and a reader sees nothing of it. An object store would
 * copy them to move them, and shows a file whole or not at all. There they go to their place at once, and a second attempt replaces the first.
 */
public final class SnapshotWriter implements Serializable {
    private static final List<String> OBJECT_STORES = List.of("s3", "s3a", "gs");

    private final String commonTag = tag();
    private final Path staging;
    private final Path target;
    private final SnapshotFooter footer;

    /** For snapshot {@code number}, from 0, of the run whose directory is {@code run}. */
    public SnapshotWriter(Path run, int number, double time, Domain grid, Contents contents) {
        this.target = Snapshots.folder(run, number);
        this.staging = OBJECT_STORES.contains(String.valueOf(run.toUri().getScheme()))
                ? target
                : new Path(Snapshots.folder(run), "_unfinished-" + number);
        this.footer = new SnapshotFooter(time, grid, contents);
    }

    /**
     * Writes the points from index {@code lo} to before {@code hi}, three entries each. The columns go by {@link
     * Contents#labels}, x fastest; one that is missing is zero.
     */
    public SnapshotPart write(Configuration hadoop, int[] lo, int[] hi, Map<String, double[]> columns)
            throws IOException {
        String tag = staging.equals(target) ? commonTag : tag();
        SnapshotPart part = new SnapshotPart(lo[0], lo[1], lo[2], hi[0] - lo[0], hi[1] - lo[1], hi[2] - lo[2], tag);
        Path file = new Path(staging, part.fileName());
        new PartEncoder(footer, part, columns).write(hadoop, file);
        // A checkpoint will count on it, also after a power cut. Parquet's writer does not sync.
        if (file.getFileSystem(hadoop) instanceof PlainFiles local) {
            try (FileChannel written = FileChannel.open(local.pathToFile(file).toPath(), StandardOpenOption.WRITE)) {
                written.force(false);
            }
        }
        return part;
    }

    /**
     * Puts these parts in place of any earlier snapshot of this number. Until all are there, {@link Snapshots} sees that they do not cover the mesh.
     */
    public void commit(Configuration hadoop, Collection<SnapshotPart> parts) throws IOException {
        FileSystem files = target.getFileSystem(hadoop);
        Set<String> wanted = parts.stream().map(SnapshotPart::fileName).collect(Collectors.toSet());
        long points = 0;
        for (FileStatus file : files.listStatus(staging)) {
            String name = file.getPath().getName();
            if (wanted.contains(name)) {
                points += SnapshotPart.named(name).orElseThrow().size();
            } else {
                files.delete(file.getPath(), true);
            }
        }
        if (points != footer.grid().size()) {
            throw new IOException(staging + " holds " + points + " of the mesh's "
                    + footer.grid().size()
                    + " points. Do the driver and all executors see the same file system there?");
        }
        if (staging.equals(target)) return;
        // Hadoop would move the folder into an existing one.
        files.delete(target, true);
        if (files.exists(target) || !files.rename(staging, target)) {
            throw new IOException("Could not move " + staging + " to " + target + ".");
        }
    }

    private static String tag() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }
}
