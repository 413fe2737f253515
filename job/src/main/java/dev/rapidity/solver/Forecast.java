package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.cases.Lattice;
import dev.rapidity.cases.StateFormulas;
import dev.rapidity.formula.Ranges;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.mesh.Motion;
import java.util.ArrayList;
import java.util.List;

/**
 * Shortens a step to what the formulas of t allow over the whole of it. The state at its start says nothing of an engine
 * that is about to fire, and in a cold gas a step could pass over all of it.
 */
final class Forecast {
    /** The length of the step that crosses a switch, over that which light would allow. */
    private static final double CROSSING = 1e-3;

    /** By how much a given state may change in a step that is longer than light would allow. */
    private static final double SLOW_CHANGE = 0.2;

    private static final int MOST_ON_A_SIDE = 1 << 16;
    private static final int MOST_IN_THE_MESH = 1 << 9;

    private final Case subject;
    private final Ranges inflow;
    private final Ranges mesh;
    private final List<double[]> ghosts = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();

    Forecast(Case subject) {
        this.subject = subject;
        inflow = new Ranges(subject.inflow().program());
        mesh = new Ranges(subject.mesh().position());
        Grid grid = subject.grid();
        Boundaries boundaries = subject.method().boundaries();
        for (Side side : boundaries.sides()) {
            if (!boundaries.flowsIn(side) || !inflow.dependsOnTime()) continue;
            Box layer = grid.box().along(side.axis(), side.index(-1), side.index(-1) + 1);
            Lattice.over(layer, MOST_ON_A_SIDE, point -> ghosts.add(grid.place(point)));
        }
        if (subject.mesh().motion() == Motion.PRESCRIBED && mesh.dependsOnTime()) {
            Lattice.over(grid.box(), MOST_IN_THE_MESH, point -> points.add(grid.place(point)));
        }
    }

    /** @param light the step that would be stable for any state */
    double limit(double time, double wanted, double light) {
        double dt = wanted;
        if (!ghosts.isEmpty() && inflow.switches(time, time + dt)) {
            double crossing = Math.max(CROSSING * light, 1e-10 * time);
            double before = untilSwitch(time, dt);
            dt = before < crossing ? Math.min(dt, 1.5 * crossing) : before - crossing / 2;
        }
        while (dt > light && !(isSteady(time, dt, light) && movesLittle(time, dt))) dt = Math.max(light, dt / 2);
        return dt;
    }

    private double untilSwitch(double time, double dt) {
        double before = 0;
        double after = dt;
        for (int n = 0; n < 60; n++) {
            double middle = (before + after) / 2;
            if (inflow.switches(time, time + middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return before;
    }

    private boolean isSteady(double time, double dt, double light) {
        for (double[] ghost : ghosts) {
            inflow.evaluate(ghost, time, time + dt);
            if (!StateFormulas.isSteady(inflow, SLOW_CHANGE, light / dt)) return false;
        }
        return true;
    }

    private boolean movesLittle(double time, double dt) {
        for (double[] point : points) {
            mesh.evaluate(point, time, time + dt);
            for (int axis = 0; axis < subject.grid().dimensions(); axis++) {
                if (mesh.width(axis) > subject.timing().cfl() * subject.grid().spacing(axis)) return false;
            }
        }
        return true;
    }
}
