package dev.rapidity.sampling;

import dev.rapidity.contents.Column;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * Interpolates a moving mesh at given places. The points stream past in the mesh's order, and each cell serves the
 * places within it, so that only three layers across the last axis are held.
 *
 * <p>From the outermost point to a wall the value is held, which makes no new extremum. Beyond a wall it is NaN. A
 * periodic axis wraps, however far its points have drifted.
 */
public final class Resampler {
    private final Domain grid;
    private final int lastAxis;
    private final int width;
    private final PlaceIndex index;
    private final double[][] values;

    /** How far each place lay outside the cell that has served it. */
    private final float[] outside;

    /** A layer's points along its own two axes, without the rim of one point that reaches to the box's faces. */
    private final int[] points = {1, 1};

    private final int[] rim = new int[2];
    private final int[] stride = new int[2];
    private final double[] first;
    private double[] previous;
    private double[] current;

    private final Cell cell;
    private final PlaceIndex.Finder serve = this::serve;
    private final double[] margin = new double[3];
    private final double[] lower = new double[3];
    private final double[] upper = new double[3];

    /** The columns' values at the places, as [column][place]. The position is not among the columns. */
    public static double[][] sample(Configuration hadoop, Snapshot snapshot, List<Column> columns, Places places)
            throws IOException {
        return sampleFields(hadoop, snapshot, Field.stored(columns), places);
    }

    /** Likewise. A field is evaluated at the mesh's points, and then interpolated. */
    public static double[][] sampleFields(Configuration hadoop, Snapshot snapshot, List<Field> fields, Places places)
            throws IOException {
        Resampler resampler = new Resampler(snapshot.grid(), fields.size(), places);
        Field.scan(hadoop, snapshot, fields, resampler::add);
        return resampler.values();
    }

    Resampler(Domain grid, int valueCount, Places places) {
        this.grid = grid;
        lastAxis = grid.dimensions() - 1;
        width = 3 + valueCount;
        index = new PlaceIndex(places, grid);
        values = new double[valueCount][places.count()];
        Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
        outside = new float[places.count()];
        Arrays.fill(outside, Float.POSITIVE_INFINITY);
        int size = width;
        for (int a = 0; a < lastAxis; a++) {
            points[a] = grid.points(a);
            rim[a] = 1;
            stride[a] = size;
            size = Math.multiplyExact(size, points[a] + 2);
        }
        first = new double[size];
        previous = new double[size];
        current = new double[size];
        cell = new Cell(grid.dimensions());
        for (int a = 0; a <= lastAxis; a++) {
            margin[a] = 4
                    * Math.ulp(Math.abs(grid.axis(a).lower())
                            + Math.abs(grid.axis(a).upper()));
        }
    }

    /** Takes the next point: x, y, z and its values. */
    void add(int i, int j, int k, double[] point) {
        System.arraycopy(point, 0, current, (i + 1) * stride[0] + (j + 1) * stride[1], width);
        if ((lastAxis < 1 || i == points[0] - 1) && (lastAxis < 2 || j == points[1] - 1)) {
            endLayer(lastAxis == 0 ? i : lastAxis == 1 ? j : k);
        }
    }

    double[][] values() {
        return values;
    }

    private void endLayer(int layer) {
        for (int a = 0; a < lastAxis; a++) {
            fillRim(a);
        }
        Domain.Axis axis = grid.axis(lastAxis);
        if (layer == 0) {
            System.arraycopy(current, 0, first, 0, first.length);
            for (int at = 0; at < first.length; at += width) {
                extend(lastAxis, false, first, at, previous, at);
            }
        }
        if (layer > 0 || !axis.periodic()) {
            serveCells(previous, current);
        }
        if (layer == axis.points() - 1) {
            for (int at = 0; at < first.length; at += width) {
                extend(lastAxis, true, axis.periodic() ? first : current, at, previous, at);
            }
            serveCells(current, previous);
        }
        double[] spare = previous;
        previous = current;
        current = spare;
    }

    private void fillRim(int axis) {
        int across = 1 - axis;
        for (int line = 0; line < points[across] + 2 * rim[across]; line++) {
            int start = line * stride[across] + stride[axis];
            int end = start + (points[axis] - 1) * stride[axis];
            extend(axis, false, current, start, current, start - stride[axis]);
            extend(axis, true, current, grid.axis(axis).periodic() ? start : end, current, end + stride[axis]);
        }
    }

    /** Copies a point to the wall, or one period on. A periodic axis has no cell on its lower side. */
    private void extend(int a, boolean upward, double[] from, int at, double[] into, int to) {
        System.arraycopy(from, at, into, to, width);
        Domain.Axis axis = grid.axis(a);
        double coordinate = into[to + a];
        if (axis.periodic()) {
            into[to + a] = coordinate + axis.length();
        } else {
            into[to + a] = upward ? Math.max(coordinate, axis.upper()) : Math.min(coordinate, axis.lower());
        }
    }

    private void serveCells(double[] below, double[] above) {
        int corners = 1 << lastAxis;
        for (int j = firstCell(1); j < points[1] + rim[1]; j++) {
            for (int i = firstCell(0); i < points[0] + rim[0]; i++) {
                for (int corner = 0; corner < corners; corner++) {
                    int at = (i + (corner & 1)) * stride[0] + (j + (corner >> 1)) * stride[1];
                    cell.setCorner(corner, below, at);
                    cell.setCorner(corner + corners, above, at);
                }
                cell.bounds(margin, lower, upper);
                index.within(lower, upper, serve);
            }
        }
    }

    private int firstCell(int axis) {
        return grid.axis(axis).periodic() ? rim[axis] : 0;
    }

    /** The cell that a place misses by least serves it, so that round-off leaves no hole between two cells. */
    private void serve(int place, double x, double y, double z) {
        if (outside[place] <= Cell.ROUND_OFF) {
            return;
        }
        float missed = (float) cell.locate(x, y, z);
        if (missed < outside[place]) {
            outside[place] = missed;
            for (int v = 0; v < values.length; v++) {
                values[v][place] = cell.value(v);
            }
        }
    }
}
