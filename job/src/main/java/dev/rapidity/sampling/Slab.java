package dev.rapidity.sampling;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Some layers of a uniform mesh across its last axis: as many as a task can resample at once. */
public record Slab(Domain domain, int from, int to) implements Serializable {

    private static final int POINTS = 500_000;

    /** Of {@link #cells}. */
    public static StructType schema(Geometry geometry) {
        StructType schema = new StructType();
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

    /** The state at its points, as [column][point]. */
    public double[][] sample(Configuration hadoop, Snapshot snapshot) {
        double[][] centres = IntStream.range(0, 3)
                .mapToObj(a -> IntStream.range(first(a), first(a) + length(a))
                        .mapToDouble(domain.axis(a)::centre)
                        .toArray())
                .toArray(double[][]::new);
        try {
            return Resampler.sample(
                    hadoop, snapshot, snapshot.contents().state(), Places.lattice(centres[0], centres[1], centres[2]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

    private int first(int axis) {
        return axis == domain.dimensions() - 1 ? from : 0;
    }

    private int length(int axis) {
        return axis == domain.dimensions() - 1 ? to - from : domain.points(axis);
    }
}
