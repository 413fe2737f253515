package dev.rapidity.run;

import dev.rapidity.BadInputException;
import dev.rapidity.UnphysicalFlowException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Seed;
import dev.rapidity.cases.Timing;
import dev.rapidity.files.Storage;
import dev.rapidity.files.WholeFile;
import dev.rapidity.kernels.mesh.Motion;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.Region;
import dev.rapidity.partitioner.Tile;
import dev.rapidity.partitioner.Visitor;
import dev.rapidity.plot.FinalPicture;
import dev.rapidity.run.Summary.Status;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.HistoryColumns;
import dev.rapidity.solver.Points;
import dev.rapidity.solver.Solver;
import dev.rapidity.store.Checkpoint;
import dev.rapidity.store.Checkpoints;
import dev.rapidity.store.Domain;
import dev.rapidity.store.History;
import dev.rapidity.store.Output;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.SnapshotPart;
import dev.rapidity.store.SnapshotWriter;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.apache.hadoop.fs.Path;

/** The steps of a run, with all that it writes between them. It starts from the directory's newest whole checkpoint. */
final class Simulation {
    /** Between copies of the history for those who watch a run. */
    private static final double HISTORY_SECONDS = 20;

    private final Job job;
    private final Case subject;
    private final Timing timing;
    private final Storage storage;
    private final Exchange exchange;
    private final Solver solver;
    private final History history;
    private final HistoryColumns columns;
    private final Checkpoints checkpoints;
    private int snapshots;
    private double snapshotTime = Double.NaN;
    private long checkpointStep = -1;
    private long checkpointAt = System.nanoTime();
    private long historyAt = System.nanoTime();

    private Simulation(Job job, Exchange exchange, History history) {
        this.job = job;
        this.exchange = exchange;
        this.history = history;
        subject = job.subject();
        timing = subject.timing();
        columns = HistoryColumns.of(subject);
        storage = job.storage();
        solver = new Solver(subject, job.kernels(), exchange);
        checkpoints = new Checkpoints(storage, job.directory());
    }

    static Summary run(Job job, Exchange exchange, Summary.Placement placement) throws IOException {
        try (History history = new History(HistoryColumns.of(job.subject()).names())) {
            job.ticket().check(job.storage());
            Simulation simulation = new Simulation(job.withItsOwnFiles(), exchange, history);
            simulation.begin();
            try {
                simulation.advance();
            } catch (UnphysicalFlowException e) {
                return simulation.end(Status.FAILED, String.valueOf(e.getMessage()), placement);
            }
            return simulation.end(simulation.solver.isAtEnd() ? Status.FINISHED : Status.STOPPED, "", placement);
        }
    }

    private void begin() throws IOException {
        job.ticket().check(storage);
        boolean resumed = checkpoints.load(this::resume, Progress::warn);
        if (!resumed) start();
        String toml = Output.CASE_HEADING + "\n" + subject.imports().keptToml();
        if (!storage.text(file(Job.CASE)).equals(Optional.of(toml))) storage.write(file(Job.CASE), toml);
        storage.delete(file(Summary.FILE));
        storage.delete(file(FinalPicture.FILE));
        Snapshots stored = new Snapshots(storage.hadoop(), job.directory());
        stored.discardFrom(snapshots);
        if (resumed) {
            snapshotTime = timeOfLast(stored);
        } else {
            record();
            snapshot();
            snapshots++;
        }
        publishHistory();
    }

    private void start() throws IOException {
        solver.start();
        Seed seed = subject.imports().seed();
        Optional<Transfer> transfer = seed == null ? Optional.empty() : Transfer.of(subject, seed, exchange);
        if (transfer.isEmpty()) return;
        storage.write(file(Transfer.FILE), transfer.get().json());
        if (job.shown()) Progress.tell(transfer.get().sentence());
    }

    /** NaN if that snapshot is missing or damaged, which is no reason to give up the run. */
    private double timeOfLast(Snapshots stored) throws IOException {
        try {
            return stored.numbered(snapshots - 1).map(Snapshot::time).orElse(Double.NaN);
        } catch (BadInputException e) {
            Progress.warn(String.valueOf(e.getMessage()));
            return Double.NaN;
        }
    }

