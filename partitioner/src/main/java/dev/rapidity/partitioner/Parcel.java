package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.spark.util.KnownSizeEstimation;
import org.jspecify.annotations.Nullable;

/** What Spark holds of one partition: its tiles, the halos that are still good, and the reports of the attempt so far. */
final class Parcel implements Serializable, KnownSizeEstimation {
    final int partition;
    final List<Tile> tiles;
    final List<Tile> halos;
    final List<byte[]> reports;

    private transient @Nullable Spares spares;

    /** Whether its arrays have gone to later phases. The name sorts last, so that a copy reads it after them. */
    private volatile Boolean used = false;

    Parcel(int partition, List<Tile> tiles, List<Tile> halos, List<byte[]> reports, Spares spares) {
        this.partition = partition;
        this.tiles = new ArrayList<>(tiles);
        this.halos = new ArrayList<>(halos);
        this.reports = new ArrayList<>(reports);
        this.spares = spares;
    }

    Spares spares() {
        return spares == null ? new Spares() : spares;
    }

    /** Call it after reading the tiles. Spark reads a parcel again only when it has lost what came of it. */
    void checkIntact() {
        if (used) throw new IllegalStateException("The tiles of this phase are gone");
    }

    /** Gives up the arrays that its successor does not hold. A tile in its Arrow form has none, and so lasts. */
    synchronized void yieldTo(Parcel next) {
        checkIntact();
        Set<double[]> free = Collections.newSetFromMap(new IdentityHashMap<>());
        tiles.forEach(tile -> free.addAll(tile.arrays()));
        next.tiles.forEach(tile -> tile.arrays().forEach(free::remove));
        used = !free.isEmpty();
        free.forEach(next.spares()::add);
    }

    /** The arrays are the spares' own, which Spark cannot evict. */
    @Override
    public long estimatedSize() {
        return tiles.stream()
                .filter(tile -> tile.arrays().isEmpty())
                .mapToLong(ArrowTile::bodyBytes)
                .sum();
    }
}
