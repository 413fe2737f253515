package dev.rapidity.kernels.lanes;

import java.util.ArrayDeque;
import java.util.Deque;

/** Numbers places in memory. A place that was just given back is the first to go out again, as it is still in cache. */
final class Slots {
    private final Deque<Integer> free = new ArrayDeque<>();
    private int count;

    int take() {
        return free.isEmpty() ? count++ : free.pop();
    }

    /** The first of several places in a row. */
    int takeNew(int places) {
        count += places;
        return count - places;
    }

    void giveBack(int slot) {
        free.push(slot);
    }

    int count() {
        return count;
    }
}