    private void resume(Checkpoint checkpoint) throws IOException {
        Clock clock = checkpoint.clock();
        if (Timing.isBefore(timing.end(), clock.time())) {
            throw new BadInputException(
                    "time.end = " + timing.end() + " lies before t = " + clock.time() + ", which the run has reached.");
        }
        checkpoint.restore(history);
        solver.resume(checkpoint.load(subject.columns().state()), clock);
        snapshots = checkpoint.snapshots();
        checkpointStep = clock.step();
    }

    private void advance() throws IOException {
        try (Progress progress = new Progress(job.shown())) {
            show(progress);
            while (solver.hasStepsLeft() && !Interruption.isRequested()) {
                double target = timing.outputAfter(solver.clock().time());
                solver.step(target);
                record();
                if (solver.clock().time() == target) {
                    snapshot();
                    snapshots++;
                }
                if (solver.clock().step() % timing.checkpointSteps() == 0
                        || secondsSince(checkpointAt) > timing.checkpointSeconds()) checkpoint();
                if (secondsSince(historyAt) > HISTORY_SECONDS) publishHistory();
                show(progress);
            }
        }
    }

    private void show(Progress progress) {
        Clock clock = solver.clock();
        progress.show(
                Math.max(
                        timing.end() == timing.start()
                                ? 1
                                : (clock.time() - timing.start()) / (timing.end() - timing.start()),
                        (double) clock.step() / Math.max(1, timing.maxSteps())),
                () -> String.format(
                        Locale.ROOT,
                        "t = %.4g, step %d, %.2f M point-stages/s",
                        clock.time(),
                        clock.step(),
                        Summary.rate(subject, clock) / 1e6));
    }

    private Summary end(Status status, String reason, Summary.Placement placement) throws IOException {
        if (checkpointStep != solver.clock().step()) checkpoint();
        publishHistory();
        // The checkpoint does not count a snapshot of where the run merely stopped, so a resumed run drops it.
        if (snapshotTime != solver.clock().time()) snapshot();
        if (!Interruption.isRequested())
            FinalPicture.write(storage.hadoop(), job.directory(), subject.mesh().motion() != Motion.STATIC);
        Summary summary =
                Summary.of(status, reason, subject, solver, exchange, placement, storage.text(file(Transfer.FILE)));
        storage.write(file(Summary.FILE), summary.json());
        return summary;
    }

    private void record() throws IOException {
        Clock clock = solver.clock();
        history.add(columns.row(clock, solver.measures()));
    }

    private void snapshot() throws IOException {
        job.ticket().check(storage);
        snapshotTime = solver.clock().time();
        Domain domain = Domain.of(subject.method().boundaries(), subject.box().at(snapshotTime));
        SnapshotWriter writer =
                new SnapshotWriter(job.directory(), snapshots, snapshotTime, domain, subject.contents());
        writer.commit(storage.hadoop(), exchange.visit(new WritePart(job, writer, snapshotTime)));
    }

    private record WritePart(Job job, SnapshotWriter writer, double time) implements Visitor<SnapshotPart> {
        @Override
        public SnapshotPart visit(Tile tile) throws IOException {
            Region region = tile.region();
            return writer.write(
                    job.storage().hadoop(), region.lower(), region.upper(), Points.observed(job.subject(), tile, time));
        }
    }

    private void checkpoint() throws IOException {
        job.ticket().check(storage);
        checkpoints.write(exchange, subject.columns().state(), solver.clock(), snapshots, history);
        checkpointStep = solver.clock().step();
        checkpointAt = System.nanoTime();
    }

    private void publishHistory() throws IOException {
        job.ticket().check(storage);
        WholeFile.write(storage.hadoop(), file(History.FILE), history::copyTo);
        historyAt = System.nanoTime();
    }

    private Path file(String name) {
        return new Path(job.directory(), name);
    }

    private static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) * 1e-9;
    }
}
