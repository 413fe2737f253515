package dev.rapidity.store;

import static dev.rapidity.store.SyntheticRun.HADOOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rapidity.BadInputException;
import dev.rapidity.contents.Column;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
    private static final Domain GRID = Domain.of(
            new Domain.Axis(11, -1, 2, true), new Domain.Axis(7, 0, 1, false), new Domain.Axis(5, 0.1, 3, false));

    private Path directory;
    private SyntheticRun run;

    @BeforeEach
    void makeRun(@TempDir Path temporary) {
        directory = temporary.resolve("a run [1] 100%");
        run = new SyntheticRun(directory, GRID, SyntheticRun.LINEAR);
    }

    @Test
    void unevenTilesComeBackInTheMeshsOrderBitForBit() throws IOException {
        Snapshot snapshot = run.write(0, 0.1, 3, 2, 2);

        assertThat(snapshot.grid()).isEqualTo(GRID);
        assertThat(snapshot.time()).isEqualTo(0.1);
        assertThat(snapshot.contents()).isEqualTo(SyntheticRun.CONTENTS);
        assertHolds(run, snapshot, SyntheticRun.CONTENTS.all());
        assertHolds(run, snapshot, List.of(Column.FIELD.get(2), Column.POSITION.get(0)));
    }

    @Test
    void aPartOfSeveralRowGroupsIsReadThrough() throws IOException {
        Domain large = Domain.of(new Domain.Axis(400, 0, 1, false), new Domain.Axis(300, 0, 1, false));
        SyntheticRun run = new SyntheticRun(directory, large, SyntheticRun.LINEAR);

        assertHolds(run, run.write(0, 0), List.of(Column.P));
    }

    @Test
    void missingColumnsAreZero() throws IOException {
        SnapshotWriter writer = run.writer(0, 0);
        writer.commit(HADOOP, List.of(writer.write(HADOOP, new int[3], new int[] {11, 7, 5}, Map.of())));

        run.snapshots()
                .last()
                .scan(
                        HADOOP,
                        SyntheticRun.CONTENTS.all(),
                        (i, j, k, values) -> assertThat(values).containsOnly(0));
    }

    @Test
    void repeatedTasksAndAnotherTilingDoubleNothing() throws IOException {
        run.write(0, 0, 2, 2);
        run.parts(run.writer(0, 0), 0, 3, 1, 2);

        assertHolds(run, run.write(0, 0, 3, 1, 2), SyntheticRun.CONTENTS.all());
        assertThat(partsOf(0)).hasSize(6);
    }

    @Test
    void anUnfinishedSnapshotIsNotSeen() throws IOException {
        run.write(0, 0, 2);
        run.write(1, 0.5, 2);
        Files.delete(partsOf(1).get(0));
        run.parts(run.writer(2, 1), 1, 2);

        assertThat(run.snapshots().all()).extracting(Snapshot::number).containsExactly(0);
        assertThat(run.snapshots().last().number()).isZero();
    }

    @Test
    void aCommitWithPartsMissingKeepsTheEarlierSnapshot() throws IOException {
        Snapshot earlier = run.write(0, 0, 2);
        SnapshotWriter writer = run.writer(0, 0);
        List<SnapshotPart> parts = run.parts(writer, 0, 3);

        assertThatThrownBy(() -> writer.commit(HADOOP, parts.subList(0, 2))).hasMessageContaining("385 points");
        assertHolds(run, earlier, SyntheticRun.CONTENTS.all());
    }

    @Test
    void aResumedRunDiscardsWhatLiesAhead() throws IOException {
        for (int number : new int[] {0, 2, 10}) {
            run.write(number, number);
        }
        assertThat(run.snapshots().last().number()).isEqualTo(10);
        run.parts(run.writer(11, 11), 11);

        run.snapshots().discardFrom(2);

        assertThat(directory.resolve("snapshots").toFile().list()).containsExactly("snapshot=0");
    }

    @Test
    void aTimeIsFoundAsPeopleTypeIt() throws IOException {
        run.write(0, 0);
        run.write(1, 3 * 0.1);

        assertThat(run.snapshots().at(0.3).number()).isEqualTo(1);
        assertThat(run.snapshots().at(0).number()).isZero();
        assertThatThrownBy(() -> run.snapshots().at(0.29))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Its times are 0.0, 0.3");
    }

    @Test
    void damageIsNamed() throws IOException {
        Snapshot snapshot = run.write(0, 0);
        Path part = partsOf(0).get(0);
        Files.deleteIfExists(part.resolveSibling("." + part.getFileName() + ".crc"));
        byte[] bytes = Files.readAllBytes(part);
        bytes[bytes.length / 2] ^= 1;
        Files.write(part, bytes);
        assertThatThrownBy(() -> snapshot.scan(HADOOP, SyntheticRun.CONTENTS.all(), (i, j, k, values) -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(part.getFileName() + " is damaged");

        Files.write(part, Arrays.copyOf(bytes, 1000));
        assertThatThrownBy(() -> run.snapshots().last()).hasMessageContaining("cut short");
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThatThrownBy(() -> SnapshotFooter.of(Map.of("rapidity.format", "3"), run.directory()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("format 3");
    }

    private List<Path> partsOf(int number) throws IOException {
        try (Stream<Path> files = Files.list(directory.resolve("snapshots/snapshot=" + number))) {
            return files.filter(file -> file.toString().endsWith(".parquet")).toList();
        }
    }

    private static void assertHolds(SyntheticRun run, Snapshot snapshot, List<Column> columns) throws IOException {
        Domain grid = run.grid();
        long[] visited = {0};
        snapshot.scan(HADOOP, columns, (i, j, k, values) -> {
            assertThat(i + grid.points(0) * (j + (long) grid.points(1) * k)).isEqualTo(visited[0]++);
            for (int c = 0; c < values.length; c++) {
                assertThat(values[c]).isEqualTo(run.value(columns.get(c), snapshot.time(), i, j, k));
            }
        });
        assertThat(visited[0]).isEqualTo(grid.size());
    }
}
