package dev.rapidity.solver;

import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.scheme.GuardReport;
import dev.rapidity.kernels.scheme.Measures;
import dev.rapidity.kernels.scheme.Supply;
import java.io.Serializable;

/**
 * What phases found on some tiles.
 * @param skipped the points that stages have left out
 * @param scalar whether any ran the scalar kernels
 */
public record Report(
        GuardReport guard, Supply supply, long skipped, Measures measures, Monitor.Scales scales, boolean scalar)
        implements Serializable {
    public static final Report NOTHING =
            new Report(GuardReport.NOTHING, Supply.NONE, 0, Measures.NONE, Monitor.Scales.FLAT, false);

    Report merge(Report later) {
        return new Report(
                guard.merge(later.guard),
                supply.plus(later.supply),
                skipped + later.skipped,
                measures.merge(later.measures),
                scales.merge(later.scales),
                scalar || later.scalar);
    }
}
