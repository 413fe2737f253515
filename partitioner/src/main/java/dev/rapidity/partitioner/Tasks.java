package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.Function;
import scala.Tuple2;

/** What the executors do for {@link JoinExchange}. Spark takes far longer to prepare a lambda than a named class. */
final class Tasks {
    private Tasks() {}

    record Create(Partitions partitions) implements Function<Integer, Parcel> {
        @Override
        public Parcel call(Integer partition) {
            List<Tile> tiles = partitions.tiles(partition).stream()
                    .map(tile -> new Tile(partitions.tiling.region(tile), Map.of()))
                    .toList();
            return new Parcel(partition, tiles, List.of(), List.of(), new Spares());
        }
    }

    /** Cuts out what other partitions need, as Arrow streams keyed by the receiver. */
    record Send(Partitions partitions, Map<Integer, List<String>> columnsByDepth)
            implements Rdds.Mapping<Parcel, Tuple2<Integer, byte[]>> {
        /** A tile's place in the parcel, and the whole periods by which the receiver sees it moved. */
        private record Route(int source, int depth, int receiver, List<Integer> shift) {}

        @Override
        public Iterator<Tuple2<Integer, byte[]>> map(Iterator<Parcel> parcels) {
            Parcel parcel = parcels.next();
            List<Map.Entry<Route, Region>> parts =
                    List.copyOf(parts(parcel.partition).entrySet());
            List<Tuple2<Integer, byte[]>> halos = partitions.inParallel(parts.size(), n -> {
                Route route = parts.get(n).getKey();
                Region part = parts.get(n).getValue();
                Tile piece = parcel.tiles
                        .get(route.source)
                        .select(Objects.requireNonNull(columnsByDepth.get(route.depth)))
                        .crop(part);
                return new Tuple2<>(route.receiver, ArrowTile.bytes(piece.at(part.moved(route.shift))));
            });
            parcel.checkIntact();
            return halos.iterator();
        }

        /** The tiles of one receiver share a part. */
        private Map<Route, Region> parts(int sender) {
            Tiling tiling = partitions.tiling;
            List<Integer> own = partitions.tiles(sender);
            Map<Route, Region> parts = new LinkedHashMap<>();
            for (int n = 0; n < own.size(); n++) {
                for (int depth : columnsByDepth.keySet()) {
                    for (Tiling.Image near : tiling.around(own.get(n), depth)) {
                        if (partitions.of(near.tile()) == sender) continue;
                        Region home = tiling.region(near.tile());
                        List<Integer> shift = IntStream.range(0, 3)
                                .mapToObj(a -> home.lower(a) - near.region().lower(a))
                                .toList();
                        parts.merge(
                                new Route(n, depth, partitions.of(near.tile()), shift),
                                tiling.region(own.get(n)).within(near.region().grown(depth)),
                                Region::hull);
                    }
                }
            }
            return parts;
        }
    }

    /**
     * Joins a partition's tiles with their halos, and runs a phase on them.
     *
     * @param sent the columns whose halos arrive
     */
    record Apply<R extends Serializable>(
            Partitions partitions, Phase<R> phase, Set<String> sent, boolean first, boolean last)
            implements Rdds.Zipping<Parcel, Tuple2<Integer, byte[]>, Parcel>, Rdds.Mapping<Parcel, Parcel> {
        @Override
        public Iterator<Parcel> zip(Iterator<Parcel> parcels, Iterator<Tuple2<Integer, byte[]>> messages) {
            List<Tile> received = new ArrayList<>();
            messages.forEachRemaining(message -> received.add(ArrowTile.view(message._2())));
            return List.of(apply(parcels.next(), received)).iterator();
        }

        @Override
        public Iterator<Parcel> map(Iterator<Parcel> parcels) {
            return zip(parcels, Collections.emptyIterator());
        }

        private Parcel apply(Parcel before, List<Tile> received) {
            before.checkIntact();
            List<Tile> halos = new ArrayList<>(received);
            for (Tile halo : before.halos)
                halos.add(halo.select(halo.names().stream()
                        .filter(name -> !sent.contains(name))
                        .toList()));
            Spares spares = before.spares();
            List<Integer> own = partitions.tiles(before.partition);
            List<NextTile> next = before.tiles.stream()
                    .map(tile -> new NextTile(
                            tile, phase, () -> spares.take(tile.region().size())))
                    .toList();
            List<R> found = partitions.inParallel(
                    own.size(), n -> phase.apply(neighbourhood(own.get(n), own, before, halos), next.get(n)));
            List<byte[]> reports = new ArrayList<>(first ? List.of() : before.reports);
            reports.add(Packed.bytes(new ArrayList<>(found)));
            Parcel after = new Parcel(
                    before.partition,
                    next.stream().map(NextTile::finish).toList(),
                    halos.stream()
                            .map(halo -> halo.renamed(phase.kept()))
                            .filter(halo -> !halo.names().isEmpty())
                            .toList(),
                    reports,
                    spares);
            before.yieldTo(after);
            return last ? inArrowForm(after) : after;
        }

        private Neighbourhood neighbourhood(int tile, List<Integer> own, Parcel parcel, List<Tile> halos) {
            int depth = phase.halo().values().stream().reduce(0, Math::max);
            Region region = partitions.tiling.region(tile);
            List<Tile> near = new ArrayList<>();
            for (Tiling.Image image : partitions.tiling.around(tile, depth)) {
                if (partitions.of(image.tile()) == parcel.partition)
                    near.add(parcel.tiles.get(own.indexOf(image.tile())).at(image.region()));
            }
            halos.stream()
                    .filter(halo -> halo.region().within(region.grown(depth)).size() > 0)
                    .forEach(near::add);
            return new Neighbourhood(region, near);
        }

        private Parcel inArrowForm(Parcel plain) {
            List<Tile> tiles =
                    partitions.inParallel(plain.tiles.size(), n -> ArrowTile.view(ArrowTile.bytes(plain.tiles.get(n))));
            Parcel lasting = new Parcel(plain.partition, tiles, plain.halos, plain.reports, plain.spares());
            plain.yieldTo(lasting);
            return lasting;
        }
    }

    record Reports() implements Rdds.Result<Parcel, byte[][]> {
        @Override
        public byte[][] of(Parcel parcel) {
            return parcel.reports.toArray(byte[][]::new);
        }
    }

    record Visit<T extends Serializable>(Partitions partitions, Visitor<T> visitor)
            implements Rdds.Result<Parcel, byte[]> {
        @Override
        public byte[] of(Parcel parcel) {
            // A visitor makes arrays of its own, and may have the room of the spare ones.
            parcel.spares().clear();
            return Packed.bytes(new ArrayList<>(
                    partitions.inParallel(parcel.tiles.size(), n -> visitor.visitUnchecked(parcel.tiles.get(n)))));
        }
    }

    record Same<T>() implements Rdds.Mapping<T, T> {
        @Override
        public Iterator<T> map(Iterator<T> records) {
            return records;
        }
    }
}
