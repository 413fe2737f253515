package dev.rapidity.run;

import dev.rapidity.solver.Footprint;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** What a Spark context has to offer. */
public final class Cluster {
    /** The setting for how long to wait for executors, at the start and after a loss. */
    private static final String PATIENCE = "spark.rapidity.executorWait";

    private static final Duration SETTLING = Duration.ofSeconds(2);

    private final JavaSparkContext spark;
    private int executors;

    /** Waits until the executors that were asked for have come, or no more are coming. */
    public Cluster(JavaSparkContext spark) {
        this.spark = spark;
        if (spark.isLocal()) return;
        SparkConf conf = spark.getConf();
        int byCores = conf.contains("spark.executor.cores")
                ? conf.getInt("spark.cores.max", 1) / conf.getInt("spark.executor.cores", 1)
                : 1;
        executors = Math.max(1, conf.getInt("spark.executor.instances", byCores));
        awaitExecutors();
    }

    /** Adds the settings that suit many short jobs, where the user has chosen none. */
    public static SparkConf tuned(SparkConf conf) {
        Map.of(
                        // Halos hardly compress, and a run makes several shuffles a step.
                        "spark.shuffle.compress", "false",
                        "spark.shuffle.checksum.enabled", "false",
                        "spark.shuffle.sort.bypassMergeThreshold", "0",
                        // A second copy of a task would write the same directory.
                        "spark.speculation", "false",
                        "spark.ui.showConsoleProgress", "false",
                        "spark.ui.retainedJobs", "100",
                        "spark.ui.retainedStages", "200",
                        "spark.ui.retainedTasks", "1000",
                        "spark.cleaner.periodicGC.interval", "2min")
                .forEach(conf::setIfMissing);
        return conf;
    }

    public JavaSparkContext spark() {
        return spark;
    }

    /** Tiles stay where they are first made, so all executors must be there by then. */
    void awaitExecutors() {
        if (spark.isLocal()) return;
        long deadline =
                System.nanoTime() + TimeUnit.SECONDS.toNanos(spark.getConf().getTimeAsSeconds(PATIENCE, "120s"));
        int present = -1;
        long changed = 0;
        while (!spark.sc().isStopped() && !Interruption.isRequested()) {
            int now = spark.sc().getExecutorMemoryStatus().size() - 1;
            if (now != present) changed = System.nanoTime();
            present = now;
            if (System.nanoTime() > deadline
                    || (present >= executors && System.nanoTime() - changed > SETTLING.toNanos())) break;
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
        if (present == 0)
            throw new IllegalStateException("The cluster gave no executor. Has it free cores and memory? " + PATIENCE
                    + " sets how long to wait.");
        if (present > 0 && present < executors)
            Progress.warn("Going on with " + present + " of " + executors + " executors.");
        executors = Math.max(1, present);
    }

    /** The tasks that can run at once. */
    public int cores() {
        return Math.max(1, spark.defaultParallelism() / spark.getConf().getInt("spark.task.cpus", 1));
    }

    int coresOfOneExecutor() {
        return spark.isLocal() ? cores() : Math.max(1, cores() / executors);
    }

    long heapOfOneExecutor() {
        return spark.isLocal()
                ? Runtime.getRuntime().maxMemory()
                : spark.getConf().getSizeAsMb("spark.executor.memory", "1g") << 20;
    }

    long heap() {
        return heapOfOneExecutor() * Math.max(1, executors);
    }

    /** Whether a mesh of so many bytes can run in a task while every other core does the same. */
    public boolean fitsATask(long bytes) {
        return bytes * coresOfOneExecutor() < 0.7 * (heapOfOneExecutor() - Footprint.FIXED_BYTES);
    }
}
