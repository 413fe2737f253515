package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the tiles in an RDD, in their Arrow form. A partition's tiles share memory and threads, and only halos between partitions are shuffled.
 * An attempt is one Spark job, with one shuffle for each phase that needs halos which the partitions do not hold. No lineage outlives it,
 * so after the loss of an executor the exchange is of no use.
 */
public final class JoinExchange implements Exchange {
    /** @param halos how deep the partitions hold each column around their tiles */
    private record State(JavaRDD<Parcel> tiles, Map<String, Integer> halos) {}

    private final JavaSparkContext spark;
    private final Partitions partitions;
    private final List<Broadcasted<?>> shared = new ArrayList<>();
    private State accepted;
    private @Nullable State attempted;

    /** Spark deals the first tasks out in turn, so that with a partition for each executor each gets one. */
    public JoinExchange(JavaSparkContext spark, Tiling tiling, int partitions, int threadsEach) {
        this.spark = spark;
        this.partitions = new Partitions(tiling, partitions, threadsEach);
        int count = this.partitions.count;
        accepted = new State(
                spark.parallelize(
                                new ArrayList<>(
                                        IntStream.range(0, count).boxed().toList()),
                                count)
                        .map(new Tasks.Create(this.partitions)),
                Map.of());
    }

    @Override
    public <T extends Serializable> Shared<T> share(T value) {
        Broadcasted<T> sent = new Broadcasted<>(spark, value);
        shared.add(sent);
        return sent;
    }

    @Override
    public <R extends Serializable> List<R> attempt(List<Phase<R>> phases) {
        dropAttempt();
        List<JavaRDD<Parcel>> between = new ArrayList<>();
        List<JavaPairRDD<Integer, byte[]>> shuffles = new ArrayList<>();
        JavaRDD<Parcel> tiles = accepted.tiles;
        Map<String, Integer> held = accepted.halos;
        for (int n = 0; n < phases.size(); n++) {
            Phase<R> phase = phases.get(n);
            Map<String, Integer> missing = missing(phase, held);
            held = heldAfter(phase, held);
            var apply = new Tasks.Apply<>(
                    partitions, phase, new HashSet<>(missing.keySet()), n == 0, n == phases.size() - 1);
            if (missing.isEmpty() || partitions.count == 1) {
                tiles = Rdds.map(tiles, apply);
                continue;
            }
            // Two stages read these tiles: the one that sends and the one that receives.
            if (n > 0) between.add(tiles.persist(StorageLevel.MEMORY_AND_DISK()));
            var halos = JavaPairRDD.fromJavaRDD(Rdds.map(
                            tiles,
                            new Tasks.Send(
                                    partitions,
                                    missing.keySet().stream().collect(Collectors.groupingBy(missing::get)))))
                    .partitionBy(new HashPartitioner(partitions.count));
            shuffles.add(halos);
            // Zipped directly, the shuffle's preferred hosts would draw a task away from its tiles.
            tiles = Rdds.zip(tiles, Rdds.map(halos.rdd().toJavaRDD(), new Tasks.Same<>()), apply);
        }
        attempted = new State(tiles, held);
        tiles.rdd().localCheckpoint();
        try {
            List<byte[][]> packed = Rdds.collect(tiles, new Tasks.Reports(), byte[][].class);
            List<R> reports = new ArrayList<>();
            for (int n : IntStream.range(0, phases.size()).toArray())
                reports.addAll(byTile(packed.stream().map(own -> own[n]).toList()));
            return reports;
        } finally {
            // Left alone, a shuffle's files stay until the driver collects its garbage.
            shuffles.forEach(shuffle -> shuffle.rdd().cleanShuffleDependencies(false));
            between.forEach(rdd -> rdd.unpersist(false));
        }
    }

    private static Map<String, Integer> missing(Phase<?> phase, Map<String, Integer> held) {
        Map<String, Integer> missing = new TreeMap<>(phase.halo());
        missing.entrySet().removeIf(halo -> halo.getValue() <= held.getOrDefault(halo.getKey(), 0));
        return missing;
    }

    private static Map<String, Integer> heldAfter(Phase<?> phase, Map<String, Integer> before) {
        Map<String, Integer> held = new HashMap<>();
        phase.kept()
                .forEach((name, former) -> held.put(
                        name,
                        Math.max(before.getOrDefault(former, 0), phase.halo().getOrDefault(former, 0))));
        return held;
    }

    /** From each partition's packed list. */
    private <T> List<T> byTile(List<byte[]> packed) {
        List<Iterator<T>> lists =
                packed.stream().map(bytes -> Packed.<T>list(bytes).iterator()).toList();
        return IntStream.range(0, tiling().count())
                .mapToObj(tile -> lists.get(partitions.of(tile)).next())
                .toList();
    }

    @Override
    public Tiling tiling() {
        return partitions.tiling;
    }

    @Override
    public void accept() {
        accepted.tiles.unpersist(false);
        accepted = Objects.requireNonNull(attempted);
        attempted = null;
    }

    @Override
    public <T extends Serializable> List<T> visit(Visitor<T> visitor) {
        return byTile(Rdds.collect(accepted.tiles, new Tasks.Visit<>(partitions, visitor), byte[].class));
    }

    private void dropAttempt() {
        if (attempted != null) attempted.tiles.unpersist(false);
        attempted = null;
    }

    @Override
    public void close() {
        dropAttempt();
        accepted.tiles.unpersist(false);
        shared.forEach(Broadcasted::close);
    }
}
