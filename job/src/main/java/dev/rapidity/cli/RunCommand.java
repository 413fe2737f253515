package dev.rapidity.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rapidity.UnphysicalFlowException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.loading.CaseFiles;
import dev.rapidity.run.Cluster;
import dev.rapidity.run.Interruption;
import dev.rapidity.run.Job;
import dev.rapidity.run.Layout;
import dev.rapidity.run.Runner;
import dev.rapidity.run.Summary;
import dev.rapidity.store.Output;
import java.io.IOException;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Run a case.",
        footer = "  rapidity run data/cases/blast-2d.toml --set parameters.B0=0.5 --out out/strong")
final class RunCommand extends Action {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    LaunchOptions launch = new LaunchOptions();

    @Option(names = "--tiles", paramLabel = "4x2", description = "The tiles along each axis. Default: one a core.")
    String tiles = "";

    @Override
    public Integer call() throws IOException {
        Layout layout = launch.layout(tiles);
        Output output = launch.output();
        try (Engine engine = launch.engine(input)) {
            Storage storage = input.files.storage();
            Settings settings = input.settings(storage);
            Path directory = launch.directory(storage, input.file);
            Case subject = InputOptions.inspected(
                    output == Output.RESUME ? CaseFiles.orKeptIn(settings, directory) : settings);
            // What can be refused is refused before a cluster is asked.
            if (engine.isLocal())
                layout.checkRoom(subject, true, Runtime.getRuntime().maxMemory());
            layout.tiling(subject, 1);
            if (engine.isLocal()) Headstart.ofRun(subject, layout.kernels(), () -> !engine.isUp());
            output.check(storage, directory, Output.RUN);
            if (output == Output.RESUME) Job.resumed(subject, storage, directory);
            Cluster cluster = new Cluster(engine.spark());
            return Interruption.heldBack(
                    () -> report(new Runner(cluster, layout).run(subject, storage, directory, output), directory));
        }
    }

    @Override
    boolean startsSpark() {
        return true;
    }

    private int report(Summary summary, Path directory) {
        if (summary.status() == Summary.Status.FAILED) {
            throw new UnphysicalFlowException(
                    summary.reason() + " The last good state is in " + Storage.shown(directory) + ".");
        }
        JsonNode facts = summary.tree();
        print(
                "%s at t = %s after %d steps, %.1f s, %.2f M point-stages/s (%s kernels). The run is in %s",
                StringUtils.capitalize(summary.status().label()),
                facts.path("time").asText(),
                facts.path("steps").asLong(),
                facts.path("solver_seconds").asDouble(),
                facts.path("point_stages_per_second").asDouble() / 1e6,
                facts.path("kernels").asText(),
                Storage.shown(directory));
        return 0;
    }
}
