package dev.rapidity.sampling;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Some layers of a uniform mesh across its last axis: as many as a task can resample at once. */
public record Slab(Domain domain, int from, int to) implements Serializable {

    private static final int POINTS = 500_000;

    /** Adds the columns of {@link #cells}. */
    public static StructType schema(StructType leading, Geometry geometry) {
        StructType schema = leading;
        for (String index : List.of("i", "j", "k")) schema = schema.add(index, DataTypes.IntegerType);
        for (String axis : geometry.axes()) schema = schema.add(axis, DataTypes.DoubleType);
        return schema;
    }

    public static List<Slab> of(Domain domain) {
        int layers = domain.points(domain.dimensions() - 1);
        int thickness = (int) Math.max(1, (long) POINTS * layers / domain.size());
        return IntStream.iterate(0, from -> from < layers, from -> from + thickness)
                .mapToObj(from -> new Slab(domain, from, Math.min(layers, from + thickness)))
                .toList();
    }

    /** Some fields at its points, as [field][point]. */
    public double[][] sample(Configuration hadoop, Snapshot snapshot, List<Field> fields) throws IOException {
        double[][] centres = IntStream.range(0, 3)
                .mapToObj(a -> IntStream.range(first(a), first(a) + length(a))
                        .mapToDouble(domain.axis(a)::centre)
                        .toArray())
                .toArray(double[][]::new);
        Places places = Places.lattice(centres[0], centres[1], centres[2]);
        Optional<double[][]> own =
                domain.equals(snapshot.grid()) ? ifAtRest(hadoop, snapshot, fields, places) : Optional.empty();
        return own.isPresent() ? own.get() : Resampler.sampleFields(hadoop, snapshot, fields, places);
    }

    /** Where the snapshot's points lie at these places, only their own layers are read. */
    private Optional<double[][]> ifAtRest(Configuration hadoop, Snapshot snapshot, List<Field> fields, Places places)
            throws IOException {
        double[][] values = new double[fields.size()][places.count()];
        boolean[] moved = {false};
        Field.scan(hadoop, snapshot, fields, from, to, (i, j, k, point) -> {
            int n = i - first(0) + length(0) * (j - first(1) + length(1) * (k - first(2)));
            for (int a = 0; a < domain.dimensions(); a++)
                moved[0] |= Math.abs(point[a] - places.coordinate(a, n))
                        > 1e-12 * domain.axis(a).length();
            for (int f = 0; f < values.length; f++) values[f][n] = point[3 + f];
        });
        return moved[0] ? Optional.empty() : Optional.of(values);
    }

    /** A point's indices and place. */
    public List<Object> cells(int point) {
        int i = first(0) + point % length(0);
        int j = first(1) + point / length(0) % length(1);
        int k = first(2) + point / length(0) / length(1);
        return List.of(
                i,
                j,
                k,
                domain.axis(0).centre(i),
                domain.axis(1).centre(j),
                domain.axis(2).centre(k));
    }

    public int first(int axis) {
        return axis == domain.dimensions() - 1 ? from : 0;
    }

    public int length(int axis) {
        return axis == domain.dimensions() - 1 ? to - from : domain.points(axis);
    }
}
