package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.analysis.Rapidity;
import dev.rapidity.analysis.Sweep;
import dev.rapidity.cases.Case;
import dev.rapidity.run.Cluster;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.Kernels;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** How well a sweep of small blasts keeps the cores busy, files and statistics included. */
public final class Sweeps {
    private Sweeps() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("rapidity-sweep");
        SparkSession spark = SparkSession.builder()
                .config(Cluster.tuned(new SparkConf().setMaster("local[2]").set("spark.ui.enabled", "false")))
                .getOrCreate();
        sweep(spark, folder, 64, 20);
        Table.head("Members", "Points", "Seconds", "Share of the kernels' own rate", "Live heap at the end, MB");
        for (int[] size : new int[][] {{64, 200}, {16, 200}, {16, 2000}}) {
            if (!Table.wanted(size[0] == 64 ? "rate" : "many", arguments)) continue;
            long began = System.nanoTime();
            long steps = sweep(spark, folder, size[0], size[1]);
            double seconds = (System.nanoTime() - began) * 1e-9;
            System.gc();
            Table.row(
                    "%d | %d² | %.0f | %.2f | %d",
                    size[1],
                    size[0],
                    seconds,
                    steps / seconds / bareStepsASecond(size[0]),
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        }
        Cases.STORAGE.delete(Cases.STORAGE.path(folder.toString()));
        Table.exit();
    }

    /** Returns the steps of all members. */
    private static long sweep(SparkSession spark, Path folder, int points, int members) throws IOException {
        Path file = Files.writeString(
                folder.resolve("sweep.toml"),
                "case = '" + Cases.file("blast-2d") + "'\n[random]\nsamples = " + members
                        + "\nparameters.B0 = { uniform = [0.09, 0.11] }");
        Sweep sweep = new Rapidity(spark)
                .sweep(file.toString())
                .set("domain.points", List.of(points, points))
                .set("output.every", 4)
                .overwrite()
                .into(folder.resolve(points + "-" + members).toString());
        return sweep.members().selectExpr("sum(steps)").first().getLong(0);
    }

    /** Of two threads that each step a member with no Spark and no files. */
    private static double bareStepsASecond(int points) {
        Case subject = Cases.shipped("blast-2d", Cases.points("blast-2d", points), "output.every=4");
        return IntStream.range(0, 2)
                .parallel()
                .mapToDouble(thread -> {
                    List<Clock> clocks = Stream.generate(() -> Solution.of(subject, Kernels.VECTOR, 1).clock)
                            .limit(5)
                            .toList();
                    return clocks.stream().mapToLong(Clock::step).sum()
                            / clocks.stream().mapToDouble(Clock::seconds).sum();
                })
                .sum();
    }
}
