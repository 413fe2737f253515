package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.partitioner.JoinExchange;
import dev.rapidity.run.Cluster;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Points;
import dev.rapidity.solver.Tilings;
import dev.rapidity.solver.Trial;
import dev.rapidity.store.Domain;
import dev.rapidity.store.SnapshotWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;

/** What the join exchange costs beside the memory exchange, on two cores of one machine. */
public final class Exchanges {
    private static final AtomicLong SHUFFLES = new AtomicLong();
    private static final AtomicLong BYTES = new AtomicLong();

    private Exchanges() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("rapidity-shuffle");
        SparkConf conf = new SparkConf()
                .setMaster("local[2]")
                .setAppName("exchange")
                .set("spark.ui.enabled", "false")
                .set("spark.local.dir", scratch.toString());
        try (JavaSparkContext spark = new JavaSparkContext(Cluster.tuned(conf))) {
            spark.sc().addSparkListener(new SparkListener() {
                @Override
                public void onStageCompleted(SparkListenerStageCompleted stage) {
                    long written = stage.stageInfo()
                            .taskMetrics()
                            .shuffleWriteMetrics()
                            .bytesWritten();
                    SHUFFLES.addAndGet(Long.signum(written));
                    BYTES.addAndGet(written);
                }
            });
            if (Table.wanted("endurance", arguments)) endurance(spark, scratch);
            if (Table.wanted("speed", arguments)) {
                Table.head(
                        "Mesh",
                        "Partitions",
                        "Memory, ms a step",
                        "Join, ms a step",
                        "Ratio",
                        "Shuffles a step",
                        "MB shuffled a step");
                Timing small = speed(spark, 16, 2, 60);
                Timing whole = speed(spark, 100, 1, 1);
                Timing split = speed(spark, 100, 2, 1);
                double fixed = small.join - small.memory;
                // Two cores work on a million points, and each tile has one face of 100².
                new ClusterModel(
                                2e-6 * split.memory,
                                Math.max(whole.join / whole.memory, (split.join - fixed) / split.memory),
                                fixed,
                                split.bytes / 2e4,
                                2e-6 * secondsOfASnapshot(scratch))
                        .print();
            }
        }
        FileUtils.deleteDirectory(scratch.toFile());
        Table.exit();
    }

    /** A step's seconds with each exchange, and the bytes that it shuffles. */
    private record Timing(double memory, double join, double bytes) {}

    /** The 3D shock and cloud on its adaptive mesh. */
    private static Case cloud(int points) {
        return Cases.shipped("shock-cloud-3d", "domain.points=" + List.of(points, points, points), "time.max_dt=1e-3");
    }

    /** Of a million points, on two cores and a local disk. */
    private static double secondsOfASnapshot(Path folder) throws IOException {
        Case subject = cloud(100);
        double shortest = Double.MAX_VALUE;
        try (Trial trial = new Trial(subject, Kernels.VECTOR, 2)) {
            for (int number = 0; number < 3; number++) {
                long began = System.nanoTime();
                SnapshotWriter writer = new SnapshotWriter(
                        Cases.STORAGE.path(folder.toString()),
                        number,
                        0,
                        Domain.of(subject.method().boundaries(), Corners.AT_REST),
                        subject.contents());
                writer.commit(
                        Cases.STORAGE.hadoop(),
                        trial.exchange()
                                .visit(tile -> writer.write(
                                        Cases.STORAGE.hadoop(),
                                        tile.region().lower(),
                                        tile.region().upper(),
                                        Points.observed(subject, tile, 0))));
                shortest = Math.min(shortest, (System.nanoTime() - began) * 1e-9);
            }
        }
        return shortest;
    }

    /** The two take turns, and the first turns warm up. */
    private static Timing speed(JavaSparkContext spark, int points, int partitions, int steps) {
        Case subject = cloud(points);
        try (Trial memory = new Trial(subject, Kernels.VECTOR, 2);
                Trial join = new Trial(
                        subject,
                        Kernels.VECTOR,
                        new JoinExchange(spark, Tilings.forCores(subject, 2), partitions, 2 / partitions))) {
            double[][] times = new double[2][5];
            for (int turn = -2; turn < times[0].length; turn++) {
                times[0][Math.max(0, turn)] = millisecondsAStep(memory, steps);
                SHUFFLES.set(0);
                BYTES.set(0);
                times[1][Math.max(0, turn)] = millisecondsAStep(join, steps);
            }
            Stream.of(times).forEach(Arrays::sort);
            Table.check(
                    Points.hash(subject, memory.exchange()).equals(Points.hash(subject, join.exchange())),
                    "the same bits");
            Table.row(
                    "%d³ | %d | %.0f | %.0f | %.2f | %.0f | %.1f",
                    points,
                    partitions,
                    times[0][2],
                    times[1][2],
                    times[1][2] / times[0][2],
                    (double) SHUFFLES.get() / steps,
                    BYTES.get() * 1e-6 / steps);
            return new Timing(1e-3 * times[0][2], 1e-3 * times[1][2], (double) BYTES.get() / steps);
        }
    }

    private static double millisecondsAStep(Trial trial, int steps) {
        double before = trial.solver().clock().seconds();
        for (int n = 0; n < steps; n++) trial.step();
        return 1e3 * (trial.solver().clock().seconds() - before) / steps;
    }

    private static void endurance(JavaSparkContext spark, Path scratch) throws IOException {
        Table.head("Steps", "ms a step", "Live heap, MB", "Shuffle files", "Persisted RDDs");
        Case subject = Cases.shipped("blast-2d", "domain.points=[16,16]", "time.max_dt=1e-4");
        try (Trial join =
                new Trial(subject, Kernels.VECTOR, new JoinExchange(spark, Tilings.parse(subject, "1x2"), 2, 1))) {
            for (int thousand = 1; thousand <= 5; thousand++) {
                double time = millisecondsAStep(join, 1000);
                long files = FileUtils.listFiles(scratch.toFile(), new String[] {"data", "index"}, true)
                        .size();
                System.gc();
                Table.row(
                        "%d | %.1f | %d | %d | %d",
                        1000 * thousand,
                        time,
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
                        files,
                        spark.getPersistentRDDs().size());
            }
        }
        Table.check(spark.getPersistentRDDs().isEmpty(), "nothing stays persisted");
    }
}
