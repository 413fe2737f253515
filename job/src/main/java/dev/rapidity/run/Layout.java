package dev.rapidity.run;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.partitioner.Tiling;
import dev.rapidity.solver.Footprint;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Tilings;
import java.io.Serializable;
import java.util.Locale;

/**
 * The user's wishes on where and how a run computes. None changes its result.
 *
 * @param threads of the memory exchange, or 0 for an executor's cores
 * @param tiles as in 4x2, or empty for one a core
 */
public record Layout(Exchanges exchange, Kernels kernels, int threads, String tiles) implements Serializable {
    public static final Layout AUTO = new Layout(Exchanges.AUTO, Kernels.AUTO, 0, "");

    public enum Exchanges {
        AUTO,
        MEMORY,
        JOIN
    }

    public Tiling tiling(Case subject, int cores) {
        return tiles.isEmpty() ? Tilings.forCores(subject, cores) : Tilings.parse(subject, tiles);
    }

    boolean joins(boolean local) {
        return exchange == Exchanges.JOIN || (exchange == Exchanges.AUTO && !local);
    }

    /** Refuses a mesh for which so much heap is too little. */
    public void checkRoom(Case subject, boolean local, long heap) {
        // Spark spills to disk what its cache cannot hold, so the join exchange only slows down at first.
        long need = Footprint.mesh(subject) * (joins(local) ? 3 : 2) / 2 + (64L << 20);
        if (need > heap) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "domain.points: A mesh of %,d points needs %s of memory, and there is %s. Use fewer points, or %s.",
                    subject.points(),
                    Footprint.shown(joins(local) ? Footprint.join(subject) : Footprint.memory(subject, 1)),
                    Footprint.shown(heap),
                    local ? "a cluster" : "more or larger executors"));
        }
    }
}
