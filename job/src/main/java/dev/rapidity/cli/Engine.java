package dev.rapidity.cli;

import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.run.Cluster;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A command's Spark context. It starts beside the command's own checks, unless it would ask a cluster for executors in vain. */
final class Engine implements AutoCloseable {
    private static final String EXECUTOR_FLAGS = "spark.executor.extraJavaOptions";

    /** Sites turn these on for all jobs. The log would grow by a gigabyte in an hour, and a second copy of a task would draw tiles from their executor. */
    private static final Map<String, String> OVER_THE_SITES =
            Map.of("spark.eventLog.enabled", "false", "spark.speculation", "false");

    private final String master;
    private final FutureTask<JavaSparkContext> start;
    private final boolean early;

    Engine(@Nullable String chosen, @Nullable Integer threads, String name, Map<String, String> settings) {
        String given =
                chosen != null ? chosen : settings.getOrDefault("spark.master", System.getProperty("spark.master"));
        master = given != null ? given : "local[" + (threads == null ? "*" : threads) + "]";
        start = new FutureTask<>(() -> Submission.start(conf(name, settings)));
        early = isLocal() || Submission.inCluster();
        if (early) new Thread(start, "rapidity-spark").start();
    }

    boolean isLocal() {
        return master.matches("local(\\[.*])?");
    }

    boolean isUp() {
        return start.isDone();
    }

    /** Otherwise, what the user has set for Spark stays as it is. */
    private SparkConf conf(String name, Map<String, String> settings) {
        SparkConf conf = new SparkConf().setMaster(master).setAppName("Rapidity " + name);
        OVER_THE_SITES.forEach(conf::set);
        settings.forEach(conf::set);
        if (isLocal()) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false");
        } else {
            // The user's own flags come last, and win.
            conf.set(
                    EXECUTOR_FLAGS,
                    Backend.VECTOR_FLAG + " " + Backend.UNCHECKED_FLAG + " " + conf.get(EXECUTOR_FLAGS, ""));
            if (!Submission.isSubmitted())
                conf.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(Main.class)));
        }
        return Cluster.tuned(conf);
    }

    JavaSparkContext spark() {
        if (!early) start.run();
        try {
            return start.get();
        } catch (ExecutionException e) {
            throw ExceptionUtils.asRuntimeException(Objects.requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Spark's start was interrupted", e);
        }
    }

    @Override
    public void close() {
        if (early || isUp()) spark().close();
    }
}
