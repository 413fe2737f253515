package dev.rapidity.partitioner;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The tile that a phase makes of the one before. It has only the columns that the phase creates or keeps. */
public final class NextTile {
    private final Tile before;
    private final Supplier<double[]> arrays;
    private final Map<String, Values> columns = new LinkedHashMap<>();

    NextTile(Tile before, Supplier<double[]> arrays) {
        this.before = before;
        this.arrays = arrays;
    }

    /** An array for a new column, every value of which the phase must set. */
    public double[] create(String name) {
        double[] array = arrays.get();
        columns.put(name, new Values(array));
        return array;
    }

    public void keep(String name, String as) {
        columns.put(as, before.values(name));
    }

    public void keep(Collection<String> names) {
        names.forEach(name -> keep(name, name));
    }

    Tile finish() {
        return new Tile(before.region(), columns);
    }
}
