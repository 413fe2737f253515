package dev.rapidity.sampling;

import static dev.rapidity.store.SyntheticRun.HADOOP;
import static dev.rapidity.store.SyntheticRun.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.contents.Column;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.SyntheticRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    private static final List<Column> RHO = List.of(Column.RHO);

    /** Has the periods of {@link #box}. */
    private static final SyntheticRun.Flow WAVE =
            (column, at, time) -> 2 + Math.sin(2 * Math.PI * (at[0] / 3 + at[1] + at[2] / 2));

    @TempDir
    Path directory;

    private static Domain box(int dimensions, int points, boolean periodic) {
        return new Domain(
                Geometry.CARTESIAN,
                List.of(
                                new Domain.Axis(points + 3, -1, 2, periodic),
                                new Domain.Axis(points, 0, 1, periodic),
                                new Domain.Axis(points + 1, 1, 3, periodic))
                        .subList(0, dimensions));
    }

    /** Between these fractions of each axis. */
    private static List<double[]> randomPoints(Domain grid, double from, double to) {
        Random random = new Random(1);
        return IntStream.range(0, 2000)
                .mapToObj(n -> IntStream.range(0, 3)
                        .mapToDouble(a -> grid.axis(a).lower() + grid.axis(a).length() * random.nextDouble(from, to))
                        .toArray())
                .toList();
    }

    private SyntheticRun drifted(Domain grid, SyntheticRun.Flow flow) {
        return new SyntheticRun(new org.apache.hadoop.fs.Path(directory.toString()), grid, -2.37, flow);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aLinearFieldComesBackExactly(int dimensions) throws IOException {
        Domain grid = box(dimensions, 9, false);
        Snapshot snapshot = new SyntheticRun(directory, grid, LINEAR).write(0, 0, 2);
        List<double[]> points = randomPoints(grid, 0.09, 0.91);

        double[][] values = Resampler.sample(HADOOP, snapshot, Column.FLOW, Places.of(points));

        for (int c = 0; c < values.length; c++) {
            for (int n = 0; n < points.size(); n++) {
                assertThat(values[c][n]).isCloseTo(LINEAR.at(Column.FLOW.get(c), points.get(n), 0), within(1e-14));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aMeshsOwnPointsKeepTheirBits(int dimensions) throws IOException {
        Domain grid = box(dimensions, 6, false);
        SyntheticRun run = new SyntheticRun(directory, grid, WAVE);
        Snapshot snapshot = run.write(0, 0);
        List<double[]> points = new ArrayList<>();
        snapshot.scan(HADOOP, Column.POSITION, (i, j, k, position) -> points.add(position.clone()));

        assertThat(Resampler.sample(HADOOP, snapshot, RHO, Places.of(points))[0])
                .containsExactly(points.stream()
                        .mapToDouble(point -> WAVE.at(Column.RHO, point, 0))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDriftedPeriodicMeshConvergesAtSecondOrderEverywhere(int dimensions) throws IOException {
        double[] errors = new double[2];
        for (int level = 0; level < 2; level++) {
            Domain grid = box(dimensions, 16 << level, true);
            List<double[]> points = randomPoints(grid, -1, 2);
            double[] values = Resampler.sample(HADOOP, drifted(grid, WAVE).write(level, 0), RHO, Places.of(points))[0];
            for (int n = 0; n < values.length; n++) {
                errors[level] = Math.max(errors[level], Math.abs(values[n] - WAVE.at(Column.RHO, points.get(n), 0)));
            }
        }
        assertThat(errors[0] / errors[1]).isBetween(3.0, 4.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theValueIsHeldUpToAWallAndIsNaNBeyond(int dimensions) throws IOException {
        Domain grid = box(dimensions, 6, false);
        SyntheticRun run = new SyntheticRun(directory, grid, LINEAR);
        Places places = Places.of(List.of(new double[] {-1, 0, 1}, new double[] {2, 1, 3}, new double[] {2.001, 1, 3}));

        double[] values = Resampler.sample(HADOOP, run.write(0, 0), RHO, places)[0];

        assertThat(values[0]).isEqualTo(run.value(Column.RHO, 0, 0, 0, 0));
        assertThat(values[1])
                .isEqualTo(run.value(Column.RHO, 0, grid.points(0) - 1, grid.points(1) - 1, grid.points(2) - 1));
        assertThat(values[2]).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aJumpGainsNoNewExtremumAndNoHoleOnTheUniformMesh(int dimensions) throws IOException {
        Domain grid = box(dimensions, 7, false);
        Snapshot snapshot =
                new SyntheticRun(directory, grid, (column, at, time) -> at[0] + at[1] < -0.2 ? 1e-6 : 1).write(0, 0);

        double[] values = Resampler.sample(HADOOP, snapshot, RHO, Places.uniform(box(dimensions, 40, false)))[0];

        assertThat(values).contains(1e-6, 1);
        assertThat(Arrays.stream(values)).allMatch(value -> 1e-6 <= value && value <= 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x=0.3", "y=0.41", "z=2"})
    void aSliceHoldsALinearFieldAndItsGradientExactly(String plane) throws IOException {
        Snapshot snapshot = new SyntheticRun(directory, box(3, 8, false), LINEAR).write(0, 0, 2, 2, 2);
        Slice slice = Slice.parse(plane, snapshot.grid());
        double[] slopes = {0.01 / 7, -0.08 / 7, 0.02 / 7};

        Sheet sheet = SheetReader.read(HADOOP, snapshot, slice, Field.RHO);

        double[] values = sheet.values();
        double[] gradient = sheet.gradientSize().values();
        int width = sheet.grid().points(0);
        for (int n = 0; n < values.length; n++) {
            double[] point = new double[3];
            point[slice.axis()] = slice.position();
            point[slice.along(0)] = sheet.coordinate(0, n % width, n / width);
            point[slice.along(1)] = sheet.coordinate(1, n % width, n / width);
            assertThat(values[n]).isCloseTo(LINEAR.at(Column.RHO, point, 0), within(1e-15));
            assertThat(gradient[n])
                    .isCloseTo(Math.hypot(slopes[slice.along(0)], slopes[slice.along(1)]), within(1e-14));
        }
    }

    @Test
    void aSliceWrapsAroundADriftedPeriodicMesh() throws IOException {
        Snapshot snapshot = drifted(box(3, 32, true), WAVE).write(0, 0);
        // One of these meets the seam between the last layer and the first.
        for (double z : new double[] {1, 2.26, 3}) {
            double[] raster = SheetReader.read(HADOOP, snapshot, new Slice(2, z), Field.RHO)
                    .raster(30, 10);
            for (int n = 0; n < raster.length; n++) {
                int row = n / 30;
                double[] point = {-0.95 + 0.1 * (n % 30), 0.05 + 0.1 * row, z};
                // (kh)²/8 along each of three axes, with cells stretched by half.
                assertThat(raster[n]).isCloseTo(WAVE.at(Column.RHO, point, 0), within(0.04));
            }
        }
    }

    @Test
    void aMeshFinerThanAnyPictureIsThinned() throws IOException {
        Domain grid = Domain.of(new Domain.Axis(5000, -1, 2, false), new Domain.Axis(8, 0, 1, false));
        Snapshot snapshot = new SyntheticRun(directory, grid, LINEAR).write(0, 0);

        Sheet sheet = SheetReader.read(HADOOP, snapshot, Slice.middle(grid), Field.RHO);

        assertThat(sheet.grid().points(0)).isEqualTo(1000);
        assertThat(sheet.raster(1, 1)[0])
                .isCloseTo(LINEAR.at(Column.RHO, new double[] {0.5, 0.5, 0}, 0), within(1e-15));
    }
}
