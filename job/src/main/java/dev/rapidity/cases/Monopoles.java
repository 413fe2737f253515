package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Inflow;

/**
 * Looks for a divergence of the initial field through Gauss's law on coarse boxes: what enters along one axis must leave
 * along the others. Unlike a difference between neighbours, this is not misled by a jump of the tangential field.
 */
final class Monopoles {
    /** By the number of dimensions: the boxes along an axis, and the samples along a face's edge. */
    private static final int[] BOXES = {64, 24, 8};

    private static final int[] SAMPLES = {1, 8, 4};

    /** The part of the flux's change that may stay uncancelled, for the quadrature's error. */
    private static final double CLEAR = 0.35;

    private final Case subject;
    private final Grid grid;
    private final Inflow initial;
    private final int boxes;
    private final double[] state = new double[Columns.MOST_ENTRIES];

    private Monopoles(Case subject) {
        this.subject = subject;
        grid = subject.grid();
        initial = subject.initial().withoutCurl().sampler();
        boxes = BOXES[grid.dimensions() - 1];
    }

    static boolean areClear(Case subject) {
        try {
            return new Monopoles(subject).areClear();
        } catch (BadInputException e) {
            // The formulas need not hold between the mesh's points.
            return false;
        }
    }

    private boolean areClear() {
        int dimensions = grid.dimensions();
        double net = 0;
        double change = 0;
        double through = 0;
        for (int box = 0; box < Math.pow(boxes, dimensions); box++) {
            int[] corner = {box % boxes, box / boxes % boxes, box / boxes / boxes};
            double out = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double lower = flux(corner, axis, 0);
                double upper = flux(corner, axis, 1);
                out += upper - lower;
                change += Math.abs(upper - lower);
                through += Math.abs(upper);
            }
            net += Math.abs(out);
        }
        return net > CLEAR * change && net > 1e-5 * through;
    }

    /** The mean normal field on a box's face, over the box's width. The boxes span the mesh's points. */
    private double flux(int[] corner, int normal, int side) {
        int samples = SAMPLES[grid.dimensions() - 1];
        int count = (int) Math.pow(samples, grid.dimensions() - 1);
        double[] place = grid.place(new int[3]);
        double sum = 0;
        for (int sample = 0; sample < count; sample++) {
            for (int axis = 0, rest = sample; axis < grid.dimensions(); axis++) {
                double within = axis == normal ? side : (rest % samples + 0.5) / samples;
                if (axis != normal) rest /= samples;
                place[axis] = subject.method()
                        .boundaries()
                        .wrap(axis, grid.coordinate(axis, 0) + (corner[axis] + within) * width(axis));
            }
            initial.state(place[0], place[1], place[2], subject.timing().start(), state);
            sum += state[5 + normal] * grid.geometry().area(normal, place);
        }
        return sum / count / width(normal);
    }

    private double width(int axis) {
        int last = grid.points(axis) - (subject.method().boundaries().isPeriodic(axis) ? 0 : 1);
        return (grid.coordinate(axis, last) - grid.coordinate(axis, 0)) / boxes;
    }
}
