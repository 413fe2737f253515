package dev.rapidity.kernels.lanes;

import java.util.Arrays;
import java.util.function.Consumer;

/** The points of one z that a pass covers, and where its fields lie in memory. Valid during one call only. */
public final class Plane {
    private static final double[] ZEROS = new double[512];

    private final int[] starts;
    private double[] memory = ZEROS;
    private int rowStride;
    private int x0;
    private int x1;
    private int y0;
    private int y1;
    private int z;

    Plane(int fields) {
        starts = new int[fields];
    }

    void cover(double[] memory, int rowStride, int x0, int x1, int y0, int y1, int z) {
        this.memory = memory;
        this.rowStride = rowStride;
        this.x0 = x0;
        this.x1 = x1;
        this.y0 = y0;
        this.y1 = y1;
        this.z = z;
    }

    void place(int field, int start) {
        starts[field] = start;
    }

    public double[] memory() {
        return memory;
    }

    public int rowStride() {
        return rowStride;
    }

    public int x0() {
        return x0;
    }

    public int x1() {
        return x1;
    }

    public int y0() {
        return y0;
    }

    public int y1() {
        return y1;
    }

    public int z() {
        return z;
    }

    /** The index in memory of a field at the point (i, j). */
    public int at(int field, int i, int j) {
        return starts[field] + (j - y0) * rowStride + i - x0;
    }

    /** The first i from {@code from} on in row j where a field is not +0, or {@code x1()}. */
    public int nextNonZero(int field, int from, int j) {
        if (from < x1 && memory[at(field, from, j)] != 0) return from;
        return from + zeros(memory, at(field, from, j), x1 - from);
    }

    /** Visits the stretches of its rows, within a box, where a field is not +0. */
    public void forRuns(int field, Box box, Consumer<Box> action) {
        int end = Math.min(x1, box.x1());
        for (int j = Math.max(y0, box.y0()); j < Math.min(y1, box.y1()) && box.z0() <= z && z < box.z1(); j++) {
            for (int i = Math.max(x0, box.x0()); i < end && (i = nextNonZero(field, i, j)) < end; ) {
                int from = i;
                while (i < end && memory[at(field, i, j)] != 0) i++;
                action.accept(new Box(from, i, j, j + 1, z, z + 1));
            }
        }
    }

    /** How many of the values from a place on are +0. The JIT vectorises the search. */
    static int zeros(double[] memory, int from, int count) {
        for (int done = 0; done < count; done += ZEROS.length) {
            int length = Math.min(ZEROS.length, count - done);
            int found = Arrays.mismatch(memory, from + done, from + done + length, ZEROS, 0, length);
            if (found >= 0) return done + found;
        }
        return count;
    }

    public double sum(int field) {
        return sum(field, x0, x1, y0, y1);
    }

    /** Over the points that lie in a box. */
    public double sum(int field, Box box) {
        return z < box.z0() || z >= box.z1()
                ? 0
                : sum(
                        field,
                        Math.max(x0, box.x0()),
                        Math.min(x1, box.x1()),
                        Math.max(y0, box.y0()),
                        Math.min(y1, box.y1()));
    }

    private double sum(int field, int from, int to, int firstRow, int endRow) {
        double sum = 0;
        for (int j = firstRow; j < endRow; j++) {
            // Four partial sums hide the latency of an addition.
            double a = 0, b = 0, c = 0, d = 0;
            int at = at(field, from, j);
            int end = at + to - from;
            for (; at < end - 3; at += 4) {
                a += memory[at];
                b += memory[at + 1];
                c += memory[at + 2];
                d += memory[at + 3];
            }
            for (; at < end; at++) a += memory[at];
            sum += (a + b) + (c + d);
        }
        return sum;
    }

    /** The greatest of a field's values and {@code soFar}; NaN if any of them is. */
    public double max(int field, double soFar) {
        double max = soFar;
        for (int j = y0; j < y1; j++) {
            for (int at = at(field, x0, j), end = at + x1 - x0; at < end; at++) {
                if (!(memory[at] <= max)) max = Math.max(max, memory[at]);
            }
        }
        return max;
    }

    public interface PointAction {
        void at(int i, int j);
    }

    public int lower(int axis) {
        return axis == 0 ? x0 : axis == 1 ? y0 : z;
    }

    public int upper(int axis) {
        return axis == 0 ? x1 : axis == 1 ? y1 : z + 1;
    }

    /** Visits those of its points that have a given index along an axis. */
    public void forLayer(int axis, int index, PointAction action) {
        if (index < lower(axis) || index >= upper(axis)) return;
        for (int j = axis == 1 ? index : y0; j < (axis == 1 ? index + 1 : y1); j++) {
            for (int i = axis == 0 ? index : x0; i < (axis == 0 ? index + 1 : x1); i++) action.at(i, j);
        }
    }
}
