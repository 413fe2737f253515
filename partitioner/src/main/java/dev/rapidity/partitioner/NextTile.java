package dev.rapidity.partitioner;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The tile that a phase makes of the one before. It has only the columns that the phase keeps or creates. */
public final class NextTile {
    private final Region region;
    private final Supplier<double[]> arrays;
    private final Map<String, Values> columns = new LinkedHashMap<>();

    NextTile(Tile before, Phase<?> phase, Supplier<double[]> arrays) {
        this.region = before.region();
        this.arrays = arrays;
        phase.kept().forEach((name, former) -> columns.put(name, before.values(former)));
    }

    /** An array for a new column, every value of which the phase must set. */
    public double[] create(String name) {
        double[] array = arrays.get();
        columns.put(name, new Values(array));
        return array;
    }

    Tile finish() {
        return new Tile(region, columns);
    }
}
