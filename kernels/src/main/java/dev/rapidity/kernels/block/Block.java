package dev.rapidity.kernels.block;

import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.lanes.Plane;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A box of points with its columns, each a dense array with x fastest. */
public record Block(Box box, Map<String, double[]> columns) {
    public static final Block EMPTY = new Block(new Box(0, 0, 0, 0, 0, 0), Map.of());

    public double[] column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    /** Takes a plane's first fields as the named columns, as far as they lie in this box. */
    public void take(Plane plane, List<String> names) {
        if (plane.z() < box.z0() || plane.z() >= box.z1()) return;
        int x0 = Math.max(plane.x0(), box.x0());
        int width = Math.min(plane.x1(), box.x1()) - x0;
        for (int field = 0; field < names.size() && width > 0; field++) {
            double[] column = column(names.get(field));
            for (int j = Math.max(plane.y0(), box.y0()); j < Math.min(plane.y1(), box.y1()); j++) {
                System.arraycopy(plane.memory(), plane.at(field, x0, j), column, box.index(x0, j, plane.z()), width);
            }
        }
    }

    /** Copies some columns from a source, within a part of this box. */
    public void copy(Source source, List<String> names, Box part) {
        int[] lower = part.lower();
        int[] upper = part.upper();
        int at = box.index(part.x0(), part.y0(), part.z0());
        for (String name : names)
            source.read(name, lower, upper, column(name), at, box.length(0), box.length(0) * box.length(1));
    }

    /** A source of this block's columns within its box, and of all other columns from {@code rest}. */
    public Source over(Source rest) {
        return (name, lower, upper, into, at, rowStride, planeStride) -> {
            double[] column = columns.get(name);
            if (column == null) {
                rest.read(name, lower, upper, into, at, rowStride, planeStride);
                return;
            }
            for (int k = lower[2]; k < upper[2]; k++) {
                for (int j = lower[1]; j < upper[1]; j++) {
                    int row = at + (k - lower[2]) * planeStride + (j - lower[1]) * rowStride;
                    System.arraycopy(column, box.index(lower[0], j, k), into, row, upper[0] - lower[0]);
                }
            }
        };
    }
}
