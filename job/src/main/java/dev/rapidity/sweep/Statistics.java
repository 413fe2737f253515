package dev.rapidity.sweep;

import dev.rapidity.contents.Contents;
import dev.rapidity.files.Storage;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Slab;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The mean and the variance of each field over members. Their meshes differ, so each is resampled on the uniform one. */
public final class Statistics {
    public static final String FOLDER = "statistics";

    private Statistics() {}

    /** At each time it uses the mesh at rest of the first member among those with the most points. */
    static void write(SparkSession session, Storage storage, Path sweep, List<Integer> members) throws IOException {
        Path folder = new Path(sweep, FOLDER);
        storage.delete(folder);
        if (members.isEmpty()) return;
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        JavaRDD<Integer> numbers = spark.parallelize(members, Math.min(members.size(), spark.defaultParallelism()));
        Outline outline = numbers
                .map(number -> SerializationUtils.serialize(Outline.of(snapshots(storage, sweep, number))))
                .collect()
                .stream()
                .map(SerializationUtils::<Outline>deserialize)
                .reduce(Outline::union)
                .orElseThrow();
        Pieces pieces = new Pieces(
                List.copyOf(outline.meshes.keySet()),
                outline.meshes.values().stream().map(Slab::of).toList());
        JavaRDD<Row> rows = numbers.flatMapToPair(number -> pieces.sample(storage, snapshots(storage, sweep, number)))
                .reduceByKey(Moments::merge, spark.defaultParallelism())
                .flatMap(piece -> pieces.rows(piece._1(), piece._2()));
        session.createDataFrame(rows, outline.schema())
                .write()
                .partitionBy("snapshot")
                .parquet(folder.toString());
    }

    private static List<Snapshot> snapshots(Storage storage, Path sweep, int member) throws IOException {
        return new Snapshots(storage.hadoop(), Member.directory(sweep, member)).all();
    }

    private record Outline(NavigableMap<Double, Domain> meshes, Contents contents) implements Serializable {
        static Outline of(List<Snapshot> snapshots) {
            return new Outline(
                    new TreeMap<>(
                            snapshots.stream().collect(Collectors.toMap(Snapshot::time, Snapshot::grid, (a, b) -> a))),
                    snapshots.get(0).contents());
        }

        StructType schema() {
            return Moments.extend(
                    Slab.schema(new StructType(), contents.geometry())
                            .add("snapshot", DataTypes.IntegerType)
                            .add("time", DataTypes.DoubleType),
                    contents);
        }

        Outline union(Outline later) {
            NavigableMap<Double, Domain> both = new TreeMap<>(meshes);
            later.meshes.forEach((time, mesh) ->
                    both.merge(time, mesh, (ours, theirs) -> theirs.size() > ours.size() ? theirs : ours));
            return new Outline(both, contents);
        }
    }

    /** Each slab at each time, numbered by the time in the upper half and the slab in the lower. */
    private record Pieces(List<Double> times, List<List<Slab>> slabs) implements Serializable {

        /** It resamples only when asked, so that one slab is held at a time. */
        Iterator<Tuple2<Long, Moments>> sample(Storage storage, List<Snapshot> snapshots) {
            List<Tuple2<Long, Snapshot>> pieces = new ArrayList<>();
            for (Snapshot snapshot : snapshots) {
                int time = Collections.binarySearch(times, snapshot.time());
                for (int slab = 0; slab < slabs.get(time).size(); slab++)
                    pieces.add(new Tuple2<>((long) time << 32 | slab, snapshot));
            }
            return pieces.stream()
                    .map(piece -> new Tuple2<>(piece._1(), moments(storage, slab(piece._1()), piece._2())))
                    .iterator();
        }

        private static Moments moments(Storage storage, Slab slab, Snapshot snapshot) {
            try {
                return new Moments(slab.sample(
                        storage.hadoop(),
                        snapshot,
                        Field.stored(snapshot.contents().state())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private Slab slab(long piece) {
            return slabs.get((int) (piece >> 32)).get((int) piece);
        }

        Iterator<Row> rows(long piece, Moments moments) {
            int snapshot = (int) (piece >> 32);
            Slab slab = slab(piece);
            return IntStream.range(0, moments.places())
                    .mapToObj(at -> {
                        List<@Nullable Object> cells = new ArrayList<>(slab.cells(at));
                        cells.addAll(List.of(snapshot, times.get(snapshot)));
                        cells.addAll(moments.cells(at));
                        return RowFactory.create(cells.toArray());
                    })
                    .iterator();
        }
    }
}
