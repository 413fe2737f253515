package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import java.util.stream.Stream;

/** How much of each cell's face the inflow covers. A nozzle's rim need not lie between two cells. */
public final class Nozzle {
    /** How far from a point it reads the mesh. */
    static final int REACH = 2;

    /** By the number of dimensions, the samples along each edge of a face that the rim cuts. */
    private static final int[] SAMPLES = {1, 128, 24};

    private final Grid grid;
    private final Inflow inflow;
    private final Reading reading;
    private final Positions positions;
    private final int[] ghost = new int[3];
    private final double[] centre = new double[3];
    private final double[] place = new double[3];
    private final double[] nearest = new double[3];

    /** As [tangent][lower or upper][axis], the ways from the centre to the face's edges. */
    private final double[][][] edges = new double[2][2][3];

    /** A stage asks several times for each face, so the last ones are remembered. */
    private static final class Face {
        final double[] state = new double[Columns.MOST_ENTRIES];
        long turn = -1;
        int side;
        int first;
        int second;
        double share;
    }

    private final Face[] faces;

    Nozzle(Boundaries boundaries, Columns columns, Inflow inflow, Reading reading) {
        this.grid = boundaries.grid();
        this.inflow = inflow;
        faces = Stream.generate(Face::new).limit(inflow.hasRim() ? 2048 : 0).toArray(Face[]::new);
        this.reading = reading;
        this.positions = new Positions(boundaries, columns.movingAxes(), reading);
    }

    /** The covered share of a side's face at a point. If that is neither 0 nor 1, it fills the inflow's state. */
    public double share(Side side, int i, int j, int k, double[] state) {
        if (!inflow.hasRim()) return 1;
        int first = side.axis() == 0 ? j : i;
        int second = side.axis() == 2 ? j : k;
        Face face = faces[Math.floorMod(first + 67 * second + 1031 * side.number(), faces.length)];
        if (face.turn != reading.turn || face.side != side.number() || face.first != first || face.second != second) {
            face.turn = reading.turn;
            face.side = side.number();
            face.first = first;
            face.second = second;
            face.share = find(side, i, j, k, face.state);
        }
        if (0 < face.share && face.share < 1) System.arraycopy(face.state, 0, state, 0, state.length);
        return face.share;
    }

    private double find(Side side, int i, int j, int k, double[] state) {
        ghost[0] = i;
        ghost[1] = j;
        ghost[2] = k;
        ghost[side.axis()] = side.index(-1);
        for (int axis = 0; axis < 3; axis++) centre[axis] = positions.of(ghost, axis);
        int tangents = grid.dimensions() - 1;
        for (int n = 0; n < tangents; n++) findEdges(n, n < side.axis() ? n : n + 1);
        boolean covered = covers(0, 0);
        int samples = SAMPLES[tangents];
        double corner = 1 - 1.0 / samples;
        for (int n = 0; n < 2 * tangents; n++) {
            if (covers(n % 2 == 0 ? -corner : corner, n < 2 ? -corner : corner) != covered) {
                return sampled(side, samples, tangents == 2 ? samples : 1, state);
            }
        }
        if (!covered || coversDeeperGhosts(side)) return covered ? 1 : 0;
        inflow.state(centre[0], centre[1], centre[2], reading.time, state);
        return Math.nextDown(1.0);
    }

    /** On a skewed mesh a line of ghosts may leave the nozzle. Its face then counts as cut. */
    private boolean coversDeeperGhosts(Side side) {
        for (int depth = 2; depth <= 3 && positions.move(); depth++) {
            ghost[side.axis()] = side.index(-depth);
            if (!inflow.covers(positions.of(ghost, 0), positions.of(ghost, 1), positions.of(ghost, 2), reading.time))
                return false;
        }
        return true;
    }

    private void findEdges(int tangent, int along) {
        for (int axis = 0; axis < 3; axis++) {
            double own = positions.unwrapped(ghost, axis);
            for (int step = -1; step <= 1; step += 2) {
                // The fourth-order value on the edge, as the metrics have it.

                double near = coordinate(axis, along, step) - own;
                double far = coordinate(axis, along, 2 * step) + coordinate(axis, along, -step) - 2 * own;
                edges[tangent][(step + 1) / 2][axis] = (7 * near - far) / 12;
            }
        }
    }

    private double coordinate(int axis, int along, int offset) {
        ghost[along] += offset;
        double found = positions.unwrapped(ghost, axis);
        ghost[along] -= offset;
        return found;
    }

    /** At a place on the face, whose edges are at ±1. */
    private boolean covers(double first, double second) {
        for (int axis = 0; axis < 3; axis++) {
            place[axis] = centre[axis]
                    + Math.abs(first) * edges[0][first < 0 ? 0 : 1][axis]
                    + Math.abs(second) * edges[1][second < 0 ? 0 : 1][axis];
        }
        return inflow.covers(place[0], place[1], place[2], reading.time);
    }

    /** The state is that of the covered sample nearest to the centre. */
    private double sampled(Side side, int across, int down, double[] state) {
        double covered = 0;
        double all = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < across * down; n++) {
            int row = n / across;
            double first = (2 * (n % across) + 1.0) / across - 1;
            double second = (2 * row + 1.0) / down - 1;
            boolean covers = covers(first, second);
            double area = Math.abs(grid.geometry().area(side.axis(), place)) + Double.MIN_NORMAL;
            all += area;
            if (!covers) continue;
            covered += area;
            if (first * first + second * second < least) {
                least = first * first + second * second;
                System.arraycopy(place, 0, nearest, 0, 3);
            }
        }
        if (covered > 0) inflow.state(nearest[0], nearest[1], nearest[2], reading.time, state);
        return covered / all;
    }
}
