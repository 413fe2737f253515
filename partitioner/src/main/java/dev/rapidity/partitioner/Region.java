package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A box of points, by their indices on the whole mesh. It is no record, since Spark 3's Kryo cannot copy one. */
public final class Region implements Serializable {
    private final int[] lower;
    private final int[] upper;

    /** From {@code lower} up to but not including {@code upper}, along three axes. */
    public Region(int[] lower, int[] upper) {
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    static Region of(IntUnaryOperator lower, IntUnaryOperator upper) {
        return new Region(
                IntStream.range(0, 3).map(lower).toArray(),
                IntStream.range(0, 3).map(upper).toArray());
    }

    public int[] lower() {
        return lower.clone();
    }

    public int[] upper() {
        return upper.clone();
    }

    public int lower(int axis) {
        return lower[axis];
    }

    public int upper(int axis) {
        return upper[axis];
    }

    public int length(int axis) {
        return Math.max(0, upper[axis] - lower[axis]);
    }

    public int size() {
        return Math.multiplyExact(Math.multiplyExact(length(0), length(1)), length(2));
    }

    /** The place of a point in a dense array, x fastest. */
    int index(int i, int j, int k) {
        return ((k - lower[2]) * length(1) + j - lower[1]) * length(0) + i - lower[0];
    }

    public Region within(Region other) {
        return of(a -> Math.max(lower[a], other.lower[a]), a -> Math.min(upper[a], other.upper[a]));
    }

    Region hull(Region other) {
        return of(a -> Math.min(lower[a], other.lower[a]), a -> Math.max(upper[a], other.upper[a]));
    }

    Region moved(List<Integer> by) {
        return of(a -> lower[a] + by.get(a), a -> upper[a] + by.get(a));
    }

    Region grown(int depth) {
        return of(a -> lower[a] - depth, a -> upper[a] + depth);
    }

    /** The lower corner, then the upper one. */
    @Override
    public String toString() {
        return IntStream.concat(Arrays.stream(lower), Arrays.stream(upper))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }

    public static Region parse(String text) {
        int[] corners =
                Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        return of(a -> corners[a], a -> corners[3 + a]);
    }
}
