package dev.rapidity.partitioner;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/** The doubles of one column: an array, or a buffer within a tile's Arrow bytes. They never change once filled. */
final class Values implements Serializable {
    private final double @Nullable [] array;
    private final byte @Nullable [] arrow;
    private final int offset;

    Values(double[] array) {
        this.array = array;
        this.arrow = null;
        this.offset = 0;
    }

    Values(byte[] arrow, int offset) {
        this.array = null;
        this.arrow = arrow;
        this.offset = offset;
    }

    double @Nullable [] array() {
        return array;
    }

    DoubleBuffer view() {
        return arrow == null
                ? DoubleBuffer.wrap(array)
                : ByteBuffer.wrap(arrow)
                        .position(offset)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer();
    }

    /** Copies what a box has in common with the region of these values, and returns how many points that is. */
    int copy(Region region, int[] lower, int[] upper, double[] into, int at, int rowStride, int planeStride) {
        int x0 = Math.max(lower[0], region.lower(0));
        int y0 = Math.max(lower[1], region.lower(1));
        int z0 = Math.max(lower[2], region.lower(2));
        int width = Math.min(upper[0], region.upper(0)) - x0;
        int y1 = Math.min(upper[1], region.upper(1));
        int z1 = Math.min(upper[2], region.upper(2));
        if (width <= 0 || y1 <= y0 || z1 <= z0) return 0;
        DoubleBuffer buffer = array == null ? view() : null;
        for (int k = z0; k < z1; k++) {
            int from = region.index(x0, y0, k);
            int to = at + (k - lower[2]) * planeStride + (y0 - lower[1]) * rowStride + x0 - lower[0];
            for (int j = y0; j < y1; j++, from += region.length(0), to += rowStride) {
                if (buffer == null) {
                    System.arraycopy(array, from, into, to, width);
                } else {
                    buffer.get(from, into, to, width);
                }
            }
        }
        return width * (y1 - y0) * (z1 - z0);
    }
}
