package dev.rapidity.partitioner;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.FlatMapFunction2;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import scala.Tuple2;

/** What the executors do for {@link JoinExchange}. Spark takes far longer to prepare a lambda than a named class. */
final class Tasks {
    private Tasks() {}

    record Create(TilePartitioner partitioner) implements Function<Integer, Parcel> {
        @Override
        public Parcel call(Integer partition) {
            Parcel parcel = new Parcel();
            for (int tile = 0; tile < partitioner.tiling.count(); tile++) {
                if (partitioner.getPartition(tile) == partition) {
                    parcel.tiles.put(tile, new Tile(partitioner.tiling.region(tile), Map.of()));
                }
            }
            return parcel;
        }
    }

    /** Cuts out what tiles of other partitions need, as Arrow streams keyed by the receiver. */
    record Send(TilePartitioner partitioner, Map<Integer, List<String>> columnsByDepth)
            implements PairFlatMapFunction<Parcel, Integer, byte[]> {
        @Override
        public Iterator<Tuple2<Integer, byte[]>> call(Parcel parcel) {
            List<Tuple2<Integer, byte[]>> halos = new ArrayList<>();
            parcel.tiles.forEach((number, tile) -> columnsByDepth.forEach((depth, columns) -> {
                for (Tiling.Image receiver : partitioner.tiling.around(number, depth)) {
                    if (partitioner.together(number, receiver.tile())) continue;
                    Region part = tile.region().within(receiver.region().grown(depth));
                    Region home = partitioner.tiling.region(receiver.tile());
                    Region seen = Region.of(
                            a -> part.lower(a)
                                    + home.lower(a)
                                    - receiver.region().lower(a),
                            a -> part.upper(a)
                                    + home.lower(a)
                                    - receiver.region().lower(a));
                    halos.add(new Tuple2<>(
                            receiver.tile(),
                            ArrowTile.bytes(tile.select(columns).crop(part).at(seen))));
                }
            }));
            return halos.iterator();
        }
    }

    /** Joins a partition's tiles with their halos, and runs a phase on them. */
    record Apply<R extends Serializable>(
            TilePartitioner partitioner, Phase<R> phase, int depth, boolean first, boolean last)
            implements FlatMapFunction2<Iterator<Parcel>, Iterator<Tuple2<Integer, byte[]>>, Parcel>,
                    Function<Parcel, Parcel> {
        @Override
        public Iterator<Parcel> call(Iterator<Parcel> parcels, Iterator<Tuple2<Integer, byte[]>> halos) {
            Map<Integer, List<Tile>> received = new HashMap<>();
            halos.forEachRemaining(halo -> received.computeIfAbsent(halo._1(), unused -> new ArrayList<>())
                    .add(ArrowTile.view(halo._2())));
            List<Parcel> results = new ArrayList<>();
            parcels.forEachRemaining(parcel -> results.add(apply(parcel, received)));
            return results.iterator();
        }

        @Override
        public Parcel call(Parcel parcel) {
            return apply(parcel, Map.of());
        }

        private Parcel apply(Parcel before, Map<Integer, List<Tile>> received) {
            Parcel after = new Parcel();
            if (!first) after.reports.addAll(before.reports);
            ArrayList<R> reports = new ArrayList<>();
            before.tiles.forEach((number, tile) -> {
                List<Tile> near = new ArrayList<>(received.getOrDefault(number, List.of()));
                for (Tiling.Image image : partitioner.tiling.around(number, depth)) {
                    Tile local = before.tiles.get(image.tile());
                    if (local != null) near.add(local.at(image.region()));
                }
                NextTile next =
                        new NextTile(tile, () -> new double[tile.region().size()]);
                reports.add(phase.apply(new Neighbourhood(tile.region(), near), next));
                after.tiles.put(number, last ? ArrowTile.view(ArrowTile.bytes(next.finish())) : next.finish());
            });
            after.reports.add(Parcel.pack(reports));
            return after;
        }
    }

    record Reports() implements Function<Parcel, byte[][]> {
        @Override
        public byte[][] call(Parcel parcel) {
            return parcel.reports.toArray(byte[][]::new);
        }
    }

    record Visit<T extends Serializable>(Visitor<T> visitor) implements Function<Parcel, byte[]> {
        @Override
        public byte[] call(Parcel parcel) throws IOException {
            ArrayList<T> results = new ArrayList<>();
            for (Tile tile : parcel.tiles.values()) results.add(visitor.visit(tile));
            return Parcel.pack(results);
        }
    }

    record Same<T>() implements FlatMapFunction<Iterator<T>, T> {
        @Override
        public Iterator<T> call(Iterator<T> records) {
            return records;
        }
    }
}
