package dev.rapidity.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** A Spark job whose tasks are whole runs. When it is cancelled, they get the time to write their checkpoints. */
public final class LongJob extends SparkListener {
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(10);

    /** The stage of each task that is running. */
    private final Map<Long, Integer> running = new ConcurrentHashMap<>();

    private LongJob() {}

    /** Calls {@code tick} while it waits. */
    public static <T> List<T> collect(JavaSparkContext spark, JavaRDD<T> tasks, Runnable tick) {
        LongJob job = new LongJob();
        spark.sc().addSparkListener(job);
        JavaFutureAction<List<T>> results = tasks.collectAsync();
        try {
            Optional<List<T>> done = unlessStopped(results, spark.isLocal(), tick);
            if (done.isPresent()) return done.get();
            results.cancel(true);
            job.awaitTasks(spark, results);
            throw Interruption.stopped();
        } finally {
            results.cancel(true);
            spark.sc().removeSparkListener(job);
        }
    }

    private static <T> Optional<T> unlessStopped(JavaFutureAction<T> results, boolean local, Runnable tick) {
        // A cluster's executors do not get our signal.
        while (local || !Interruption.isRequested()) {
            try {
                return Optional.of(results.get(200, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                tick.run();
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNull(e.getCause());
                if (Interruption.isCancellation(cause)) break;
                throw ExceptionUtils.asRuntimeException(cause);
            } catch (InterruptedException e) {
                break;
            }
        }
        return Optional.empty();
    }

    private void awaitTasks(JavaSparkContext spark, JavaFutureAction<?> results) {
        List<Integer> stages = results.jobIds().stream()
                .map(spark.statusTracker()::getJobInfo)
                .filter(Objects::nonNull)
                .flatMap(job -> Arrays.stream(job.stageIds()).boxed())
                .toList();
        long began = System.nanoTime();
        while (running.values().stream().anyMatch(stages::contains)
                && !spark.sc().isStopped()
                && System.nanoTime() - began < PATIENCE) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
        running.put(start.taskInfo().taskId(), start.stageId());
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
        running.remove(end.taskInfo().taskId());
    }
}
