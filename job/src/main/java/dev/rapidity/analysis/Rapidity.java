package dev.rapidity.analysis;

import dev.rapidity.UnphysicalFlowException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Inspection;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.loading.CaseFiles;
import dev.rapidity.run.Cluster;
import dev.rapidity.run.Layout;
import dev.rapidity.run.Progress;
import dev.rapidity.run.Runner;
import dev.rapidity.run.Summary;
import dev.rapidity.store.Output;
import dev.rapidity.sweep.Plan;
import dev.rapidity.sweep.Sweeper;
import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** Opens and starts runs and sweeps on a Spark session, which it leaves running and unchanged. */
public final class Rapidity implements Serializable {
    private final SparkSession session;
    private final Storage storage;

    public Rapidity(SparkSession session) {
        this.session = session;
        this.storage = new Storage(session.sessionState().newHadoopConf());
    }

    public Run openRun(String directory) throws IOException {
        return new Run(session, storage, storage.path(directory));
    }

    public Sweep openSweep(String directory) throws IOException {
        return new Sweep(session, storage, storage.path(directory));
    }

    /** Prepares the run of a case file. */
    public Launch<Run> run(String file) {
        return new Launch<>((overrides, output, directory) -> {
            Settings settings = CaseFiles.read(storage, storage.input(file)).with(overrides);
            Case subject =
                    Case.of(output == Output.RESUME ? CaseFiles.orKeptIn(settings, storage.path(directory)) : settings);
            Inspection.warnings(subject).forEach(Progress::warn);
            Cluster cluster = new Cluster(JavaSparkContext.fromSparkContext(session.sparkContext()));
            Summary summary = new Runner(cluster, Layout.AUTO).run(subject, storage, storage.path(directory), output);
            if (summary.status() == Summary.Status.FAILED) throw new UnphysicalFlowException(summary.reason());
            return openRun(directory);
        });
    }

    /** Prepares the sweep of a sweep file. Members that fail are recorded, not thrown. */
    public Launch<Sweep> sweep(String file) {
        return new Launch<>((overrides, output, directory) -> {
            new Sweeper(
                            Plan.read(storage, storage.input(file), overrides),
                            storage,
                            storage.path(directory),
                            Layout.AUTO,
                            output)
                    .run(session);
            return openSweep(directory);
        });
    }
}
