package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @TempDir
    Path folder;

    @Test
    void aRunThatIsKilledOrTerminatedResumesToTheSameBits() throws Exception {
        Path run = folder.resolve("run");
        Path checkpoints = run.resolve("checkpoints");
        List<String> slow = Program.words(
                Blast.run(run), List.of("--resume", "--exchange", "join", "--set", "output.checkpoint_steps=3"));
        try (Program first = Program.rapidity(folder, slow)) {
            // Frozen at a moment when a third checkpoint is begun and not complete.
            first.await(() -> Blast.names(checkpoints).stream()
                    .skip(2)
                    .anyMatch(name -> !Files.exists(checkpoints.resolve(name + "/manifest.json"))));
            new Program(folder, Map.of(), List.of("bash", "-c", "kill -STOP " + first.process.pid())).ends(0);
            assertThat(Program.rapidity(folder, slow).ends(2)).contains("Another run is writing");
            first.process.destroyForcibly();
            first.ends(137);
        }
        try (Program second = Program.rapidity(folder, slow)) {
            second.await(() -> Files.exists(checkpoints.resolve("step-000000015/manifest.json")));
            second.process.destroy();
            assertThat(second.ends(143)).contains("Stopped at").doesNotContain("\tat ");
        }
        assertThat(Blast.summary(run).path("status").asText()).isEqualTo("stopped");
        assertThat(checkpoints.resolve(String.format(
                        Locale.ROOT,
                        "step-%09d/manifest.json",
                        Blast.summary(run).path("steps").asInt())))
                .exists();
        Program.rapidity(folder, Blast.run(run), "--resume").ends(0);
        Blast.assertUndisturbed(run);
    }

    @Test
    void theArchiveRunsElsewhereWhateverTheLocaleAndVectorWidth() throws Exception {
        Path target = Program.ROOT.resolve("deploy/target");
        String archive = Blast.names(target).stream()
                .filter(name -> name.endsWith(".tar.gz"))
                .findAny()
                .orElseThrow();
        String script =
                "mkdir \"$HERE\" && cd \"$HERE\" && tar xf \"$1\" --strip-components 1 && ./rapidity run data/cases/blast-2d.toml --out \"$HERE\" \"${@:2}\""
                        + " && ./rapidity export \"$HERE\" --format csv --to ../last.csv && mv \"$HERE\" ../run";
        Map<String, String> german =
                Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Duser.language=de -Duser.country=DE -XX:MaxVectorSize=16");
        new Program(
                        folder,
                        german,
                        Program.words(
                                List.of(
                                        "bash",
                                        "-c",
                                        "HERE=$'L\\xc3\\xa4ufe 1'; trap 'cd ..; rm -r \"$HERE\"' EXIT; " + script,
                                        "-",
                                        target.resolve(archive).toString()),
                                Blast.SETTINGS))
                .ends(0);
        Blast.assertUndisturbed(folder.resolve("run"));
        assertThat(Files.readAllLines(folder.resolve("last.csv")))
                .hasSize(1 + 20 * 20)
                .allMatch(row -> row.split(",", -1).length == 16);
    }

    @Test
    void failuresEndWithOnePlainMessageAndTheirStatus() throws Exception {
        assertThat(Program.rapidity(folder, Blast.run("/proc/rapidity")).ends(1))
                .contains("Could not read or write", "/proc/rapidity")
                .doesNotContain("\tat ");
        assertThat(Program.rapidity(folder, Blast.run("run"), "--set", "scheme.guard=false", "--set", "scheme.name=ec6")
                        .ends(3))
                .contains("physical states")
                .doesNotContain("\tat ");
        assertThat(Blast.summary(folder.resolve("run")).path("status").asText()).isEqualTo("failed");
    }

    @Test
    void limitsHoldUnderASmallHeap() throws Exception {
        Path sweep =
                Files.writeString(folder.resolve("sweep.toml"), "case = '" + Blast.FILE + "'\ntable = 'members.csv'");
        Files.writeString(folder.resolve("members.csv"), "parameters.B0\n" + "1\n".repeat(1_000_000));
        for (List<String> arguments : List.of(
                List.of("sweep", sweep.toString()), List.of("run", Blast.FILE, "--set", "output.every=1e-12"))) {
            assertThat(new Program(
                                    folder,
                                    Map.of("RAPIDITY_OPTS", "-Xmx64m"),
                                    Program.words(List.of(Program.LAUNCHER), arguments))
                            .ends(2))
                    .contains("limit of");
        }
    }

    @Test
    void aKubernetesDriverMayNotOverwrite() throws Exception {
        Map<String, String> pod =
                Map.of("RAPIDITY_OPTS", "-Dspark.submit.deployMode=client -Dspark.kubernetes.submitInDriver=true");
        assertThat(Program.rapidity(folder, pod, Blast.run("run"), "--overwrite")
                        .ends(2))
                .contains("restarted driver");
    }
}
