package dev.rapidity.export;

import static dev.rapidity.store.SyntheticRun.HADOOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rapidity.BadInputException;
import dev.rapidity.Cases;
import dev.rapidity.ChildProcess;
import dev.rapidity.contents.Column;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import dev.rapidity.store.SyntheticRun;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** Every export here is made under a German locale. */
class ExportTest {
    private static final List<Domain.Axis> AXES = List.of(
            new Domain.Axis(11, -1, 2, true), new Domain.Axis(7, 0, 1, false), new Domain.Axis(5, 0.1, 3, false));
    private static final double[] TIMES = {0, 0.375};

    private final Locale usual = Locale.getDefault();

    @TempDir
    Path directory;

    @BeforeEach
    void speakGerman() {
        Locale.setDefault(Locale.GERMANY);
    }

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(usual);
    }

    @Test
    void csvHoldsEveryBitOfEveryPoint() throws IOException {
        SyntheticRun run = run(3);
        export(Format.CSV, run, "out/flow.csv");

        List<String> lines = Files.readAllLines(directory.resolve("out/flow.csv"));
        assertThat(lines.get(0)).isEqualTo("time,i,j,k,x,y,z,volume,rho,vx,vy,vz,p,bx,by,bz");
        assertHolds(run, lines.subList(1, lines.size()));
        assertThat(directory.resolve("out").toFile().list()).containsExactly("flow.csv");
    }

    /** Needs python3-vtk9 and python3-h5py, so it runs with -Dreaders, as .ci/run does. */
    @Tag("readers")
    @ParameterizedTest
    @CsvSource({"VTK,3", "VTK,2", "VTK,1", "XDMF,3", "XDMF,2", "XDMF,1"})
    void othersReadersFindEveryPointAfterTheFolderWasMoved(Format format, int dimensions) throws Exception {
        SyntheticRun run = run(dimensions);
        String index = export(format, run, "first/a <b> & 'c'." + (format == Format.VTK ? "pvd" : "xdmf"));
        Path moved = Files.move(directory.resolve("first"), directory.resolve("moved here"));

        Path script = Path.of(getClass().getResource("read_back.py").toURI());
        List<String> command = List.of(
                "/usr/bin/python3", script.toString(), moved.resolve(index).toString());
        assertHolds(run, ChildProcess.outputOf(command, Map.of(), directory));
    }

    @Tag("readers")
    @Test
    void theManualsPythonGetsASnapshotAsAnArray() throws Exception {
        SyntheticRun run = run(2);
        export(Format.XDMF, run, "out");
        String example = StringUtils.substringBetween(
                        Files.readString(Cases.ROOT.resolve("docs/outputs.md")), "```python\nimport h5py", "```")
                .replace("blast-xdmf/run-0004.h5", directory + "/out/run-0001.h5");
        List<String> printed = ChildProcess.outputOf(
                List.of(
                        "/usr/bin/python3",
                        "-c",
                        "import h5py" + example + "print(rho.shape, float(rho[2, 9]), sep='\\n')"),
                Map.of(),
                directory);
        assertThat(printed.get(0)).isEqualTo("(7, 11)");
        assertThat(Double.parseDouble(printed.get(1))).isEqualTo(run.value(Column.RHO, 0.375, 9, 2, 0));
    }

    @Test
    void hdf5HoldsTheArraysSlowestIndexFirst() throws IOException {
        SyntheticRun run = run(3);
        assertThat(export(Format.XDMF, run, "out")).isEqualTo("run.xdmf");

        try (HdfFile file = new HdfFile(directory.resolve("out/run-0001.h5"))) {
            assertThat(file.getAttribute("time").getData()).isEqualTo(0.375);
            double[][][][] velocity =
                    (double[][][][]) file.getDatasetByPath("v").getData();
            assertThat(velocity[4][2][9][1]).isEqualTo(run.value(Column.VELOCITY.get(1), 0.375, 9, 2, 4));
        }
    }

    @Test
    void aFilesNameStaysTextInTheIndex() throws Exception {
        String index = export(Format.VTK, run(2), "\"><x y='&amp;.pvd");

        Element entry = (Element) DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(Files.newInputStream(directory.resolve(index)))
                .getElementsByTagName("DataSet")
                .item(1);
        assertThat(entry.getAttribute("timestep")).isEqualTo("0.375");
        assertThat(entry.getAttribute("file")).isEqualTo("\"><x y='&amp;-0001.vts");
        assertThat(directory.resolve(entry.getAttribute("file"))).exists();
    }

    @Test
    void aTargetOfTheWrongKindIsRefusedAndKept() throws IOException {
        SyntheticRun run = run(1);
        Path notes = Files.writeString(directory.resolve("notes"), "mine");

        assertThatThrownBy(() -> export(Format.VTK, run, "notes")).hasMessageContaining("Give a folder");
        assertThatThrownBy(() -> export(Format.CSV, run, "run"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a directory");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void aFailedExportLeavesTheEarlierFile() throws IOException {
        List<Snapshot> snapshots = run(1).snapshots().all();
        Path earlier = Files.writeString(
                Files.createDirectory(directory.resolve("out")).resolve("a.csv"), "earlier");
        snapshots.get(1).folder().getFileSystem(HADOOP).delete(snapshots.get(1).folder(), true);

        assertThatThrownBy(() -> Format.CSV.export(HADOOP, snapshots, hadoop(earlier)))
                .isInstanceOf(IOException.class);
        assertThat(earlier).hasContent("earlier");
        assertThat(earlier.getParent().toFile().list()).containsExactly("a.csv");
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path real = Files.writeString(directory.resolve("real.csv"), "earlier");
        Path link = Files.createSymbolicLink(directory.resolve("link.csv"), real);

        export(Format.CSV, run(1), "link.csv");

        assertThat(link).isSymbolicLink();
        assertThat(real).content().startsWith("time,");
    }

    @Test
    void aMeshOfTwiceTheHeapStreamsThrough() throws Exception {
        Domain grid = Domain.of(
                new Domain.Axis(120, 0, 1, false), new Domain.Axis(100, 0, 1, false), new Domain.Axis(90, 0, 1, false));
        new SyntheticRun(directory, grid, SyntheticRun.LINEAR).write(0, 0, 2, 1, 2);

        ChildProcess.outputOf(
                ChildProcess.java("-Xmx48m", "-XX:+UseSerialGC", SmallHeap.class.getName(), directory.toString()),
                Map.of(),
                directory);

        for (String file : List.of("CSV", "VTK/run-0000.vts", "XDMF/run-0000.h5")) {
            assertThat(Files.size(directory.resolve(file))).isGreaterThan(2 * (48 << 20));
        }
    }

    static final class SmallHeap {
        public static void main(String[] arguments) throws IOException {
            List<Snapshot> snapshots = new Snapshots(HADOOP, hadoop(Path.of(arguments[0]))).all();
            for (Format format : Format.values()) {
                format.export(HADOOP, snapshots, hadoop(Path.of(arguments[0], format.name())));
            }
        }
    }

    private SyntheticRun run(int dimensions) throws IOException {
        SyntheticRun run = new SyntheticRun(
                directory.resolve("run"),
                new Domain(Geometry.CARTESIAN, AXES.subList(0, dimensions)),
                SyntheticRun.LINEAR);
        run.write(0, TIMES[0], Arrays.copyOf(new int[] {3, 2, 2}, dimensions));
        run.write(1, TIMES[1], Arrays.copyOf(new int[] {2, 3, 1}, dimensions));
        return run;
    }

    private String export(Format format, SyntheticRun run, String to) throws IOException {
        return format.export(HADOOP, run.snapshots().all(), hadoop(directory.resolve(to)))
                .getName();
    }

    private static org.apache.hadoop.fs.Path hadoop(Path path) {
        return new org.apache.hadoop.fs.Path(path.toString());
    }

    private static void assertHolds(SyntheticRun run, List<String> lines) {
        Domain grid = run.grid();
        assertThat(lines).hasSize(TIMES.length * (int) grid.size());
        for (int n = 0; n < lines.size(); n++) {
            double time = TIMES[n / (int) grid.size()];
            int row = n / grid.points(0);
            int[] index = {n % grid.points(0), row % grid.points(1), row / grid.points(1) % grid.points(2)};
            double[] cells = Arrays.stream(lines.get(n).split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(cells).startsWith(time, index[0], index[1], index[2]).hasSize(16);
            assertThat(cells)
                    .endsWith(SyntheticRun.CONTENTS.all().stream()
                            .mapToDouble(column -> run.value(column, time, index))
                            .toArray());
        }
    }
}
