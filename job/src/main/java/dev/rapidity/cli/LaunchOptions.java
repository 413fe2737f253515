package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.run.Cluster;
import dev.rapidity.run.Layout;
import dev.rapidity.solver.Kernels;
import dev.rapidity.store.Output;
import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a run or a sweep computes and writes. */
final class LaunchOptions {
    private static final int MOST_THREADS = 4096;
    private static final String EXECUTOR_FLAGS = "spark.executor.extraJavaOptions";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output directory. Default: out/NAME, after the file.")
    @Nullable
    String out;

    @Option(names = "--resume", description = "Go on from the last checkpoint, or start if there is none.")
    boolean resume;

    @Option(names = "--overwrite", description = "First remove what an earlier run wrote there.")
    boolean overwrite;

    @Option(names = "--master", paramLabel = "URL", description = "Spark's master. Default: embedded, on loopback.")
    @Nullable
    String master;

    @Option(names = "--threads", paramLabel = "N", description = "The threads on this machine. Default: all cores.")
    @Nullable
    Integer threads;

    @Option(
            names = "--exchange",
            paramLabel = "auto|memory|join",
            description = "How halos travel: within one task, or by Spark's shuffle.")
    Layout.Exchanges exchange = Layout.Exchanges.AUTO;

    @Option(names = "--kernels", paramLabel = "auto|vector|scalar", description = "Both give the same bits.")
    Kernels kernels = Kernels.AUTO;

    static int checked(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
        }
        return threads;
    }

    /** Whether spark-submit has started this JVM. */
    static boolean isSubmitted() {
        return System.getProperty("spark.submit.deployMode") != null;
    }

    Layout layout(String tiles) {
        return new Layout(exchange, kernels, threads == null ? 0 : checked(threads), tiles);
    }

    Output output() {
        if (resume && overwrite) throw new BadInputException("Give --resume or --overwrite, not both.");
        // YARN starts a driver that has failed once more, with the same arguments.
        if (overwrite && "cluster".equals(System.getProperty("spark.submit.deployMode"))) {
            throw new BadInputException(
                    "In cluster deploy mode a restarted driver would --overwrite its own checkpoints. Use --resume, and a new --out.");
        }
        return resume ? Output.RESUME : overwrite ? Output.OVERWRITE : Output.FRESH;
    }

    Path directory(Storage storage, String file) throws IOException {
        String name = Storage.parse(file).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
        return storage.path(out != null ? out : "out/" + name);
    }

    private String master(InputOptions input) {
        String given = master != null
                ? master
                : input.files.settings.getOrDefault("spark.master", System.getProperty("spark.master"));
        return given != null ? given : "local[" + (threads == null ? "*" : threads) + "]";
    }

    boolean isLocal(InputOptions input) {
        return master(input).matches("local(\\[.*])?");
    }

    /** What the user has set for Spark stays as it is. */
    JavaSparkContext start(InputOptions input) {
        SparkConf conf = new SparkConf()
                .setMaster(master(input))
                .setAppName("Rapidity " + Storage.parse(input.file).getName());
        input.files.settings.forEach(conf::set);
        if (isLocal(input)) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false");
        } else {
            // The user's own flags come last, and win.
            conf.set(
                    EXECUTOR_FLAGS,
                    Backend.VECTOR_FLAG + " " + Backend.UNCHECKED_FLAG + " " + conf.get(EXECUTOR_FLAGS, ""));
            if (!isSubmitted()) {
                conf.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(Main.class)));
            }
        }
        return new JavaSparkContext(Cluster.tuned(conf));
    }
}
