package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Keeps all tiles in this JVM. A halo is read straight from the neighbours' arrays, and old arrays are used again. */
public final class MemoryExchange implements Exchange {
    private final Tiling tiling;
    private final Crew crew;

    /** Of each tile, every array that it has had. */
    private final List<List<double[]>> arrays = new ArrayList<>();

    private final List<Map<Integer, List<Tiling.Image>>> imagesByDepth = new ArrayList<>();
    private List<Tile> accepted = new ArrayList<>();
    private List<Tile> attempted;

    public MemoryExchange(Tiling tiling, int threads) {
        this.tiling = tiling;
        crew = new Crew(Math.min(threads, tiling.count()));
        for (int tile = 0; tile < tiling.count(); tile++) {
            accepted.add(new Tile(tiling.region(tile), Map.of()));
            arrays.add(new ArrayList<>());
            imagesByDepth.add(new HashMap<>());
        }
        attempted = accepted;
    }

    @Override
    public <R extends Serializable> List<R> attempt(List<Phase<R>> phases) {
        record Outcome<R>(Tile tile, R report) {}
        List<R> reports = new ArrayList<>();
        attempted = accepted;
        for (Phase<R> phase : phases) {
            int depth = phase.halo().values().stream().reduce(0, Math::max);
            List<Outcome<R>> outcomes = crew.map(tiling.count(), tile -> {
                NextTile next = new NextTile(attempted.get(tile), phase, freeArrays(tile));
                R report = phase.apply(neighbourhood(tile, depth), next);
                return new Outcome<>(next.finish(), report);
            });
            attempted = outcomes.stream().map(Outcome::tile).toList();
            outcomes.forEach(outcome -> reports.add(outcome.report()));
        }
        return reports;
    }

    private Neighbourhood neighbourhood(int tile, int depth) {
        List<Tile> near = new ArrayList<>();
        for (Tiling.Image image : imagesByDepth.get(tile).computeIfAbsent(depth, d -> tiling.around(tile, d))) {
            near.add(attempted.get(image.tile()).at(image.region()));
        }
        return new Neighbourhood(attempted.get(tile).region(), near);
    }

    /** Hands out the arrays that neither the accepted tile nor the phase's input holds, then new ones. */
    private Supplier<double[]> freeArrays(int tile) {
        List<double[]> all = arrays.get(tile);
        Set<double[]> held = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Tile holder : List.of(accepted.get(tile), attempted.get(tile))) {
            holder.names().forEach(name -> held.add(holder.column(name)));
        }
        Iterator<double[]> free =
                all.stream().filter(array -> !held.contains(array)).toList().iterator();
        return () -> {
            if (free.hasNext()) return free.next();
            double[] array = new double[accepted.get(tile).region().size()];
            all.add(array);
            return array;
        };
    }

    /** The size of all its arrays, in use or spare. */
    public long bytes() {
        return arrays.stream()
                .flatMap(List::stream)
                .mapToLong(array -> (long) array.length * Double.BYTES)
                .sum();
    }

    @Override
    public Tiling tiling() {
        return tiling;
    }

    @Override
    public <T extends Serializable> Shared<T> share(T value) {
        return () -> value;
    }

    @Override
    public void accept() {
        accepted = attempted;
    }

    @Override
    public <T extends Serializable> List<T> visit(Visitor<T> visitor) {
        return crew.map(tiling.count(), tile -> {
            // A visitor makes arrays of its own, and may have the room of the spare ones.
            arrays.get(tile).clear();
            accepted.get(tile).names().stream()
                    .map(accepted.get(tile)::column)
                    .distinct()
                    .forEach(arrays.get(tile)::add);
            return visitor.visitUnchecked(accepted.get(tile));
        });
    }

    @Override
    public void close() {
        crew.close();
    }
}
