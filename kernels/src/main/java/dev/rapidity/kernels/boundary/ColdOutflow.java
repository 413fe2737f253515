package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.lanes.Plane;
import java.util.List;

/**
 * Continues cold gas that leaves through an open side while it expands smoothly. A copy of the last point would make a
 * kink there, and such a gas has no pressure to keep the noise from running upstream.
 */
final class ColdOutflow {
    /** A gas counts below this p/ρ, and above this square of its Mach number. */
    private static final double COLD = 1e-3;

    private static final double SUPERSONIC = 10;

    /** The part of a first difference that the second may be. */
    private static final double SMOOTH = 0.25;

    private final Boundaries boundaries;
    private final Reading reading;
    private final List<Side> open;
    private final List<String> names;
    private final int pressure;
    private final int[] lower = new int[3];
    private final int[] upper = new int[3];
    private final double[] last = new double[3];

    ColdOutflow(Boundaries boundaries, Columns columns, Reading reading) {
        this.boundaries = boundaries;
        this.reading = reading;
        open = boundaries.sides().stream()
                .filter(side -> boundaries.kind(side).isOpen() && side.points() >= 4)
                .toList();
        names = columns.present(Columns.PRIMITIVE);
        pressure = names.indexOf("p");
    }

    void fill(Plane plane) {
        for (int n = 0; n < open.size(); n++) {
            Side side = open.get(n);
            int axis = side.axis();
            int from = side.upper() ? Math.max(plane.lower(axis), side.index(-1)) : plane.lower(axis);
            int to = side.upper() ? plane.upper(axis) : Math.min(plane.upper(axis), 0);
            for (int j = axis == 1 ? from : plane.y0(); j < (axis == 1 ? to : plane.y1()) && from < to; j++) {
                for (int i = axis == 0 ? from : plane.x0(); i < (axis == 0 ? to : plane.x1()); i++)
                    fill(plane, side, i, j);
            }
        }
    }

    private void fill(Plane plane, Side side, int i, int j) {
        double[] memory = plane.memory();
        double temperature = memory[plane.at(pressure, i, j)] / memory[plane.at(0, i, j)];
        double speed = memory[plane.at(1 + side.axis(), i, j)];
        if (temperature > COLD || speed * side.outward() <= 0 || speed * speed < SUPERSONIC * temperature) return;
        lower[0] = i;
        lower[1] = j;
        lower[2] = plane.z();
        int distance = Math.abs(lower[side.axis()] - side.index(0));
        for (int axis = 0; axis < 3; axis++) {
            if (axis != side.axis() && boundaries.isGhost(axis, lower[axis])) return;
            upper[axis] = lower[axis] + 1;
        }
        lower[side.axis()] = Math.min(side.index(0), side.index(2));
        upper[side.axis()] = lower[side.axis()] + 3;
        read(1 + side.axis(), side);
        double rise = (last[0] - last[1]) * side.outward();
        if (last[0] != speed || !(Math.abs(last[0] - 2 * last[1] + last[2]) < SMOOTH * rise)) return;
        for (int field = 0; field < names.size(); field++) {
            read(field, side);
            double first = last[0] - last[1];
            double change = distance * (first + (first - last[1] + last[2]) * (distance + 1) / 2);
            boolean positive = field == 0 || field == pressure;
            if (!positive || Math.abs(change) < last[0] / 2) memory[plane.at(field, i, j)] = last[0] + change;
        }
    }

    /** The last three points, from the side inwards. */
    private void read(int field, Side side) {
        reading.source.read(names.get(field), lower, upper, last, 0, 1, 1);
        if (!side.upper()) return;
        double inner = last[0];
        last[0] = last[2];
        last[2] = inner;
    }
}
