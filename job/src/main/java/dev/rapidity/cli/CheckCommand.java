package dev.rapidity.cli;

import dev.rapidity.cases.Case;
import dev.rapidity.run.Layout;
import dev.rapidity.solver.Footprint;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Validate a case; print it resolved, and the memory that it needs.",
        footer = "  rapidity check data/cases/riemann-3d.toml --set domain.points=[200,200,200]")
final class CheckCommand extends Action {
    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--cluster", description = "Accept a mesh that is too large for this machine.")
    boolean cluster;

    @Override
    public Integer call() throws IOException {
        Case subject = InputOptions.inspected(input.settings(input.files.storage()));
        long heap = Runtime.getRuntime().maxMemory();
        if (!cluster) Layout.AUTO.checkRoom(subject, true, heap);
        out().println(subject.toml());
        print(
                "# %,d points at %d bytes each, and %d snapshots.",
                subject.points(),
                Footprint.bytesPerPoint(subject),
                subject.timing().outputs().size() + 1);
        print(
                "# Memory on one machine: %s; this one has %s for Java.",
                Footprint.shown(Footprint.memory(subject, Runtime.getRuntime().availableProcessors())),
                Footprint.shown(heap));
        print(
                "# Memory on a cluster: %s over all executors, and 0.5 GiB more on each.",
                Footprint.shown(Footprint.join(subject)));
        return 0;
    }
}
