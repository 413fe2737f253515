package dev.rapidity.analysis;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.plot.Plot;
import dev.rapidity.run.Summary;
import dev.rapidity.store.History;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A run's directory. */
public final class Run implements Serializable {
    private final SparkSession session;
    private final Storage storage;
    private final Path directory;

    Run(SparkSession session, Storage storage, Path directory) throws IOException {
        this.session = session;
        this.storage = storage;
        this.directory = directory;
        stored().last();
    }

    private Snapshots stored() throws IOException {
        return new Snapshots(storage.hadoop(), directory);
    }

    public String directory() {
        return directory.toString();
    }

    /** The snapshots' times, ascending. */
    public double[] times() throws IOException {
        return stored().all().stream().mapToDouble(Snapshot::time).toArray();
    }

    /** Every point of every whole snapshot, with the derived fields. */
    public Dataset<Row> snapshots() throws IOException {
        List<Snapshot> all = stored().all();
        Object[] whole = all.stream().map(Snapshot::number).toArray();
        Dataset<Row> points =
                Frames.reader(session).parquet(Snapshots.folder(directory).toString());
        return Frames.withDerived(
                points.where(points.col("snapshot").isin(whole)), all.get(0).contents());
    }

    public Moment at(double time) throws IOException {
        return new Moment(session, storage, stored().at(time));
    }

    public Moment last() throws IOException {
        return new Moment(session, storage, stored().last());
    }

    /** A row a step. */
    public Dataset<Row> history() {
        Path file = new Path(directory, History.FILE);
        try {
            return Frames.history(session, storage, file).csv(file.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One row, with the keys of summary.json. */
    public Dataset<Row> summary() throws IOException {
        String json = storage.text(new Path(directory, Summary.FILE))
                .orElseThrow(() -> new BadInputException(Storage.shown(directory) + " has no " + Summary.FILE
                        + ": its run is under way, or was killed."));
        return session.read().json(session.createDataset(List.of(json), Encoders.STRING()));
    }

    public Plot plot() {
        return Plot.of(storage.hadoop(), directory);
    }
}
