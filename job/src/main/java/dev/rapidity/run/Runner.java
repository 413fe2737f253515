package dev.rapidity.run;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Seed;
import dev.rapidity.files.Storage;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.loading.SnapshotSeed;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.JoinExchange;
import dev.rapidity.partitioner.Tiling;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Tilings;
import dev.rapidity.store.Checkpoints;
import dev.rapidity.store.Claim;
import dev.rapidity.store.Output;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.function.Function;

/** Places a run on a Spark context, and brings it back from its last checkpoint when Spark loses part of it. */
public final class Runner {
    /** With no new checkpoint between them. */
    private static final int MOST_RECOVERIES = 5;

    private final Cluster cluster;
    private final Layout layout;

    public Runner(Cluster cluster, Layout layout) {
        this.cluster = cluster;
        this.layout = layout;
    }

    public Summary run(Case subject, Storage storage, Path directory, Output output) throws IOException {
        checkRoom(subject);
        Seed seed = subject.imports().seed();
        if (output == Output.OVERWRITE
                && seed instanceof SnapshotSeed own
                && own.snapshot().run().equals(directory)) {
            throw new BadInputException("initial.from is the run that --overwrite would remove. Choose another --out.");
        }
        Case resumed = output == Output.RESUME ? Job.resumed(subject, storage, directory) : subject;
        try (Claim claim = output.claim(storage, directory, Output.RUN)) {
            Summary summary =
                    run(new Job(resumed, storage, directory, claim.ticket(), layout.kernels(), true).withItsOwnFiles());
            summary.warnings().forEach(Progress::warn);
            return summary;
        }
    }

    public void checkRoom(Case subject) {
        boolean local = cluster.spark().isLocal();
        layout.checkRoom(subject, local, layout.joins(local) ? cluster.heap() : cluster.heapOfOneExecutor());
    }

    public Summary run(Job job) throws IOException {
        long lastCheckpoint = -1;
        for (int recoveries = 0, inARow = 0; ; recoveries++) {
            try {
                Summary summary = attempt(job, recoveries);
                if (layout.kernels() == Kernels.AUTO
                        && summary.tree().path("kernels").asText().equals("scalar")) warnOfScalar();
                return summary;
            } catch (Exception e) { // Spark throws a checked exception that it does not declare.
                for (var ours : List.of(BadInputException.class, Claim.Lost.class)) {
                    Throwable cause = ExceptionUtils.throwableOfType(e, ours);
                    if (cause != null) throw ExceptionUtils.asRuntimeException(cause);
                }
                if (!isLoss(e)) throw e;
                long checkpoint = new Checkpoints(job.storage(), job.directory()).newestStep();
                inARow = checkpoint > lastCheckpoint ? 1 : inARow + 1;
                lastCheckpoint = checkpoint;
                if (inARow > MOST_RECOVERIES) throw e;
                Progress.warn("Spark lost part of the run (" + Failures.rootMessage(e)
                        + "). Going back to the last checkpoint.");
                cluster.awaitExecutors();
            }
        }
    }

    private void warnOfScalar() {
        String where = cluster.spark().isLocal() ? "spark.driver.extraJavaOptions" : "spark.executor.extraJavaOptions";
        Progress.warn(
                "The slower scalar kernels ran. The vector ones need " + Backend.VECTOR_FLAG + " in " + where + ".");
    }

    /** A job that was cancelled, or that has run out of memory or disk, would do so again. */
    private boolean isLoss(Exception e) {
        return e instanceof SparkException
                && !cluster.spark().sc().isStopped()
                && !Interruption.isRequested()
                && !Interruption.isCancellation(e)
                && ExceptionUtils.throwableOfType(e, FSError.class) == null
                && ExceptionUtils.throwableOfType(e, OutOfMemoryError.class) == null;
    }

    private Summary attempt(Job job, int recoveries) throws IOException {
        if (layout.joins(cluster.spark().isLocal())) {
            int cores = cluster.spark().isLocal() && layout.threads() > 0 ? layout.threads() : cluster.cores();
            Tiling tiling = layout.tiling(job.subject(), cores);
            try (Exchange exchange = new Cancellable(new JoinExchange(
                    cluster.spark(), tiling, cluster.executors(), Math.max(1, cores / cluster.executors())))) {
                return Simulation.run(
                        job,
                        exchange,
                        new Summary.Placement(
                                "join",
                                Math.min(cores, tiling.count()),
                                Tilings.shown(job.subject(), tiling),
                                recoveries));
            }
        }
        int threads = layout.threads() > 0
                ? layout.threads()
                : Tilings.usefulThreads(job.subject(), cluster.coresOfOneExecutor());
        InOneTask task = new InOneTask(
                job,
                layout.tiles().isEmpty()
                        ? Tilings.forThreads(job.subject(), threads)
                        : layout.tiling(job.subject(), threads),
                threads);
        Object outcome = SerializationUtils.deserialize(LongJob.collect(
                        cluster.spark(),
                        cluster.spark().parallelize(List.of(recoveries), 1).map(task),
                        () -> {})
                .get(0));
        if (outcome instanceof Throwable failure) throw ExceptionUtils.asRuntimeException(failure);
        return (Summary) outcome;
    }

    /** Returns the summary, or what it is of no use for Spark to try again. */
    private record InOneTask(Job job, Tiling tiling, int threads) implements Function<Integer, byte[]> {
        @Override
        public byte[] call(Integer recoveries) throws IOException {
            try {
                Vigil.keep(job);
                if (Interruption.isRequested()) return SerializationUtils.serialize(Interruption.stopped());
                return SerializationUtils.serialize(job.inTask(tiling, threads, recoveries));
            } catch (IOException | UncheckedIOException | BadInputException | FSError | OutOfMemoryError e) {
                if (Job.deservesRetry(e)) throw e;
                return SerializationUtils.serialize(e);
            }
        }
    }
}
