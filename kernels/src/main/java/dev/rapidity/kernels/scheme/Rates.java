package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import java.util.HashMap;
import java.util.Map;

/** How fast each evolved column changes, as the terms add to it. */
final class Rates {
    private final Map<String, Real> sums = new HashMap<>();

    void add(String column, Real rate) {
        sums.merge(column, rate, Real::add);
    }

    void add(Conserved rate) {
        for (int n = 0; n < Conserved.SIZE; n++)
            add(Columns.CONSERVED.get(n), rate.list().get(n));
    }

    Real of(String column) {
        return sums.getOrDefault(column, ZERO);
    }
}
