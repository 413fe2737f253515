package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.cases.Lattice;
import dev.rapidity.cases.StateFormulas;
import dev.rapidity.formula.Ranges;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.boundary.Stride;
import dev.rapidity.kernels.lanes.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shortens a step to what the formulas of t allow over the whole of it. The state at its start says nothing of an
 * engine that is about to fire, and in a cold gas a step could pass over all of it.
 */
final class Forecast {
    /** The length of the step that crosses a switch, over that which light would allow. */
    private static final double CROSSING = 1e-3;

    /** By how much a given state may change in a step that is longer than light would allow. */
    private static final double SLOW_CHANGE = 0.2;

    private static final int MOST_ON_A_SIDE = 1 << 16;
    private static final int MOST_IN_THE_BOX = 1 << 11;

    private final Case subject;
    private final Ranges inflow;
    private final Ranges hold;
    private final Ranges source;
    private final MeshForecast mesh;
    private final List<double[]> ghosts = new ArrayList<>();
    private final List<double[]> labels = new ArrayList<>();

    Forecast(Case subject) {
        this.subject = subject;
        inflow = new Ranges(subject.inflow().program());
        hold = new Ranges(subject.hold().program());
        source = new Ranges(subject.source());
        mesh = new MeshForecast(subject);
        Grid grid = subject.grid();
        Boundaries boundaries = subject.method().boundaries();
        for (Side side : boundaries.sides()) {
            if (!boundaries.flowsIn(side) || !inflow.dependsOnTime()) continue;
            Box layer = grid.box().along(side.axis(), side.index(-1), side.index(-1) + 1);
            Lattice.over(layer, MOST_ON_A_SIDE, point -> ghosts.add(grid.label(point)));
        }
        if (holdChanges() || source.dependsOnTime())
            Lattice.over(grid.box(), MOST_IN_THE_BOX, point -> labels.add(grid.label(point)));
    }

    private boolean holdChanges() {
        return !subject.hold().appliesNowhere() && hold.dependsOnTime();
    }

    /**
     * @param assumed the motion from which the wanted step was found
     * @param light the step that would be stable for any state
     */
    double limit(Stride assumed, double wanted, double light) {
        double time = assumed.time();
        double dt = wanted;
        if (switches(time, time + dt)) {
            double crossing = Math.max(CROSSING * light, 1e-10 * time);
            double before = untilSwitch(time, dt);
            dt = before < crossing ? Math.min(dt, 1.5 * crossing) : before - crossing / 2;
        }
        dt = mesh.limit(assumed, dt, light);
        while (dt > light && !isSteady(assumed.from(), time, dt, light)) dt = Math.max(light, dt / 2);
        return dt;
    }

    private boolean switches(double from, double to) {
        return (!ghosts.isEmpty() && inflow.switches(from, to))
                || (holdChanges() && hold.switches(from, to))
                || (source.dependsOnTime() && source.switches(from, to));
    }

    private double untilSwitch(double time, double dt) {
        double before = 0;
        double after = dt;
        for (int n = 0; n < 60; n++) {
            double middle = (before + after) / 2;
            if (switches(time, time + middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return before;
    }

    private boolean isSteady(Corners box, double time, double dt, double light) {
        for (double[] ghost : ghosts) {
            inflow.evaluate(place(ghost, box), time, time + dt);
            if (!StateFormulas.isSteady(inflow, SLOW_CHANGE, light / dt)) return false;
        }
        for (double[] label : labels) {
            hold.evaluate(place(label, box), time, time + dt);
            if (!StateFormulas.isSteady(hold, SLOW_CHANGE, light / dt)
                    || (source.dependsOnTime() && !sourceIsSteady(place(label, box), time, dt, light / dt)))
                return false;
        }
        return true;
    }

    /** The state at the start of the run stands in for the present one. */
    private boolean sourceIsSteady(double[] place, double time, double dt, double speed) {
        double[] inputs = subject.initial().variablesAt(place, subject.timing().start());
        source.evaluate(inputs, time, time + dt);
        double room = SLOW_CHANGE * (inputs[4] + 4 * inputs[8]) * speed / dt;
        return !(source.width(0) + source.width(1) + source.width(2) > room || source.width(3) > room * speed);
    }

    private double[] place(double[] label, Corners box) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> subject.grid().coordinate(axis, label[axis], box))
                .toArray();
    }
}
