package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.cases.Lattice;
import dev.rapidity.cases.Mesh;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Stride;
import dev.rapidity.kernels.mesh.Motion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Shortens a step until the box and a prescribed mesh move through it nearly as its length assumed. */
final class MeshForecast {
    /** The part of a cell, over the Courant number, by which a point may leave its assumed path. */
    private static final double ASTRAY = 0.2;

    /** By how much the box's cells may grow in a step that is longer than light would allow. */
    private static final double GROWTH = 0.01;

    /** Parts of the step at which to look: irregular, so that they do not all meet the nodes of an oscillation. */
    private static final double[] LOOKS = {1, 0.31, 0.67};

    private static final int MOST_POINTS = 1 << 7;
    private static final int MOST_HALVINGS = 40;

    private final Case subject;
    private final Grid grid;
    private final Mesh.Track track;
    private final boolean prescribed;
    private final List<double[]> labels = new ArrayList<>();

    MeshForecast(Case subject) {
        this.subject = subject;
        grid = subject.grid();
        track = subject.mesh().track(grid);
        prescribed = subject.mesh().motion() == Motion.PRESCRIBED;
        if (prescribed || grid.moves())
            Lattice.over(grid.box(), prescribed ? MOST_POINTS : 1, point -> labels.add(grid.label(point)));
    }

    double limit(Stride assumed, double wanted, double light) {
        double dt = wanted;
        for (int n = 0; n < MOST_HALVINGS && !labels.isEmpty() && !keepsItsPath(assumed, dt); n++) dt /= 2;
        double growth = grid.geometry().isCurved() ? change(assumed, box -> box.upper(grid, 0)) : 0;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            int along = axis;
            growth = Math.max(growth, change(assumed, box -> box.upper(grid, along) - box.lower(grid, along)));
        }
        return Math.min(dt, Math.max(light, GROWTH * assumed.dt() / growth));
    }

    private static double change(Stride stride, ToDoubleFunction<Corners> size) {
        return Math.abs(size.applyAsDouble(stride.to()) / size.applyAsDouble(stride.from()) - 1);
    }

    private boolean keepsItsPath(Stride assumed, double dt) {
        List<Corners> boxes = Arrays.stream(LOOKS)
                .mapToObj(look -> subject.box()
                        .at(Math.min(
                                assumed.time() + look * dt,
                                Math.max(assumed.time(), subject.timing().end()))))
                .toList();
        for (double[] label : labels) {
            double[] from = place(label, assumed.time(), assumed.from());
            double[] to = place(label, assumed.time() + assumed.dt(), assumed.to());
            for (int look = 0; look < LOOKS.length; look++) {
                Corners box = boxes.get(look);
                double[] found = place(label, assumed.time() + LOOKS[look] * dt, box);
                for (int axis = 0; axis < grid.dimensions(); axis++) {
                    double expected = from[axis] + (to[axis] - from[axis]) * LOOKS[look] * dt / assumed.dt();
                    double cell = grid.coordinate(axis, label[axis] + grid.spacing(axis), box)
                            - grid.coordinate(axis, label[axis], box);
                    if (Math.abs(found[axis] - expected)
                            > ASTRAY * subject.timing().courant().cells() * cell) return false;
                }
            }
        }
        return true;
    }

    private double[] place(double[] label, double time, Corners box) {
        double[] place = new double[3];
        if (prescribed) track.displacement(label, time, box, place);
        Arrays.setAll(place, axis -> grid.coordinate(axis, label[axis] + place[axis], box));
        return place;
    }
}
