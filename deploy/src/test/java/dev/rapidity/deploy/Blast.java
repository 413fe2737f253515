package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A small blast on an adaptive mesh, and what its undisturbed run leaves. */
final class Blast {
    static final String FILE = Program.ROOT.resolve("data/cases/blast-2d.toml").toString();
    static final List<String> SETTINGS =
            List.of("--set", "domain.points=[20,20]", "--set", "time.end=3", "--set", "output.checkpoint_steps=10");

    private static Path undisturbed;

    private Blast() {}

    static List<String> run(Object out) {
        return Program.words(List.of("run", FILE, "--kernels", "scalar", "--out", out.toString()), SETTINGS);
    }

    static JsonNode summary(Path run) throws IOException {
        return new ObjectMapper().readTree(run.resolve("summary.json").toFile());
    }

    static synchronized Path undisturbed() throws IOException, InterruptedException {
        if (undisturbed == null) {
            Path folder = Files.createTempDirectory(Program.ROOT.resolve("deploy/target"), "undisturbed");
            Program.rapidity(folder, run("run")).ends(0);
            undisturbed = folder.resolve("run");
        }
        return undisturbed;
    }

    static void assertUndisturbed(Path run) throws IOException, InterruptedException {
        assertThat(summary(run).path("state_hash"))
                .isEqualTo(summary(undisturbed()).path("state_hash"));
        assertThat(steps(run)).isEqualTo(steps(undisturbed()));
        assertThat(names(run.resolve("snapshots")))
                .containsExactly("snapshot=0", "snapshot=1", "snapshot=2", "snapshot=3");
        assertThat(names(run.resolve("checkpoints"))).hasSize(2);
        assertThat(run.resolve("final.png")).isNotEmptyFile();
    }

    /** Each row's step, time and dt. */
    private static List<String> steps(Path run) throws IOException {
        return Files.readAllLines(run.resolve("history.csv")).stream()
                .map(row -> row.replaceFirst("^((?:[^,]*,){3}).*", "$1"))
                .toList();
    }

    static List<String> names(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? List.of() : Stream.of(names).sorted().toList();
    }

    static boolean hasCheckpoint(Path run) {
        return Files.exists(run.resolve("checkpoints/step-000000010/manifest.json"))
                || names(run.resolve("checkpoints")).size() > 1;
    }
}
