package dev.rapidity.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.Sparks;
import dev.rapidity.analysis.Rapidity;
import dev.rapidity.cases.Case;
import dev.rapidity.files.Storage;
import dev.rapidity.run.Layout.Exchanges;
import dev.rapidity.solver.Kernels;
import dev.rapidity.store.Claim;
import dev.rapidity.store.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
    private static final List<String> SMALL =
            List.of("domain.points=[24,20]", "time.end=2", "output.every=0.5", "output.checkpoint_steps=5");
    private static final Layout MEMORY = new Layout(Exchanges.MEMORY, Kernels.SCALAR, 2, "2x1");
    private static final Layout JOIN = new Layout(Exchanges.JOIN, Kernels.SCALAR, 0, "3x2");

    @TempDir
    Path out;

    private static Case blast(String... more) {
        return Cases.shipped("blast-2d", Cases.with(SMALL, more));
    }

    private Summary run(Case subject, Layout layout, Output output) throws IOException {
        return run(subject, layout, output, Cases.STORAGE, out.toString());
    }

    private static Summary run(Case subject, Layout layout, Output output, Storage storage, String directory)
            throws IOException {
        return new Runner(new Cluster(Sparks.CONTEXT), layout).run(subject, storage, storage.path(directory), output);
    }

    private void assertUndisturbed(Summary summary) throws IOException {
        Solution expected = Solution.of(blast());
        assertThat(summary.status()).isEqualTo(Summary.Status.FINISHED);
        assertThat(summary.tree().path("state_hash").asText()).isEqualTo(expected.hash);
        assertThat(summary.tree().at("/guard/blended").asLong())
                .isEqualTo(expected.clock.guard().blended());
        assertThat(Files.readAllLines(out.resolve("history.csv")).stream()
                        .skip(1)
                        .map(row -> Long.valueOf(row.split(",", -1)[0])))
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(0, expected.clock.step()).boxed().toList());
        assertThat(new Rapidity(Sparks.SESSION).openRun(out.toString()).times()).containsExactly(0, 0.5, 1, 1.5, 2);
        assertThat(Sparks.SESSION
                        .read()
                        .parquet(out.resolve("snapshots").toString())
                        .count())
                .isEqualTo(5 * 24 * 20);
        assertThat(files("checkpoints", "step-")).hasSize(2);
        assertThat(Sparks.CONTEXT.getPersistentRDDs()).isEmpty();
    }

    private List<Path> files(String folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.walk(out.resolve(folder))) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    @Test
    void aRunResumesOnAnyTilingAndExchange() throws IOException {
        assertThat(run(blast("time.max_steps=7"), MEMORY, Output.FRESH).status())
                .isEqualTo(Summary.Status.STOPPED);
        run(blast("time.max_steps=13"), JOIN, Output.RESUME);
        run(blast("time.end=1.5"), MEMORY, Output.RESUME);
        assertUndisturbed(run(blast(), MEMORY, Output.RESUME));
        assertUndisturbed(run(blast(), JOIN, Output.RESUME));
    }

    @ParameterizedTest
    @CsvSource({
        "tile-, cut",
        "tile-, flip",
        "tile-, remove",
        "manifest, cut",
        "manifest, flip",
        "manifest, remove",
        "history, cut"
    })
    void aDamagedCheckpointGivesWayToTheOneBefore(String file, String damage) throws IOException {
        run(blast("time.max_steps=13"), MEMORY, Output.FRESH);
        Path newest = files("checkpoints", file).get(0);
        byte[] bytes = Files.readAllBytes(newest);
        bytes[bytes.length / 2] ^= 1;
        Files.write(newest, damage.equals("cut") ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
        if (damage.equals("remove")) Files.delete(newest);
        assertUndisturbed(run(blast(), file.equals("tile-") && damage.equals("cut") ? JOIN : MEMORY, Output.RESUME));
    }

    @Test
    void aDamagedSnapshotDoesNotStopTheRunFromGoingOn() throws IOException {
        run(blast("time.max_steps=13"), MEMORY, Output.FRESH);
        for (Path part : files("snapshots", "part-")) Files.write(part, new byte[3]);
        Summary summary = run(blast(), MEMORY, Output.RESUME);
        assertThat(summary.tree().path("state_hash").asText()).isEqualTo(Solution.of(blast()).hash);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snapshots/snapshot=0", "checkpoints/step-000000002"})
    void overwritingStopsAtAUsersFileThatItWouldLose(String folder) throws IOException {
        run(blast("time.max_steps=2"), MEMORY, Output.FRESH);
        Path mine = Files.writeString(out.resolve(folder).resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> run(blast(), MEMORY, Output.OVERWRITE)).hasMessageContaining("notes.txt");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void whatCannotBeResumedIsRefusedAndKept() throws IOException {
        run(blast("time.max_steps=13"), MEMORY, Output.FRESH);
        String history = Files.readString(out.resolve("history.csv"));
        assertThatThrownBy(() -> run(blast(), MEMORY, Output.FRESH)).hasMessageContaining("is not empty");
        assertThatThrownBy(() -> run(blast("physics.gamma=1.5"), MEMORY, Output.RESUME))
                .hasMessageContaining("another physics.gamma");
        assertThatThrownBy(() -> run(blast("time.end=0.01"), MEMORY, Output.RESUME))
                .hasMessageContaining("lies before");
        for (Path tile : files("checkpoints", "tile-")) Files.write(tile, new byte[3]);
        assertThatThrownBy(() -> run(blast(), MEMORY, Output.RESUME)).hasMessageContaining("Every checkpoint");
        assertThat(out.resolve("history.csv")).hasContent(history);
        assertThat(files("snapshots", "part-")).isNotEmpty();
    }

    @Test
    void overwritingRemovesOnlyWhatARunWrote() throws IOException {
        Files.writeString(out.resolve("case.toml"), "mine");
        assertThatThrownBy(() -> run(blast(), MEMORY, Output.OVERWRITE)).hasMessageContaining("did not write");
        Files.delete(out.resolve("case.toml"));
        run(blast("output.every=0.1"), MEMORY, Output.FRESH);
        List<Path> mine = List.of(out.resolve("notes.txt"), out.resolve("snapshots/_notes.txt"));
        for (Path file : mine) Files.writeString(file, "mine");
        assertUndisturbed(run(blast(), MEMORY, Output.OVERWRITE));
        assertThat(mine).allSatisfy(file -> assertThat(file).hasContent("mine"));
    }

    @Test
    void twoRunsCannotShareADirectory() throws IOException {
        try (Claim first = new Claim(Cases.STORAGE, Cases.STORAGE.path(out.toString()))) {
            assertThatThrownBy(() -> run(blast(), MEMORY, Output.RESUME))
                    .hasMessageContaining("Another run is writing");
            // Where there are no locks, the newer run takes over, and the older one notices.
            run(blast("time.max_steps=1"), MEMORY, Output.RESUME, faulty(), "faulty:" + out);
            assertThatThrownBy(() -> first.ticket().check(Cases.STORAGE)).hasMessageContaining("taken over");
        }
    }

    @Test
    void aTaskThatSparkHasGivenUpOnLosesItsTicket() throws IOException {
        try (Claim claim = new Claim(Cases.STORAGE, Cases.STORAGE.path(out.toString()))) {
            Claim.Ticket first =
                    claim.ticket().forAttempt(Cases.STORAGE, claim.ticket().directory());
            claim.ticket().forAttempt(Cases.STORAGE, claim.ticket().directory()).check(Cases.STORAGE);
            assertThatThrownBy(() -> first.check(Cases.STORAGE)).isInstanceOf(Claim.Lost.class);
        }
    }

    /** The local disk under another scheme, on which some of the checkpoints' tiles cannot be written. */
    public static final class Faulty extends RawLocalFileSystem {
        static final AtomicInteger TILES = new AtomicInteger();
        static volatile IntPredicate fails = tile -> false;
        static volatile boolean full;

        @Override
        public URI getUri() {
            return URI.create("faulty:///");
        }

        @Override
        public void setPermission(org.apache.hadoop.fs.Path path, FsPermission permission) {}

        @Override
        protected OutputStream createOutputStreamWithMode(
                org.apache.hadoop.fs.Path file, boolean append, FsPermission permission) throws IOException {
            if (!file.getName().startsWith("tile-") || !fails.test(TILES.getAndIncrement())) {
                return super.createOutputStreamWithMode(file, append, permission);
            }
            if (full) return super.createOutputStreamWithMode(new org.apache.hadoop.fs.Path("/dev/full"), true, null);
            throw new IOException("Connection reset");
        }

        @Override
        public FileStatus getFileStatus(org.apache.hadoop.fs.Path path) throws IOException {
            FileStatus local = super.getFileStatus(path);
            return new FileStatus(local.getLen(), local.isDirectory(), 1, 1 << 25, 0, makeQualified(path));
        }
    }

    private static Storage faulty() {
        Configuration hadoop = new Configuration();
        hadoop.setClass("fs.faulty.impl", Faulty.class, FileSystem.class);
        return new Storage(hadoop);
    }

    private Summary runFailing(Layout layout, boolean full, IntPredicate fails) throws IOException {
        Faulty.TILES.set(0);
        Faulty.full = full;
        Faulty.fails = fails;
        try {
            return run(blast(), layout, Output.RESUME, faulty(), "faulty:" + out);
        } finally {
            Faulty.fails = tile -> false;
        }
    }

    @Test
    void aTaskThatFailsOnceChangesNothing() throws IOException {
        Summary summary = runFailing(JOIN, false, tile -> tile == 8);
        assertUndisturbed(summary);
        assertThat(summary.tree().path("recoveries").asInt()).isEqualTo(1);
    }

    @Test
    void recoveryGivesUpWhereItMakesNoProgress() {
        assertThatThrownBy(() -> runFailing(JOIN, false, tile -> true)).hasMessageContaining("Connection reset");
        assertThat(Faulty.TILES.get()).isBetween(6, 12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFullDiskIsNamedAndLeavesTheLastCheckpointWhole(boolean join) throws IOException {
        Throwable failure = catchThrowable(() -> runFailing(join ? JOIN : MEMORY, true, tile -> tile >= 7));
        assertThat(Failures.message(failure)).contains("No space left on device", "--resume");
        assertThat(files("checkpoints", "manifest")).isNotEmpty();
        assertUndisturbed(run(blast(), MEMORY, Output.RESUME));
    }

    @Test
    void aFailedRunKeepsItsLastGoodState() throws IOException {
        Summary summary = run(
                Cases.shipped("marti-muller-1", "scheme.guard=false", "scheme.name=ec6"),
                new Layout(Exchanges.AUTO, Kernels.SCALAR, 0, ""),
                Output.FRESH);
        assertThat(summary.status()).isEqualTo(Summary.Status.FAILED);
        assertThat(summary.reason()).contains("physical states");
        assertThat(files("checkpoints", "manifest")).hasSize(1);
    }
}
