package dev.rapidity.kernels.lanes;

import java.util.List;

/**
 * Evaluates outputs over a box of points, on one thread and without garbage.
 *
 * <p>The box is cut along x and y into columns whose planes fit the cache, and each column is walked along z. Every
 * pass runs as many planes ahead, and as many points wider, as later passes read. A pass treats its plane as one long
 * row; what it computes between the ends of two rows is never used.
 */
public final class Pipeline {
    /** G1 aligns an array of half a region or more. */
    private static final int LEAST_MEMORY = 1 << 17;

    private final CompiledPass[] steps;
    private final Box reach;
    private final int planePoints;
    private final int size;
    private double[] memory = new double[0];

    /** @param planePoints the most points in a plane of a column, with its margins */
    public Pipeline(Backend backend, int planePoints, List<Pass> outputs) {
        Plan plan = new Plan(outputs);
        reach = plan.reach();
        // Margins may take no more than about three quarters of a plane.
        this.planePoints = Math.max(planePoints, 4 * Layout.padded(reach.length(0)) * reach.length(1));
        Layout layout = new Layout(plan, this.planePoints);
        steps = plan.entries.stream()
                .map(entry -> new CompiledPass(entry, backend, layout))
                .toArray(CompiledPass[]::new);
        size = Math.max(LEAST_MEMORY, layout.size());
    }

    /** How many points beyond a box an input is asked for along any axis, or -1 if nothing reads it. */
    public int depth(Pass input) {
        for (CompiledPass step : steps) {
            if (step.pass.equals(input)) {
                return Math.max(step.reach.x1(), Math.max(step.reach.y1(), step.reach.z1())) - 1;
            }
        }
        return -1;
    }

    public long bytes() {
        return (long) size * Double.BYTES;
    }

    public void run(Box box) {
        if (memory.length == 0) memory = new double[size];
        int across = columnsAcross(box);
        int down = columnsDown(box, across);
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                walk(box.along(0, cut(box, 0, x, across), cut(box, 0, x + 1, across))
                        .along(1, cut(box, 1, y, down), cut(box, 1, y + 1, down)));
            }
        }
    }

    private static int cut(Box box, int axis, int part, int parts) {
        return box.lower(axis) + (int) ((long) box.length(axis) * part / parts);
    }

    private int rowStride(int width) {
        return Layout.padded(width + reach.length(0) - 1);
    }

    private static int share(int points, int parts) {
        return (points + parts - 1) / parts;
    }

    /** The fewest parts along y for so many along x; 0 if not even one row fits. */
    private int columnsDown(Box box, int across) {
        int rows = planePoints / rowStride(share(box.length(0), across)) - reach.length(1) + 1;
        return rows < 1 ? 0 : share(box.length(1), rows);
    }

    /** The parts along x that waste least on margins. One along x is worked in full, one along y by few passes. */
    private int columnsAcross(Box box) {
        int best = 0;
        double leastWork = Double.POSITIVE_INFINITY;
        for (int across = 1; across <= box.length(0) && (best == 0 || across <= 2 * best); across++) {
            int down = columnsDown(box, across);
            double rows = box.length(1) + down * (reach.length(1) - 1) / 3.0;
            double work = rows * across * rowStride(share(box.length(0), across));
            if (down > 0 && work < leastWork) {
                leastWork = work;
                best = across;
            }
        }
        return best;
    }

    private void walk(Box column) {
        int rowStride = rowStride(column.length(0));
        for (int z = column.z0() - reach.length(2) + 1; z < column.z1(); z++) {
            for (CompiledPass step : steps) {
                int plane = z + step.reach.z1() - 1;
                int first = (step.reach.y0() - reach.y0()) * rowStride + step.reach.x0() - reach.x0();
                if (plane >= column.z0() + step.reach.z0()) step.run(memory, column, plane, first, rowStride);
            }
        }
    }
}
