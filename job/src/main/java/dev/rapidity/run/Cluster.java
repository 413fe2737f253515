package dev.rapidity.run;

import dev.rapidity.solver.Footprint;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** What a Spark context has to offer. */
public final class Cluster {
    /** The setting for how long to wait for executors, at the start and after a loss. */
    private static final String PATIENCE = "spark.rapidity.executorWait";

    private static final String DYNAMIC = "spark.dynamicAllocation.enabled";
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
        if (conf.getBoolean(DYNAMIC, false)) {
            Progress.warn(
                    DYNAMIC
                            + " is on. A run's tiles stay on the executors that are there at its start; ask for a fixed number.");
        }
        awaitExecutors();
    }

    /** Adds the settings that suit many short jobs, where the user has chosen none. */
    public static SparkConf tuned(SparkConf conf) {
        Map.of(
                        // Halos hardly compress, and a run makes several shuffles a step.
                        "spark.shuffle.compress",
                        "false",
                        "spark.shuffle.checksum.enabled",
                        "false",
                        "spark.shuffle.sort.bypassMergeThreshold",
                        "0",
                        // Else Spark ends a long run on spot machines, once it has lost a few in all.
                        "spark.executor.failuresValidityInterval",
                        "1h",
                        "spark.ui.showConsoleProgress",
                        "false",
                        "spark.ui.retainedJobs",
                        "100",
                        "spark.ui.retainedStages",
                        "200",
                        "spark.ui.retainedTasks",
                        "1000",
                        "spark.cleaner.periodicGC.interval",
                        "2min")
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
        // Dynamic allocation asks for no executor until a task waits for one.
        if (spark.getConf().getBoolean(DYNAMIC, false) && !spark.sc().isStopped()) {
            spark.parallelize(List.of(0), 1).countAsync().isDone();
        }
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
        if (present == 0) {
            throw new IllegalStateException("The cluster gave no executor. Has it free cores and memory? " + PATIENCE
                    + " sets how long to wait.");
        }
        if (present > 0 && present < executors) {
            Progress.warn("Going on with " + present + " of " + executors + " executors.");
        }
        executors = Math.max(1, present);
    }

    int executors() {
        return Math.max(1, executors);
    }

    /** Those that Spark has granted. Its default parallelism is their number only if nobody has set it. */
    int cores() {
        int cpusATask = (int) Math.ceil(spark.getConf().getDouble("spark.task.cpus", 1));
        return Math.max(
                1,
                cpusATask
                        * spark.sc()
                                .maxNumConcurrentTasks(
                                        spark.sc().resourceProfileManager().defaultResourceProfile()));
    }

    int coresOfOneExecutor() {
        return Math.max(1, cores() / executors());
    }

    long heapOfOneExecutor() {
        return spark.isLocal()
                ? Runtime.getRuntime().maxMemory()
                : spark.getConf().getSizeAsMb("spark.executor.memory", "1g") << 20;
    }

    long heap() {
        return heapOfOneExecutor() * executors();
    }

    /** Whether a mesh of so many bytes can run in a task while every other core does the same. */
    public boolean fitsATask(long bytes) {
        return bytes * coresOfOneExecutor() / spark.getConf().getDouble("spark.task.cpus", 1)
                < 0.7 * (heapOfOneExecutor() - Footprint.FIXED_BYTES);
    }
}
