package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
    @TempDir
    Path folder;

    private Program standalone(List<String> arguments) throws IOException {
        Map<String, String> environment =
                Map.of("RAPIDITY_CLUSTER", folder.resolve("spark").toString(), "RAPIDITY_PORT", "0");
        return new Program(
                folder,
                environment,
                Program.words(List.of(Program.ROOT.resolve("deploy/standalone").toString()), arguments));
    }

    private Program submit(List<String> arguments) throws IOException {
        return standalone(Program.words(
                List.of(
                        "submit",
                        "--driver-java-options",
                        "-XX:TieredStopAtLevel=1",
                        "--conf",
                        "spark.executor.instances=2",
                        "--conf",
                        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                        Program.ROOT.resolve("job/target/rapidity.jar").toString()),
                arguments));
    }

    @AfterEach
    void stop() throws Exception {
        standalone(List.of("stop")).ends(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5", "4"})
    void aRunSurvivesAKilledExecutorAndUsesItsReplacement(String spark) throws Exception {
        standalone(List.of("start", spark)).ends(0);
        Path run = folder.resolve("run");
        Path own = Files.copy(Path.of(Blast.FILE), folder.resolve("mine.toml"));
        try (Program driver = submit(Program.words(List.of("run", "mine.toml", "--out", "run"), Blast.SETTINGS))) {
            // By then the case has been read, and no executor can have seen it.
            driver.await(() -> Files.exists(folder.resolve("spark/worker-1"))
                    && !Blast.names(folder.resolve("spark/worker-1")).isEmpty());
            Files.delete(own);
            driver.await(() -> Blast.hasCheckpoint(run));
            long worker = Long.parseLong(
                    Files.readString(folder.resolve("spark/worker-1.pid")).strip());
            ProcessHandle.of(worker)
                    .orElseThrow()
                    .children()
                    .filter(child -> child.info().command().isPresent())
                    .findAny()
                    .orElseThrow()
                    .destroyForcibly();
            // Spark may log a trace of its own for the broken connection, but the run meets the loss with a plain
            // warning.
            assertThat(driver.ends(0))
                    .contains("last checkpoint")
                    .doesNotContain(" INFO DAGScheduler", "\tat dev.rapidity");
        }
        Blast.assertUndisturbed(run);
        JsonNode summary = Blast.summary(run);
        assertThat(Stream.of("exchange", "kernels", "threads", "recoveries")
                        .map(key -> summary.path(key).asText()))
                .containsExactly("join", "vector", "2", "1");
        Path application = folder.resolve("spark/worker-1")
                .resolve(Blast.names(folder.resolve("spark/worker-1")).get(0));
        assertThat(Files.readAllLines(application.resolve("2/stderr")).stream()
                        .filter(line -> line.contains("Finished task")))
                .hasSizeGreaterThan(50);

        Files.writeString(
                folder.resolve("sweep.toml"), "case = '" + Blast.FILE + "'\n[grid]\nparameters.B0 = [0.2, 0.1]");
        submit(Program.words(List.of("sweep", "sweep.toml", "--out", "sweep", "--kernels", "scalar"), Blast.SETTINGS))
                .ends(0);
        Blast.assertUndisturbed(folder.resolve("sweep/members/member=1"));
        assertThat(folder.resolve("sweep/statistics/snapshot=3")).isNotEmptyDirectory();
    }
}
