package dev.rapidity.sampling;

import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * Gathers the points at which the mesh's lines pierce a slice, while a snapshot streams past. A two-dimensional run is
 * its own slice across z. Of a mesh finer than any picture, every n-th line is taken.
 */
public final class SheetReader {
    private static final int MOST_LINES = 1200;

    private final Slice slice;
    private final Domain.Axis normal;
    private final Domain plane;
    private final int[] every = new int[2];

    // Each as [coordinate 0, coordinate 1, value, height along the normal][line].
    private final double[][] found;
    private final double[][] first;
    private final double[][] previous;
    private final double[] point = new double[4];

    public static Sheet read(Configuration hadoop, Snapshot snapshot, Slice slice, Field field) throws IOException {
        return read(hadoop, snapshot, slice, field, false);
    }

    /** With {@code close} it takes more lines, since only a part will be shown. */
    public static Sheet read(Configuration hadoop, Snapshot snapshot, Slice slice, Field field, boolean close)
            throws IOException {
        SheetReader reader = new SheetReader(snapshot.grid(), slice, close ? 3 * MOST_LINES : MOST_LINES);
        Field.scan(
                hadoop,
                snapshot,
                List.of(field),
                (i, j, k, values) -> reader.add(new int[] {i, j, k}, values, values[3]));
        return new Sheet(
                reader.plane, Projection.of(snapshot.grid(), slice), reader.found[0], reader.found[1], reader.found[2]);
    }

    private SheetReader(Domain grid, Slice slice, int mostLines) {
        this.slice = slice;
        normal = grid.axis(slice.axis());
        Domain.Axis[] axes = new Domain.Axis[2];
        for (int a = 0; a < 2; a++) {
            Domain.Axis axis = grid.axis(slice.along(a));
            every[a] = (axis.points() - 1) / mostLines + 1;
            axes[a] = new Domain.Axis((axis.points() - 1) / every[a] + 1, axis.lower(), axis.upper(), axis.periodic());
        }
        plane = Domain.of(axes);
        found = new double[3][(int) plane.size()];
        first = new double[4][normal.periodic() ? (int) plane.size() : 0];
        previous = new double[4][normal.points() > 1 ? (int) plane.size() : 0];
    }

    private void add(int[] index, double[] position, double value) {
        int u = index[slice.along(0)];
        int v = index[slice.along(1)];
        if (u % every[0] != 0 || v % every[1] != 0) {
            return;
        }
        int line = u / every[0] + plane.points(0) * (v / every[1]);
        int layer = index[slice.axis()];
        point[0] = position[slice.along(0)];
        point[1] = position[slice.along(1)];
        point[2] = value;
        point[3] = position[slice.axis()];
        if (layer > 0) {
            pierce(line);
        }
        // Between a wall and the outermost point the value is held.
        if (layer == 0 || (!normal.periodic() && point[3] <= slice.position())) {
            keep(found, line);
        }
        if (normal.points() > 1) {
            keep(previous, line);
            if (normal.periodic()) {
                wrapAround(line, layer);
            }
        }
    }

    private void wrapAround(int line, int layer) {
        if (layer == 0) {
            keep(first, line);
        } else if (layer == normal.points() - 1) {
            for (int n = 0; n < point.length; n++) {
                point[n] = first[n][line];
            }
            point[3] += normal.length();
            pierce(line);
        }
    }

    /** Keeps the place where the slice meets the line between its previous point and this one, if it does. */
    private void pierce(int line) {
        double start = previous[3][line];
        double height = slice.position();
        if (normal.periodic()) {
            height += normal.length() * Math.floor((point[3] - height) / normal.length());
        }
        if (start <= height && height <= point[3] && start < point[3]) {
            for (int n = 0; n < found.length; n++) {
                found[n][line] = Cell.between(previous[n][line], point[n], (height - start) / (point[3] - start));
            }
        }
    }

    private void keep(double[][] into, int line) {
        for (int n = 0; n < into.length; n++) {
            into[n][line] = point[n];
        }
    }
}
