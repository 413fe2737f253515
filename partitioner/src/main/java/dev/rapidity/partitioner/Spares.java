package dev.rapidity.partitioner;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** A partition's arrays that no tile holds. New ones would have to be cleared, and then collected. */
final class Spares {
    private final Map<Integer, Deque<double[]>> byLength = new HashMap<>();

    double[] take(int length) {
        double[] found;
        synchronized (this) {
            found = ofLength(length).pollFirst();
        }
        return found != null ? found : new double[length];
    }

    synchronized void add(double[] array) {
        ofLength(array.length).addFirst(array);
    }

    synchronized void clear() {
        byLength.clear();
    }

    private Deque<double[]> ofLength(int length) {
        return byLength.computeIfAbsent(length, unused -> new ArrayDeque<>());
    }
}
