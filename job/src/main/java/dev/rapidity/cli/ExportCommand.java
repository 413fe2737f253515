package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.export.Format;
import dev.rapidity.files.Storage;
import dev.rapidity.formula.Spelling;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write snapshots for other programs.",
        footer = "  rapidity export out/blast-2d --format vtk --time all --to blast-vtk")
final class ExportCommand extends Action {
    @Parameters(paramLabel = "RUN", description = "A run's directory.")
    String run = "";

    @Option(
            names = "--format",
            required = true,
            paramLabel = "csv|vtk|xdmf",
            description = "One table; VTK structured grids; or HDF5 with XDMF.")
    Format format = Format.CSV;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "PATH",
            description = "For csv a file; else a folder, or the index's name (.pvd, .xdmf).")
    String to = "";

    @Option(names = "--time", paramLabel = "T|all", description = "Default: the last snapshot.")
    @Nullable
    String time;

    @Mixin
    StorageOptions files = new StorageOptions();

    @Override
    public Integer call() throws IOException {
        Storage storage = files.storage();
        Snapshots stored = new Snapshots(storage.hadoop(), storage.path(run));
        List<Snapshot> chosen = time == null
                ? List.of(stored.last())
                : time.equalsIgnoreCase("all") ? stored.all() : List.of(stored.at(number(time)));
        print("Wrote %s", Storage.shown(format.export(storage.hadoop(), chosen, storage.path(to))));
        return 0;
    }

    private static double number(String time) {
        try {
            return Double.parseDouble(time);
        } catch (NumberFormatException e) {
            throw new BadInputException("--time takes a number or `all`, not " + Spelling.quoted(time) + ".", e);
        }
    }
}
