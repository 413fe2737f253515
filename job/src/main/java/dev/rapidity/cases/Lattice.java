package dev.rapidity.cases;

import dev.rapidity.kernels.lanes.Box;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Evenly spread points of a box. */
public final class Lattice {
    private Lattice() {}

    /** Visits the indices of about so many at most, the outermost among them. */
    public static void over(Box box, double most, Consumer<int[]> visit) {
        long spread = IntStream.range(0, 3).filter(axis -> box.length(axis) > 1).count();
        double all = (double) box.length(0) * box.length(1) * box.length(2);
        double share = Math.pow(most / all, 1.0 / Math.max(1, spread));
        int[][] indices = new int[3][];
        for (int axis = 0; axis < 3; axis++) {
            int first = box.lower(axis);
            int points = box.length(axis);
            int taken = (int) Math.min(points, Math.max(3, share * points));
            indices[axis] = IntStream.range(0, taken)
                    .map(n -> first + (int) ((points - 1L) * n / Math.max(1, taken - 1)))
                    .toArray();
        }
        for (int k : indices[2]) {
            for (int j : indices[1]) {
                for (int i : indices[0]) visit.accept(new int[] {i, j, k});
            }
        }
    }
}
