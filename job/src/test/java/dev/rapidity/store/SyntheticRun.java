package dev.rapidity.store;

import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.physics.IdealGas;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Snapshots of a flow given by formulas, on a curved mesh, with no solver. */
public record SyntheticRun(Path directory, Domain grid, double drift, Flow flow) {
    public static final Configuration HADOOP = new Configuration();
    public static final Contents CONTENTS = new Contents(Geometry.CARTESIAN, new IdealGas(4.0 / 3), List.of());

    /** Each column of the state has slopes of its own. Speeds stay below 1 within ten units of the origin. */
    public static final Flow LINEAR = (column, at, time) -> {
        int c = CONTENTS.state().indexOf(column) + 1;
        return 0.01 * (20 + c + time + (c * at[0] - (9 - c) * at[1] + (c % 3 + 1) * at[2]) / 7);
    };

    public interface Flow {
        double at(Column column, double[] position, double time);
    }

    public SyntheticRun(java.nio.file.Path directory, Domain grid, Flow flow) {
        this(new Path(directory.toString()), grid, 0, flow);
    }

    /** Points slide along walls, and move by up to 8% of the box; along a periodic axis they also drift. */
    public double[] position(int... index) {
        double[] position = new double[3];
        for (int a = 0; a < grid.dimensions(); a++) {
            Domain.Axis axis = grid.axis(a);
            int other = (a + 1) % grid.dimensions();
            double shift = 0.08 * Math.sin(angle(a, index)) * Math.cos(angle(other, index) + 1);
            position[a] = axis.centre(index[a]) + axis.length() * (shift + (axis.periodic() ? drift : 0));
        }
        return position;
    }

    private double angle(int axis, int[] index) {
        return 2 * Math.PI * (index[axis] + 0.5) / grid.points(axis);
    }

    public double value(Column column, double time, int... index) {
        double[] position = position(index);
        if (Column.POSITION.contains(column)) return position[column.index()];
        return column.equals(Column.VOLUME)
                ? 1.0 / (3 + index[0] + index[1] + index[2])
                : flow.at(column, position, time);
    }

    /** Writes and commits a snapshot in this many unequal tiles along each axis. */
    public Snapshot write(int number, double time, int... tiles) throws IOException {
        SnapshotWriter writer = writer(number, time);
        writer.commit(HADOOP, parts(writer, time, tiles));
        return snapshots().numbered(number).orElseThrow();
    }

    public Snapshots snapshots() throws IOException {
        return new Snapshots(HADOOP, directory);
    }

    SnapshotWriter writer(int number, double time) {
        return new SnapshotWriter(directory, number, time, grid, CONTENTS);
    }

    List<SnapshotPart> parts(SnapshotWriter writer, double time, int... tiles) throws IOException {
        int[] count = {1, 1, 1};
        System.arraycopy(tiles, 0, count, 0, tiles.length);
        List<SnapshotPart> parts = new ArrayList<>();
        for (int t = 0; t < count[0] * count[1] * count[2]; t++) {
            int[] tile = {t % count[0], t / count[0] % count[1], t / count[0] / count[1]};
            int[] lo = new int[3];
            int[] hi = new int[3];
            for (int a = 0; a < 3; a++) {
                lo[a] = (int) (grid.points(a) * Math.pow((double) tile[a] / count[a], 1.3));
                hi[a] = (int) (grid.points(a) * Math.pow((tile[a] + 1.0) / count[a], 1.3));
            }
            parts.add(writer.write(HADOOP, lo, hi, columns(time, lo, hi)));
        }
        return parts;
    }

    private Map<String, double[]> columns(double time, int[] lo, int[] hi) {
        int ni = hi[0] - lo[0];
        int nj = hi[1] - lo[1];
        Map<String, double[]> columns = new HashMap<>();
        for (Column column : CONTENTS.all()) {
            double[] values = new double[ni * nj * (hi[2] - lo[2])];
            for (int n = 0; n < values.length; n++) {
                values[n] = value(column, time, lo[0] + n % ni, lo[1] + n / ni % nj, lo[2] + n / ni / nj);
            }
            columns.put(CONTENTS.label(column), values);
        }
        return columns;
    }
}
