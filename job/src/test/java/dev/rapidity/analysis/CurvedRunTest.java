package dev.rapidity.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rapidity.Cases;
import dev.rapidity.Sparks;
import dev.rapidity.export.Format;
import dev.rapidity.fields.Fields;
import dev.rapidity.sampling.SheetReader;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A gas streams along z through a ball, with a dye that is z. */
class CurvedRunTest {
    private static final String CASE = """
            physics.gas = "taub-mathews"
            domain = { geometry = "spherical", lower = [0, 0], upper = [2, "pi/2"], points = [16, 12] }
            initial = { rho = 2, p = 3, vr = "0.6*cos(theta)", vtheta = "-0.6*sin(theta)" }
            tracers.dye = "z"
            time.end = 0
            """;

    @TempDir
    static Path folder;

    private static Run run;

    @BeforeAll
    static void start() throws IOException {
        run = new Rapidity(Sparks.SESSION)
                .run(Files.writeString(folder.resolve("case.toml"), CASE).toString())
                .into(folder.resolve("run").toString());
    }

    @Test
    void columnsHaveTheAxesNamesAndTrueVolumes() throws IOException {
        assertThat(run.snapshots().columns())
                .containsSubsequence("r", "theta", "phi", "volume", "vr", "vtheta", "vphi", "bphi", "dye", "lorentz");
        Row sums = run.last()
                .points()
                .selectExpr("sum(volume)", "max(abs(lorentz - 1.25))", "max(entropy)")
                .first();
        assertThat(sums.getDouble(0)).isCloseTo(16 * Math.PI / 3, within(1e-12));
        assertThat(sums.getDouble(1)).isLessThan(1e-14);
        double q = Math.sqrt(4. / 9 + 9. / 4);
        assertThat(sums.getDouble(2))
                .isCloseTo(-Math.log(2) - 3 * Math.log(2. / 3) + 1.5 * Math.log(q + 1.5), within(1e-13));
        assertThat(run.history().columns()).contains("momentum_r", "momentum_theta", "angular_momentum");
        assertThat(run.history().first().<Double>getAs("mass_dye")).isCloseTo(2.5 * 4 * Math.PI, withinPercentage(0.1));
    }

    @Test
    void cutsFollowTheCoordinates() throws IOException {
        assertThat(run.last().cut("r=1.5").selectExpr("max(s)").first().getDouble(0))
                .isCloseTo(0.75 * Math.PI, withinPercentage(0.01));
        assertThat(run.last()
                        .cut("θ = pi/3")
                        .where("r between 0.1 and 1.9")
                        .selectExpr("max(abs(dye - r/2))")
                        .first()
                        .getDouble(0))
                .isLessThan(0.003);
        assertThatThrownBy(() -> run.last().slice("x=1")).hasMessageContaining("as in theta=0.5");
    }

    @Test
    void aPictureShowsTheWedgeAndItsMirrorImage() throws IOException {
        Snapshot last = new Snapshots(Cases.STORAGE.hadoop(), Cases.STORAGE.path(run.directory())).last();
        double[] raster = SheetReader.read(
                        Cases.STORAGE.hadoop(),
                        last,
                        Slice.middle(last.grid()),
                        new Fields(Cases.STORAGE.hadoop(), last).of("dye"))
                .raster(40, 20);
        for (int n = 0; n < raster.length; n++) {
            int row = n / 40;
            double z = (row + 0.5) / 10;
            double radius = Math.hypot((n % 40 + 0.5) / 10 - 2, z);
            assertThat(Double.isNaN(raster[n])).isEqualTo(radius > 2);
            if (radius < 2) assertThat(raster[n]).isCloseTo(z, within(0.09));
        }
        assertThat(run.plot().field("dye").mesh().html()).startsWith("%html");
    }

    @Test
    void anExportHasCartesianPlacesAndVectors() throws IOException {
        Snapshot last = new Snapshots(Cases.STORAGE.hadoop(), Cases.STORAGE.path(run.directory())).last();
        Format.XDMF.export(
                Cases.STORAGE.hadoop(),
                List.of(last),
                Cases.STORAGE.path(folder.resolve("xdmf").toString()));
        try (HdfFile file = new HdfFile(folder.resolve("xdmf/run-0000.h5"))) {
            assertThat(((double[][][][]) file.getDatasetByPath("v").getData())[0][7][5])
                    .containsExactly(new double[] {0, 0, 0.6}, within(1e-15));
            double[] place = ((double[][][][]) file.getDatasetByPath("points").getData())[0][7][5];
            assertThat(place)
                    .containsExactly(
                            new double[] {
                                0.6875 * Math.sin(7.5 * Math.PI / 24),
                                0,
                                ((double[][][]) file.getDatasetByPath("dye").getData())[0][7][5]
                            },
                            within(1e-15));
        }
    }

    @Test
    void aSweepMayVaryTheGas() throws IOException {
        Path file = Files.writeString(
                folder.resolve("sweep.toml"), "case = 'case.toml'\n[grid]\nphysics.gas = ['ideal', 'ryu']");
        Sweep sweep = new Rapidity(Sparks.SESSION)
                .sweep(file.toString())
                .into(folder.resolve("sweep").toString());
        assertThat(sweep.members().columns()).contains("mass_dye", "momentum_phi");
        assertThat(sweep.statistics()
                        .selectExpr("max(abs(dye_mean - r*cos(theta)) + vtheta_variance)")
                        .first()
                        .getDouble(0))
                .isLessThan(1e-14);
        assertThat(sweep.snapshots()
                        .where("member = 0")
                        .select("entropy")
                        .first()
                        .getDouble(0))
                .isCloseTo(Math.log(3 / Math.pow(2, 5. / 3)), within(1e-14));
        assertThat(sweep.snapshots().select("entropy").distinct().count()).isEqualTo(2);
    }
}
