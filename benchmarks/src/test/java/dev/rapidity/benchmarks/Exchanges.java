package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.cases.Case;
import dev.rapidity.partitioner.JoinExchange;
import dev.rapidity.run.Cluster;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Points;
import dev.rapidity.solver.Tilings;
import dev.rapidity.solver.Trial;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
                        "Memory, ms a step",
                        "Join, ms a step",
                        "Ratio",
                        "Shuffles a step",
                        "MB shuffled a step");
                speed(spark, "[16,16,16]", 60);
                speed(spark, "[100,100,100]", 3);
            }
        }
        Table.exit();
    }

    /** The 3D shock and cloud on its adaptive mesh. The two take turns, and the first turns warm up. */
    private static void speed(JavaSparkContext spark, String points, int steps) {
        Case subject = Cases.shipped("shock-cloud-3d", "domain.points=" + points, "time.max_dt=1e-3");
        try (Trial memory = new Trial(subject, Kernels.VECTOR, 2);
                Trial join = new Trial(
                        subject, Kernels.VECTOR, new JoinExchange(spark, Tilings.forCores(subject, 2), 2, 1))) {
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
                    "%s | %.0f | %.0f | %.2f | %.0f | %.1f",
                    points,
                    times[0][2],
                    times[1][2],
                    times[1][2] / times[0][2],
                    (double) SHUFFLES.get() / steps,
                    BYTES.get() * 1e-6 / steps);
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
