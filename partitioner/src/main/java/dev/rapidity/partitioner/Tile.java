package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Named columns of doubles over a region, each dense with x fastest. A tile holds no halo and never changes. */
public final class Tile implements Serializable {
    private final Region region;
    private final Map<String, Values> columns;

    Tile(Region region, Map<String, Values> columns) {
        this.region = region;
        this.columns = new LinkedHashMap<>(columns);
    }

    public Region region() {
        return region;
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    Values values(String name) {
        Values values = columns.get(name);
        if (values == null) throw new IllegalArgumentException("No column " + name + " among " + names());
        return values;
    }

    /** The values of a column, which the caller must leave as they are. */
    public double[] column(String name) {
        double[] array = values(name).array();
        return array != null ? array : copy(name, region);
    }

    public Tile select(Collection<String> names) {
        Map<String, Values> selected = new LinkedHashMap<>();
        names.forEach(name -> selected.put(name, values(name)));
        return new Tile(region, selected);
    }

    /** Those of some columns that it has, given the former name of each by its new one. */
    Tile renamed(Map<String, String> names) {
        Map<String, Values> found = new LinkedHashMap<>();
        names.forEach((name, former) -> {
            if (columns.containsKey(former)) found.put(name, values(former));
        });
        return new Tile(region, found);
    }

    /** The columns that are plain arrays. */
    List<double[]> arrays() {
        return columns.values().stream()
                .map(Values::array)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The same values at another place. */
    Tile at(Region image) {
        return new Tile(image, columns);
    }

    Tile crop(Region part) {
        Map<String, Values> cropped = new LinkedHashMap<>();
        columns.keySet().forEach(name -> cropped.put(name, new Values(copy(name, part))));
        return new Tile(part, cropped);
    }

    private double[] copy(String name, Region part) {
        double[] into = new double[part.size()];
        values(name).copy(region, part.lower(), part.upper(), into, 0, part.length(0), part.length(0) * part.length(1));
        return into;
    }
}
