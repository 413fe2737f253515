package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.export.Csv;
import dev.rapidity.export.Format;
import dev.rapidity.fields.Reduction;
import dev.rapidity.fields.Slabs;
import dev.rapidity.fields.Table;
import dev.rapidity.files.Storage;
import dev.rapidity.files.WholeFile;
import dev.rapidity.formula.Spelling;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

    @Option(
            names = "--field",
            paramLabel = "F",
            description = "One more field or formula, such as T=p/rho; or the one to reduce.")
    List<String> fields = new ArrayList<>();

    @Mixin
    ReductionOptions reduction = new ReductionOptions();

    @Mixin
    StorageOptions files = new StorageOptions();

    @Override
    public Integer call() throws IOException {
        Storage storage = files.storage();
        Snapshots stored = new Snapshots(storage.hadoop(), storage.path(run));
        List<Snapshot> chosen = time == null
                ? List.of(stored.last())
                : time.equalsIgnoreCase("all") ? stored.all() : List.of(stored.at(number(time)));
        Optional<Reduction> reduced = reduction.chosen();
        if (reduced.isPresent()) return reduce(reduced.get(), storage, chosen);
        print(
                "Wrote %s",
                Storage.shown(
                        format.export(storage.hadoop(), chosen, storage.path(to), fields.toArray(String[]::new))));
        return 0;
    }

    @Override
    boolean startsSpark() {
        return reduction.chosen().isPresent();
    }

    private int reduce(Reduction how, Storage storage, List<Snapshot> snapshots) throws IOException {
        if (format != Format.CSV || fields.size() > 1)
            throw new BadInputException("A reduction is of one --field, and is written with --format csv.");
        return ReductionOptions.onSpark(files, () -> {
            Map<Double, Table> tables = new TreeMap<>();
            for (Snapshot snapshot : snapshots)
                tables.put(
                        snapshot.time(),
                        how.table(new Slabs(storage, snapshot), fields.isEmpty() ? "rho" : fields.get(0)));
            WholeFile.write(storage.hadoop(), storage.path(to), out -> Csv.write(tables, out));
            print("Wrote %s", to);
            return 0;
        });
    }

    private static double number(String time) {
        try {
            return Double.parseDouble(time);
        } catch (NumberFormatException e) {
            throw new BadInputException("--time takes a number or `all`, not " + Spelling.quoted(time) + ".", e);
        }
    }
}
