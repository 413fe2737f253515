package dev.rapidity.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.BadInputException;
import dev.rapidity.Cases;
import dev.rapidity.Sparks;
import dev.rapidity.contents.Column;
import dev.rapidity.export.Format;
import dev.rapidity.fields.Fields;
import dev.rapidity.plot.Plot;
import dev.rapidity.sampling.Places;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import dev.rapidity.store.SyntheticRun;
import io.jhdf.HdfFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
    @TempDir
    Path folder;

    /** The first snapshot of a magnetised box. */
    private Run start(String geometry, String lower, String upper, String points, String... more) throws IOException {
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                Cases.box(
                                geometry,
                                lower,
                                upper,
                                points,
                                Cases.with(List.of(more), "physics.equations=rmhd", "time.max_steps=0"))
                        .toml());
        return new Rapidity(Sparks.SESSION)
                .run(file.toString())
                .overwrite()
                .into(folder.resolve("run").toString());
    }

    private static double worst(Dataset<Row> table, String error) {
        return table.selectExpr("max(abs(" + error + "))").first().getDouble(0);
    }

    @Test
    void aFormulaHasTheCasesNamesAndTheFieldsComeFirst() throws IOException {
        Moment first = start(
                        "cartesian",
                        "[0, 0]",
                        "[1, 1]",
                        "[8, 8]",
                        "parameters.beta=7",
                        "define.twice=2*beta*x",
                        "initial.bx=2",
                        "initial.rho=twice",
                        "tracers.dye=y")
                .last();
        assertThat(worst(first.adding("f=twice/rho + dye*beta").points(), "f - (1 + y/2)"))
                .isLessThan(1e-14);
        assertThat(worst(first.adding("p*dye").cut("x=0.5").where("y between 0.1 and 0.9"), "`p*dye` - y"))
                .isLessThan(1e-14);
        assertThatThrownBy(() -> first.adding("p/rhoo"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("rho");
        assertThatThrownBy(() -> first.adding("p=2*p")).hasMessageContaining("already have a column p");
    }

    /** A rigid rotation about z, and the field of a uniform current along z with a divergence of 0.6. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cartesian   | [-1, -1]    | [1, 1]    | [12, 10]    | vx=-0.3*y; vy=0.3*x; bx=0.3*x - y; by=x + 0.3*y | z | 1e-13
        cylindrical | [0, 0]      | [1, 1]    | [12, 10]    | vphi=0.3*r; bphi=r; br=0.3*r                    | z | 1e-13
        polar       | [0.2, 0, 0] | [1, 2, 1] | [8, 9, 6]   | vphi=0.3*r; bphi=r; br=0.3*r                    | z | 1e-13
        spherical   | [0.2, 0]    | [1, 1.2]  | [24, 96]    | vphi=0.3*x; bphi=x; br=0.2*r                    | r | 0.01
        """)
    void derivativesHoldOnAnAdaptedMesh(
            String geometry, String lower, String upper, String points, String state, String axis, double error)
            throws IOException {
        List<String> settings = Stream.of(state.split("; ", -1))
                .map(entry -> "initial." + entry)
                .toList();
        Dataset<Row> found = start(
                        geometry,
                        lower,
                        upper,
                        points,
                        Cases.with(
                                settings,
                                "initial.rho=2 + tanh(4*(x + y + z - 0.7))",
                                "mesh.motion=adaptive",
                                "mesh.alpha=5"))
                .last()
                .adding("vorticity", "along=current_" + axis, "div_b")
                .points();
        assertThat(worst(found, "vorticity - 0.6")).isLessThan(error);
        assertThat(worst(found, axis.equals("z") ? "along - 2" : "along - 2*cos(theta)"))
                .isLessThan(2 * error);
        assertThat(worst(found, "div_b - 0.6")).isLessThan(error);
    }

    @Test
    void profilesHistogramsAndProjectionsOfASphere() throws IOException {
        Moment ball = start("spherical", "[0, 0]", "[1, 'pi']", "[64, 32]", "initial.rho=1 + r^2", "initial.ur=r")
                .last();
        assertThat(ball.profile("rho", "r").count()).isEqualTo(64);
        assertThat(worst(ball.profile("rho", "r"), "rho - 1 - r*r")).isLessThan(1e-13);
        List<Row> bins = ball.histogram("rho", "u", "2,0:1").collectAsList();
        assertThat(bins.get(0).getDouble(2)).isCloseTo(4 * Math.PI * (1. / 24 + 1. / 160), withinPercentage(0.1));
        assertThat(bins.get(1).getDouble(2)).isCloseTo(4 * Math.PI * (7. / 24 + 31. / 160), withinPercentage(0.1));
        Dataset<Row> sky = ball.projection("f=1 - r^2", "y").selectExpr("f", "greatest(0, 1 - x*x - z*z) AS depth");
        assertThat(worst(sky, "f - 4/3*pow(depth, 1.5)")).isLessThan(0.005);
        assertThatThrownBy(() -> ball.spectrum("v")).hasMessageContaining("periodic");
    }

    /** The mesh is of several slabs, and the points have drifted across the seams. */
    @Test
    void reductionsJoinTheirSlabs() throws IOException {
        Domain box = Domain.of(
                new Domain.Axis(96, 0, 2, true), new Domain.Axis(90, 0, 1, true), new Domain.Axis(62, 0, 1, true));
        SyntheticRun.Flow waves = (column, at, time) -> column.equals(Column.VELOCITY.get(0))
                ? 0.4 * Math.sin(2 * Math.PI * (1.5 * at[0] + 2 * at[2]))
                : column.equals(Column.VELOCITY.get(1)) ? 0.1 + 0.2 * Math.cos(2 * Math.PI * at[1]) : 0.1;
        new SyntheticRun(new org.apache.hadoop.fs.Path(folder.toString()), box, 0.3, waves).write(0, 0, 2, 1, 3);
        Moment moment = new Rapidity(Sparks.SESSION).openRun(folder.toString()).last();
        double[] power = moment.spectrum("v").collectAsList().stream()
                .mapToDouble(row -> row.getDouble(1))
                .toArray();
        assertThat(Arrays.copyOf(power, 7))
                .containsExactly(new double[] {0.02, 0, 0.02, 0, 0, 0.08, 0}, within(1.5e-3));
        assertThat(worst(moment.projection("vy", "x"), "vy - 0.2 - 0.4*cos(2*pi()*y)"))
                .isLessThan(2e-3);
        assertThat(worst(moment.adding("vorticity_y").points(), "vorticity_y - 1.6*pi()*cos(2*pi()*(1.5*x + 2*z))"))
                .isLessThan(0.15);
    }

    @Test
    void figuresComeInEveryFormatWithTheSameColours() throws IOException {
        Run run = start(
                "cylindrical",
                "[0, 0]",
                "[1, 2]",
                "[16, 32]",
                "initial.rho=1 + z",
                "initial.p=3 - z",
                "initial.vz=0.1");
        Plot plot = run.plot().left("p").colours("grey,grey").zoom("-1:1,0:1").lines("v");
        for (String format : List.of("png", "svg", "pdf"))
            plot.save(folder.resolve("figure." + format).toString());
        try (var pdf = Loader.loadPDF(folder.resolve("figure.pdf").toFile())) {
            for (BufferedImage image :
                    List.of(ImageIO.read(folder.resolve("figure.png").toFile()), new PDFRenderer(pdf).renderImage(0))) {
                // Near the top ρ is at its greatest, and p at its least.
                IntUnaryOperator brightness = side -> IntStream.range(100, 200)
                                .map(n -> image.getRGB(image.getWidth() / 2 + side * n, 70) & 0xff)
                                .sum()
                        / 100;
                assertThat(brightness.applyAsInt(1)).isGreaterThan(200);
                assertThat(brightness.applyAsInt(-1)).isLessThan(50);
            }
        }
        assertThat(folder.resolve("figure.svg")).content().contains("<svg", "data:image/png;base64");
        plot.animated().save(folder.resolve("frame.png").toString());
        assertThat(folder.resolve("frame-0000.png")).isNotEmptyFile();
    }

    @Test
    void theExactSolutionIsTheCasesFormulasAtTheSnapshotsTime() throws IOException {
        Run run = start(
                "cartesian",
                "0",
                "1",
                "8",
                "time.start=0.5",
                "initial.rho=1 + x*t",
                "initial.ux=0.75",
                "initial.exact=true");
        Snapshot last = new Snapshots(Cases.STORAGE.hadoop(), Cases.STORAGE.path(run.directory())).last();
        Fields fields = new Fields(Cases.STORAGE.hadoop(), last);
        assertThat(fields.exact(fields.of("rho*vx"), Places.of(List.of(new double[] {0.4})))[0])
                .isCloseTo(0.72, within(1e-15));
    }

    @Test
    void anExportsCellsFillTheBoxAndCarryFormulas() throws IOException {
        Run run = start("cartesian", "[0, -1]", "[2, 1]", "[6, 5]", "initial.rho=2 + x");
        var hadoop = Cases.STORAGE.hadoop();
        List<Snapshot> first = new Snapshots(hadoop, Cases.STORAGE.path(run.directory())).all();
        Format.XDMF.export(
                hadoop, first, Cases.STORAGE.path(folder.resolve("out").toString()), "p/rho");
        try (HdfFile file = new HdfFile(folder.resolve("out/run-0000.h5"))) {
            double[][][] corners =
                    ((double[][][][]) file.getDatasetByPath("corners").getData())[0];
            assertThat(corners[0][0]).containsExactly(new double[] {0, -1, 0}, within(1e-15));
            assertThat(corners[5][3]).containsExactly(new double[] {1, 1, 0}, within(1e-15));
            assertThat(((double[][][]) file.getDatasetByPath("p_over_rho").getData())[0][2][1])
                    .isCloseTo(0.4, within(1e-15));
        }
        Format.CSV.export(
                hadoop, first, Cases.STORAGE.path(folder.resolve("out.csv").toString()), "-max(p, 2)");
        assertThat(folder.resolve("out.csv")).content().contains("bz,\"(-max(p, 2))\"\n", ",-2.0\n");
    }
}
