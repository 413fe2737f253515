package dev.rapidity.run;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.loading.CaseFiles;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.MemoryExchange;
import dev.rapidity.partitioner.Tiling;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Tilings;
import dev.rapidity.store.Claim;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;

/**
 * A run as the driver hands it to where its loop turns.
 *
 * @param shown whether it shows its progress
 */
public record Job(Case subject, Storage storage, Path directory, Claim.Ticket ticket, Kernels kernels, boolean shown)
        implements Serializable {
    public static final String CASE = "case.toml";

    /** The case with the settings that a directory's run was made with. It refuses one that is another case. */
    public static Case resumed(Case subject, Storage storage, Path directory) throws IOException {
        Path file = new Path(directory, CASE);
        Optional<String> text = storage.text(file);
        if (text.isEmpty()) return subject;
        Settings stored = CaseFiles.read(storage, file);
        Case resumed = subject.withDefaultsOf(stored);
        List<String> changed = resumed.departures(stored);
        if (!changed.isEmpty()) {
            throw new BadInputException(
                    "The run in " + Storage.shown(directory) + " has another " + String.join(", ", changed)
                            + ". --resume may change only time.end, time.max_steps, time.until and [output]. Repeat the run's --set flags, or run "
                            + Storage.shown(file) + ".");
        }
        return resumed;
    }

    /** Copies the case's files into the run's directory, which all machines see. */
    Job withItsOwnFiles() throws IOException {
        return new Job(subject.keptIn(storage, directory), storage, directory, ticket, kernels, shown);
    }

    /** Runs within the current task, on so many threads. */
    public Summary inTask(Tiling tiling, int threads, int recoveries) throws IOException {
        Job attempt = new Job(subject, storage, directory, ticket.forAttempt(storage, directory), kernels, shown);
        Summary.Placement placement = new Summary.Placement(
                "memory",
                Math.min(threads, tiling.count()),
                Tilings.shown(subject, tiling),
                recoveries + TaskContext.get().attemptNumber());
        try (Exchange exchange = new MemoryExchange(tiling, threads)) {
            Summary summary = Simulation.run(attempt, exchange, placement);
            attempt.ticket.handBack(storage);
            return summary;
        }
    }

    /** Whether to leave a failure to Spark, which then runs the task again: on a cluster a file system's fault may pass. */
    public static boolean deservesRetry(Throwable failure) {
        TaskContext task = TaskContext.get();
        return task != null
                && task.attemptNumber() < 2
                && !SparkEnv.get().executorId().equals("driver")
                && ExceptionUtils.throwableOfType(failure, IOException.class) != null;
    }
}
