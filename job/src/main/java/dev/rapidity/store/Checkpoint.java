package dev.rapidity.store;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.files.WholeFile;
import dev.rapidity.partitioner.ArrowTile;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.Neighbourhood;
import dev.rapidity.partitioner.NextTile;
import dev.rapidity.partitioner.Phase;
import dev.rapidity.partitioner.Region;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.Report;
import dev.rapidity.store.Manifest.Part;
import java.io.BufferedInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;

/** A stored state, in Arrow files that the tiles write where they live. Any other tiling can load it. */
public final class Checkpoint implements Serializable {
    /** A file is not as it was written. A failure to read one is no damage: it may pass. */
    public static final class Damage extends RuntimeException {
        Damage(Path file, String how) {
            super(Storage.shown(file) + " " + how);
        }
    }

    private final Storage storage;
    private final Path folder;
    private final Manifest manifest;

    private Checkpoint(Storage storage, Path folder, Manifest manifest) {
        this.storage = storage;
        this.folder = folder;
        this.manifest = manifest;
    }

    /** Nothing if it was never completed. */
    static Optional<Checkpoint> open(Storage storage, Path folder) throws IOException {
        Path file = new Path(folder, Manifest.FILE);
        Optional<String> text = storage.text(file);
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(new Checkpoint(storage, folder, Manifest.parse(text.get(), file)));
    }

    /** No folder is renamed and no file is written twice: the manifest comes last, and names those that count. */
    static void write(
            Storage storage,
            Path folder,
            Exchange exchange,
            List<String> columns,
            Clock clock,
            int snapshots,
            History history)
            throws IOException {
        List<Part> tiles = exchange.visit(tile -> {
            String name = "tile-" + tile.region().toString().replace(' ', '-') + "-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".arrows";
            return new Part(
                    name,
                    tile.region().toString(),
                    write(storage, new Path(folder, name), out -> ArrowTile.write(tile.select(columns), out)));
        });
        Set<String> seen = storage.list(folder).stream()
                .map(file -> file.getPath().getName())
                .collect(Collectors.toSet());
        if (!tiles.stream().allMatch(tile -> seen.contains(tile.file()))) {
            throw new IOException(Storage.shown(folder)
                    + " lacks tiles. Do the driver and all executors see the same file system there?");
        }
        Part rows = new Part(History.FILE, "", write(storage, new Path(folder, History.FILE), history::copyTo));
        storage.write(
                new Path(folder, Manifest.FILE),
                Manifest.of(clock, snapshots, rows, tiles).text());
    }

    private static long write(Storage storage, Path file, WholeFile.Content content) throws IOException {
        CRC32C sum = new CRC32C();
        try (FSDataOutputStream out = storage.files(file).create(file)) {
            WholeFile.writeDurably(out, buffered -> content.writeTo(new CheckedOutputStream(buffered, sum)));
        }
        return sum.getValue();
    }

    public Clock clock() {
        return manifest.clock();
    }

    public int snapshots() {
        return manifest.snapshots();
    }

    public void restore(History history) throws IOException {
        try (InputStream in = verified(manifest.history())) {
            history.replaceWith(in);
        }
    }

    /** Fills these columns of each tile, or throws {@link Damage}. */
    public Phase<Report> load(List<String> columns) {
        return new Load(this, columns);
    }

    private record Load(Checkpoint from, List<String> names) implements Phase<Report> {
        @Override
        public Map<String, Integer> halo() {
            return Map.of();
        }

        @Override
        public Report apply(Neighbourhood before, NextTile next) {
            Map<String, double[]> columns = new HashMap<>();
            names.forEach(name -> columns.put(name, next.create(name)));
            long filled = 0;
            for (Part tile : from.manifest.tiles()) {
                int common = Region.parse(tile.region()).within(before.region()).size();
                if (common == 0) continue;
                try (InputStream in = from.verified(tile)) {
                    ArrowTile.read(new BufferedInputStream(in, 1 << 16), before.region(), columns);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                filled += common;
            }
            if (filled != before.region().size()) {
                throw new BadInputException(Storage.shown(from.folder) + " is of another mesh than the case.");
            }
            return Report.NOTHING;
        }
    }

    /** Reads the file twice, so that no damaged header is ever parsed. */
    private InputStream verified(Part part) throws IOException {
        Path file = new Path(folder, part.file());
        CRC32C sum = new CRC32C();
        try (InputStream in = new CheckedInputStream(storage.files(file).open(file), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (FileNotFoundException | ChecksumException e) {
            throw new Damage(file, "is missing or unreadable");
        }
        if (sum.getValue() != part.crc32c()) throw new Damage(file, "is cut short or altered");
        return storage.files(file).open(file);
    }
}
