package dev.rapidity.solver;

import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.scheme.GuardReport;
import dev.rapidity.kernels.scheme.Supply;
import dev.rapidity.kernels.scheme.TracerRanges;
import java.io.Serializable;

/**
 * All that a run carries from step to step besides its tiles.
 *
 * @param dt the length of the last step
 * @param scales those with which the monitor of this state is taken: the maxima of the state before
 * @param rejected the attempts at a step that were thrown away
 * @param volumeDrift the greatest |J/det − 1| so far
 * @param tracers up to the state before
 * @param skipped the point-stages that needed no work
 * @param seconds the wall time of all steps
 */
public record Clock(
        long step,
        double time,
        double dt,
        Monitor.Scales scales,
        GuardReport guard,
        long rejected,
        double volumeDrift,
        Intake intake,
        TracerRanges tracers,
        Supply supply,
        long skipped,
        double seconds)
        implements Serializable {
    static Clock start(double time, Monitor.Scales scales) {
        return new Clock(
                0, time, 0, scales, GuardReport.NOTHING, 0, 0, Intake.UNKNOWN, TracerRanges.NONE, Supply.NONE, 0, 0);
    }
}
