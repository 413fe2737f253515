package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the tiles in an RDD, in their Arrow form, and shuffles only halos. An attempt is one Spark job, with one shuffle
 * for each phase that has a halo. No lineage outlives it, so after the loss of an executor the exchange is of no use.
 */
public final class JoinExchange implements Exchange {
    private final TilePartitioner partitioner;
    private JavaRDD<Parcel> accepted;
    private @Nullable JavaRDD<Parcel> attempted;

    public JoinExchange(JavaSparkContext spark, Tiling tiling, int partitions) {
        partitioner = new TilePartitioner(tiling, partitions);
        int count = partitioner.numPartitions();
        accepted = spark.parallelize(
                        new ArrayList<>(IntStream.range(0, count).boxed().toList()), count)
                .map(new Tasks.Create(partitioner));
    }

    @Override
    public <R extends Serializable> List<R> attempt(List<Phase<R>> phases) {
        dropAttempt();
        List<JavaRDD<Parcel>> between = new ArrayList<>();
        List<JavaPairRDD<Integer, byte[]>> shuffles = new ArrayList<>();
        JavaRDD<Parcel> tiles = accepted;
        for (int n = 0; n < phases.size(); n++) {
            Map<Integer, List<String>> columnsByDepth = new TreeMap<>();
            phases.get(n)
                    .halo()
                    .forEach((column, depth) -> columnsByDepth
                            .computeIfAbsent(depth, unused -> new ArrayList<>())
                            .add(column));
            int depth = columnsByDepth.keySet().stream().reduce(0, Math::max);
            var apply = new Tasks.Apply<>(partitioner, phases.get(n), depth, n == 0, n == phases.size() - 1);
            if (depth == 0 || partitioner.numPartitions() == 1) {
                tiles = tiles.map(apply);
                continue;
            }
            // Two stages read these tiles: the one that sends and the one that receives.
            if (n > 0) between.add(tiles.persist(StorageLevel.MEMORY_AND_DISK()));
            var halos = tiles.flatMapToPair(new Tasks.Send(partitioner, columnsByDepth))
                    .partitionBy(partitioner);
            shuffles.add(halos);
            // Zipped directly, the shuffle's preferred hosts would draw a task away from its tiles.
            tiles = tiles.zipPartitions(halos.mapPartitions(new Tasks.Same<>()), apply);
        }
        attempted = tiles;
        tiles.rdd().localCheckpoint();
        try {
            List<byte[][]> partitions = tiles.map(new Tasks.Reports()).collect();
            List<R> reports = new ArrayList<>();
            for (int n = 0; n < phases.size(); n++) {
                for (byte[][] partition : partitions) reports.addAll(Parcel.unpack(partition[n]));
            }
            return reports;
        } finally {
            // Left alone, a shuffle's files stay until the driver collects its garbage.
            shuffles.forEach(shuffle -> shuffle.rdd().cleanShuffleDependencies(false));
            between.forEach(rdd -> rdd.unpersist(false));
        }
    }

    @Override
    public Tiling tiling() {
        return partitioner.tiling;
    }

    @Override
    public void accept() {
        accepted.unpersist(false);
        accepted = Objects.requireNonNull(attempted);
        attempted = null;
    }

    @Override
    public <T extends Serializable> List<T> visit(Visitor<T> visitor) {
        List<T> results = new ArrayList<>();
        accepted.map(new Tasks.Visit<>(visitor)).collect().forEach(bytes -> results.addAll(Parcel.unpack(bytes)));
        return results;
    }

    private void dropAttempt() {
        if (attempted != null) attempted.unpersist(false);
        attempted = null;
    }

    @Override
    public void close() {
        dropAttempt();
        accepted.unpersist(false);
    }
}
