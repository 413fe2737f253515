package dev.rapidity.cli;

import dev.rapidity.cases.Case;
import dev.rapidity.cases.Inspection;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.input.Entry;
import dev.rapidity.loading.CaseFiles;
import dev.rapidity.run.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command reads, with its overrides. */
final class InputOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The TOML file: a path or a Hadoop URI.")
    String file = "";

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key of the case, as in time.end=2.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    StorageOptions files = new StorageOptions();

    List<Entry> overrides() {
        return assignments.stream().map(Entry::override).toList();
    }

    Settings settings(Storage storage) throws IOException {
        return CaseFiles.read(storage, storage.input(file)).with(overrides());
    }

    /** The case, checked as far as it can be before it runs. */
    static Case inspected(Settings settings) {
        Case subject = Case.of(settings);
        Inspection.warnings(subject).forEach(Progress::warn);
        return subject;
    }
}
