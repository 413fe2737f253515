package dev.rapidity.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.Sparks;
import dev.rapidity.cases.Case;
import dev.rapidity.solver.Kernels;
import dev.rapidity.store.Checkpoints;
import dev.rapidity.store.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppingTest {
    @TempDir
    Path folder;

    /** As a notebook's button does it. */
    @ParameterizedTest
    @EnumSource(names = {"MEMORY", "JOIN"})
    void aCancelledRunWritesACheckpointAndResumesToTheSameBits(Layout.Exchanges exchange) throws IOException {
        Runner runner = new Runner(new Cluster(Sparks.CONTEXT), new Layout(exchange, Kernels.SCALAR, 0, ""));
        String[] settings = {"initial.p=2 + sin(6*x)", "time.end=2000", "output.every=0.25"};
        var run = Cases.STORAGE.path(folder.toString());
        Sparks.CONTEXT.setJobGroup("paragraph", "");
        Thread button = new Thread(() -> {
            while (!Files.exists(folder.resolve("snapshots/snapshot=2"))) LockSupport.parkNanos(1_000_000);
            for (;
                    !Thread.currentThread().isInterrupted() && !Files.exists(folder.resolve("checkpoints"));
                    LockSupport.parkNanos(2_000_000_000)) Sparks.CONTEXT.cancelJobGroup("paragraph");
        });
        button.start();
        try {
            runner.run(Cases.of(Cases.PLAIN, settings), Cases.STORAGE, run, Output.FRESH);
            assertThat(Interruption.clear()).isTrue();
        } catch (CancellationException stop) {
            assertThat(exchange).isEqualTo(Layout.Exchanges.MEMORY);
        } finally {
            Sparks.CONTEXT.clearJobGroup();
            button.interrupt();
        }
        Summary stopped = new Summary(Files.readString(folder.resolve(Summary.FILE)));
        long steps = stopped.tree().path("steps").asLong();
        assertThat(stopped.status()).isEqualTo(Summary.Status.STOPPED);
        assertThat(new Checkpoints(Cases.STORAGE, run).newestStep()).isEqualTo(steps);
        Case onward = Cases.of(Cases.PLAIN, Cases.with(List.of(settings), "time.max_steps=" + (steps + 3)));
        assertThat(runner.run(onward, Cases.STORAGE, run, Output.RESUME)
                        .tree()
                        .path("state_hash")
                        .asText())
                .isEqualTo(Solution.of(onward).hash);
    }

    @Test
    void aSecondCopyWaitsForAsLongAsTheFirstWrites() throws IOException {
        CompletableFuture<Void> first = CompletableFuture.runAsync(() -> {
            for (int n = 0; n < 60; n++) {
                assertThat(folder.resolve("file-" + n).toFile().mkdir()).isTrue();
                LockSupport.parkNanos(50_000_000);
            }
        });
        Vigil.awaitSilence(Cases.STORAGE, Cases.STORAGE.path(folder.toString()), Duration.ofSeconds(2));
        assertThat(first).isCompleted();
    }
}
