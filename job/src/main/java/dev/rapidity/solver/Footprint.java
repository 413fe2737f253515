package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.kernels.block.Columns;
import java.util.Locale;

/** The heap that a case needs. */
public final class Footprint {
    /** For Spark, the writers and the picture. */
    public static final long FIXED_BYTES = 300L << 20;

    /** The kernels' work space in 3D, which is the largest. */
    private static final long THREAD_BYTES = 24L << 20;

    private Footprint() {}

    /** With the memory exchange: the accepted state and its move, two stages, and the next mesh with its move. */
    public static int bytesPerPoint(Case subject) {
        Columns columns = subject.columns();
        return Double.BYTES
                * (3 * (columns.evolved().size() + columns.primitive().size()) + 4 * columns.movingAxes());
    }

    public static long mesh(Case subject) {
        return subject.points() * bytesPerPoint(subject);
    }

    /** A twentieth more, as the collector hands out large arrays in whole regions. */
    public static long memory(Case subject, int threads) {
        return mesh(subject) * 21 / 20 + threads * THREAD_BYTES + FIXED_BYTES;
    }

    /** With the join exchange, over all executors: the arrays of the stages, and two states in Arrow form in the 60% of the heap that Spark's cache may take. */
    public static long join(Case subject) {
        return mesh(subject) * 5 / 2;
    }

    public static String shown(long bytes) {
        return bytes < 1 << 30
                ? String.format(Locale.ROOT, "%,.0f MiB", Math.ceil(bytes / (double) (1 << 20)))
                : String.format(Locale.ROOT, "%,.1f GiB", bytes / (double) (1 << 30));
    }
}
