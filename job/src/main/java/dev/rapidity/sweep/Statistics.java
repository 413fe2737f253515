package dev.rapidity.sweep;

import dev.rapidity.sampling.Slab;
import dev.rapidity.store.Column;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import dev.rapidity.store.Storage;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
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

    /** Welford's running moments at each place of a slab, as [field][place]. */
    private static final class Moments implements Serializable {
        final int[] count;
        final double[][] mean;
        final double[][] squares;

        Moments(double[][] values) {
            count = Arrays.stream(values[0])
                    .mapToInt(value -> Double.isNaN(value) ? 0 : 1)
                    .toArray();
            mean = values;
            squares = new double[values.length][count.length];
        }

        Moments merge(Moments other) {
            for (int at = 0; at < count.length; at++) {
                if (other.count[at] == 0) continue;
                double share = (double) other.count[at] / (count[at] + other.count[at]);
                for (int field = 0; field < mean.length; field++) {
                    double gap = count[at] == 0 ? 0 : other.mean[field][at] - mean[field][at];
                    mean[field][at] = count[at] == 0 ? other.mean[field][at] : mean[field][at] + gap * share;
                    squares[field][at] += other.squares[field][at] + gap * gap * count[at] * share;
                }
                count[at] += other.count[at];
            }
            return this;
        }
    }

    /** Uses the uniform mesh of the first member among those with the most points. */
    static void write(SparkSession session, Storage storage, Path sweep, List<Integer> members) throws IOException {
        Path folder = new Path(sweep, FOLDER);
        storage.delete(folder);
        if (members.isEmpty()) return;
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        JavaRDD<Integer> numbers = spark.parallelize(members, Math.min(members.size(), spark.defaultParallelism()));
        List<Outline> outlines = numbers
                .map(number -> SerializationUtils.serialize(Outline.of(snapshots(storage, sweep, number))))
                .collect()
                .stream()
                .map(SerializationUtils::<Outline>deserialize)
                .toList();
        Domain domain = outlines.stream()
                .map(Outline::domain)
                .max(Comparator.comparingLong(Domain::size))
                .orElseThrow();
        List<Double> times = outlines.stream()
                .flatMap(outline -> outline.times().stream())
                .distinct()
                .sorted()
                .toList();
        List<Slab> slabs = Slab.of(domain);
        JavaRDD<Row> rows = numbers.flatMapToPair(number -> {
                    List<Snapshot> snapshots = snapshots(storage, sweep, number);
                    // An iterator that resamples only when asked, so that one slab is held at a time.
                    return IntStream.range(0, snapshots.size() * slabs.size())
                            .mapToObj(n -> {
                                Snapshot snapshot = snapshots.get(n / slabs.size());
                                long key = (long) Collections.binarySearch(times, snapshot.time()) * slabs.size()
                                        + n % slabs.size();
                                return new Tuple2<>(
                                        key,
                                        new Moments(slabs.get(n % slabs.size()).sample(storage.hadoop(), snapshot)));
                            })
                            .iterator();
                })
                .reduceByKey(Moments::merge, spark.defaultParallelism())
                .flatMap(entry -> {
                    int snapshot = (int) (entry._1() / slabs.size());
                    return rows(
                            snapshot, times.get(snapshot), slabs.get((int) (entry._1() % slabs.size())), entry._2());
                });
        StructType schema = Slab.SCHEMA
                .add("snapshot", DataTypes.IntegerType)
                .add("time", DataTypes.DoubleType)
                .add("members", DataTypes.IntegerType);
        for (Column column : Column.STATE) {
            schema = schema.add(column.label() + "_mean", DataTypes.DoubleType)
                    .add(column.label() + "_variance", DataTypes.DoubleType);
        }
        session.createDataFrame(rows, schema).write().partitionBy("snapshot").parquet(folder.toString());
    }

    private record Outline(Domain domain, List<Double> times) implements Serializable {
        static Outline of(List<Snapshot> snapshots) {
            return new Outline(
                    snapshots.get(0).grid(),
                    snapshots.stream().map(Snapshot::time).toList());
        }
    }

    private static List<Snapshot> snapshots(Storage storage, Path sweep, int member) throws IOException {
        return new Snapshots(storage.hadoop(), Member.directory(sweep, member)).all();
    }

    /** The variance is the sample's, with n − 1, and so null for a single member. */
    private static Iterator<Row> rows(int snapshot, double time, Slab slab, Moments moments) {
        return IntStream.range(0, moments.count.length)
                .mapToObj(at -> {
                    int count = moments.count[at];
                    List<@Nullable Object> cells = new ArrayList<>(slab.cells(at));
                    cells.addAll(List.of(snapshot, time, count));
                    for (int field = 0; field < moments.mean.length; field++) {
                        cells.add(count < 1 ? null : moments.mean[field][at]);
                        cells.add(count < 2 ? null : moments.squares[field][at] / (count - 1));
                    }
                    return RowFactory.create(cells.toArray());
                })
                .iterator();
    }
}
