package dev.rapidity.sweep;

import dev.rapidity.contents.Contents;
import dev.rapidity.files.Storage;
import dev.rapidity.sampling.Slab;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** Uses the uniform mesh of the first member among those with the most points. */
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
        Pieces pieces = new Pieces(outline.times(), Slab.of(outline.domain()));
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

    private record Outline(Domain domain, Contents contents, List<Double> times) implements Serializable {
        static Outline of(List<Snapshot> snapshots) {
            return new Outline(
                    snapshots.get(0).grid(),
                    snapshots.get(0).contents(),
                    snapshots.stream().map(Snapshot::time).toList());
        }

        StructType schema() {
            return Moments.extend(
                    Slab.schema(domain.geometry())
                            .add("snapshot", DataTypes.IntegerType)
                            .add("time", DataTypes.DoubleType),
                    contents);
        }

        Outline union(Outline later) {
            return new Outline(
                    later.domain.size() > domain.size() ? later.domain : domain,
                    contents,
                    Stream.concat(times.stream(), later.times.stream())
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    /** Each slab at each time, numbered with the slab fastest. */
    private record Pieces(List<Double> times, List<Slab> slabs) implements Serializable {

        /** It resamples only when asked, so that one slab is held at a time. */
        Iterator<Tuple2<Long, Moments>> sample(Storage storage, List<Snapshot> snapshots) {
            return IntStream.range(0, snapshots.size() * slabs.size())
                    .mapToObj(n -> {
                        Snapshot snapshot = snapshots.get(n / slabs.size());
                        int slab = n % slabs.size();
                        long piece = (long) Collections.binarySearch(times, snapshot.time()) * slabs.size() + slab;
                        return new Tuple2<>(piece, new Moments(slabs.get(slab).sample(storage.hadoop(), snapshot)));
                    })
                    .iterator();
        }

        Iterator<Row> rows(long piece, Moments moments) {
            int snapshot = (int) (piece / slabs.size());
            Slab slab = slabs.get((int) (piece % slabs.size()));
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
