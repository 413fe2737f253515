package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gives each partition a compact group of tiles, by halving the mesh across its longest side again and again. */
final class Partitions implements Serializable {
    final Tiling tiling;
    final int count;

    /** Those that work each partition's tiles. */
    final int threads;

    private final int[] owners;

    Partitions(Tiling tiling, int wanted, int threads) {
        this.tiling = tiling;
        this.count = Math.min(wanted, tiling.count());
        this.threads = threads;
        owners = new int[tiling.count()];
        divide(IntStream.range(0, owners.length).boxed().toList(), 0, count);
    }

    private void divide(List<Integer> tiles, int first, int parts) {
        if (parts == 1) {
            tiles.forEach(tile -> owners[tile] = first);
            return;
        }
        Region hull = tiles.stream().map(tiling::region).reduce(Region::hull).orElseThrow();
        int axis = IntStream.of(2, 1, 0)
                .boxed()
                .filter(a -> tiling.region(tiles.get(0)).length(a) < hull.length(a))
                .max(Comparator.comparingInt(hull::length))
                .orElseThrow();
        List<Integer> sorted = tiles.stream()
                .sorted(Comparator.comparingInt(tile -> tiling.region(tile).lower(axis)))
                .toList();
        int half = parts / 2;
        int cut = (int) ((long) tiles.size() * half / parts);
        divide(sorted.subList(0, cut), first, half);
        divide(sorted.subList(cut, sorted.size()), first + half, parts - half);
    }

    int of(int tile) {
        return owners[tile];
    }

    /** Ascending, as a parcel holds them. */
    List<Integer> tiles(int partition) {
        return IntStream.range(0, owners.length)
                .filter(tile -> owners[tile] == partition)
                .boxed()
                .toList();
    }

    <T> List<T> inParallel(int jobs, IntFunction<T> job) {
        try (Crew crew = new Crew(Math.max(1, Math.min(threads, jobs)))) {
            return crew.map(jobs, job);
        }
    }
}
