package dev.rapidity.loading;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Resources;
import dev.rapidity.cases.Seed;
import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.files.Storage;
import dev.rapidity.files.WholeFile;
import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.scheme.Discretisation;
import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Resampler;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** A stored snapshot as the start of another run. It is the same along each axis that it lacks. */
public record SnapshotSeed(Storage storage, Snapshot snapshot) implements Seed {
    /** Along each axis that it lacks, the samples that tell how much of a shell or a ring a box holds. */
    private static final int SAMPLES = 48;

    @Override
    public double time() {
        return snapshot.time();
    }

    @Override
    public String fingerprint() {
        return "the snapshot " + snapshot.tag() + " at t = " + time();
    }

    @Override
    public void check(Discretisation method) {
        if (snapshot.grid().dimensions() > method.grid().dimensions()) {
            throw new BadInputException(
                    "initial.from: That run has " + snapshot.grid().dimensions() + " dimensions, and this one only "
                            + method.grid().dimensions() + ".");
        }
    }

    private Geometry geometry() {
        return snapshot.grid().geometry();
    }

    private double[] ownPlace(Geometry theirs, double[] place) {
        double[] own = theirs == geometry() ? place.clone() : geometry().place(theirs.cartesian(place));
        int azimuth = geometry().azimuth();
        if (theirs != geometry()
                && azimuth >= 0
                && own[azimuth] < snapshot.grid().axis(azimuth).lower()) own[azimuth] += 2 * Math.PI;
        return own;
    }

    @Override
    public double[][] sample(Discretisation method, List<double[]> places) {
        Geometry theirs = method.grid().geometry();
        Contents contents = snapshot.contents();
        List<double[]> own =
                places.stream().map(place -> ownPlace(theirs, place)).toList();
        double[][] columns;
        try {
            columns = Resampler.sample(storage.hadoop(), snapshot, contents.state(), Places.of(own));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int[] tracers = method.columns().tracers().stream()
                .mapToInt(contents.tracers()::indexOf)
                .toArray();
        double[][] states = new double[places.size()][Column.FLOW.size() + tracers.length];
        for (int n = 0; n < states.length; n++) {
            double[] state = states[n];
            for (int entry = 0; entry < Column.FLOW.size(); entry++) state[entry] = columns[entry][n];
            for (int tracer = 0; tracer < tracers.length; tracer++)
                state[8 + tracer] = tracers[tracer] < 0 ? Double.NaN : columns[8 + tracers[tracer]][n];
            for (int first = 1; theirs != geometry() && first < 8; first += 4) {
                System.arraycopy(
                        theirs.local(
                                places.get(n),
                                geometry().cartesian(own.get(n), Arrays.copyOfRange(state, first, first + 3))),
                        0,
                        state,
                        first,
                        3);
            }
            double lorentz = 1 / Math.sqrt(1 - state[1] * state[1] - state[2] * state[2] - state[3] * state[3]);
            for (int entry = 1; entry <= 3; entry++) state[entry] *= lorentz;
            if (!method.columns().magnetic() && Math.abs(state[5]) + Math.abs(state[6]) + Math.abs(state[7]) > 0) {
                throw new BadInputException(
                        "initial.from: That run has a magnetic field. Choose physics.equations = \"rmhd\".");
            }
        }
        return states;
    }

    @Override
    public boolean covers(Discretisation method, double[] place) {
        double[] own = ownPlace(method.grid().geometry(), place);
        return IntStream.range(0, snapshot.grid().dimensions()).allMatch(a -> {
            Domain.Axis axis = snapshot.grid().axis(a);
            return axis.periodic() || (axis.lower() <= own[a] && own[a] <= axis.upper());
        });
    }

    @Override
    public double[] totals(Discretisation method) {
        Grid grid = method.grid();
        Domain domain = snapshot.grid();
        boolean same = grid.geometry() == geometry();
        // A length that only one of the two leaves out has no common measure.

        if (!same
                && (lacksALength(geometry(), domain.dimensions()) || lacksALength(grid.geometry(), grid.dimensions())))
            return new double[] {Double.NaN, Double.NaN};
        double[] totals = new double[2];
        try {
            snapshot.scan(storage.hadoop(), snapshot.contents().all(), (i, j, k, values) -> {
                double share = same ? shareOfSame(grid, values) : shareOfOther(grid, values);
                double[] densities =
                        share == 0 ? new double[2] : snapshot.contents().massAndEnergy(values, Column.RHO.index());
                for (int n = 0; n < 2; n++) totals[n] += share * densities[n] * values[Column.VOLUME.index()];
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return totals;
    }

    private static boolean lacksALength(Geometry geometry, int dimensions) {
        return IntStream.range(dimensions, 3).anyMatch(a -> a != geometry.azimuth() && !geometry.isColatitude(a));
    }

    /** How many times a box of the same geometry holds a point's cell. */
    private double shareOfSame(Grid grid, double[] place) {
        Grid own = new Grid(geometry(), grid.axes().subList(0, snapshot.grid().dimensions()));
        double share = 1;
        for (int a = 0; a < grid.dimensions(); a++) {
            if (a >= own.dimensions()) {
                share *= measure(grid, a) / measure(own, a);
            } else if (!holds(grid, a, snapshot.grid().axis(a).wrapped(place[a]))) {
                return 0;
            }
        }
        return share;
    }

    private static double measure(Grid grid, int axis) {
        Factor factor = grid.geometry().volume(axis);
        return factor.integral(grid.axis(axis).upper())
                - factor.integral(grid.axis(axis).lower());
    }

    /** The part of a point's shell or ring that a box holds. */
    private double shareOfOther(Grid grid, double[] point) {
        int lacking = 3 - snapshot.grid().dimensions();
        int count = (int) Math.pow(SAMPLES, lacking);
        int within = 0;
        double[] place = Arrays.copyOf(point, 3);
        for (int n = 0; n < count; n++) {
            int row = n / SAMPLES;
            if (lacking > 0) place[2] = 2 * Math.PI * (n % SAMPLES + 0.5) / SAMPLES;
            if (lacking > 1) place[1] = Math.acos(2 * (row + 0.5) / SAMPLES - 1);
            double[] theirs = grid.geometry().place(geometry().cartesian(place));
            if (IntStream.range(0, grid.dimensions())
                    .allMatch(a -> holds(grid, a, theirs[a])
                            || (a == grid.geometry().azimuth() && holds(grid, a, theirs[a] + 2 * Math.PI)))) within++;
        }
        return (double) within / count;
    }

    private static boolean holds(Grid grid, int axis, double coordinate) {
        return grid.axis(axis).lower() <= coordinate
                && coordinate <= grid.axis(axis).upper();
    }

    @Override
    public Seed keptIn(Storage files, Path run) throws IOException {
        Path kept = new Path(run, Resources.KEPT_RUN);
        Path folder = new Path(Snapshots.folder(kept), snapshot.folder().getName());
        Optional<Snapshot> copy = new Snapshots(files.hadoop(), kept).numbered(snapshot.number());
        if (copy.isEmpty() || !copy.get().tag().equals(snapshot.tag())) {
            files.delete(kept);
            for (FileStatus part : storage.list(snapshot.folder())) {
                WholeFile.write(files.hadoop(), new Path(folder, part.getPath().getName()), out -> {
                    try (InputStream in = storage.files(part.getPath()).open(part.getPath())) {
                        in.transferTo(out);
                    }
                });
            }
        }
        return new SnapshotSeed(files, new Snapshots(files.hadoop(), kept).last());
    }
}
