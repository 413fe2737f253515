package dev.rapidity.export;

import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.sampling.Field;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.hadoop.conf.Configuration;

/**
 * A scalar or a vector at some nodes, as the binary formats hold it: little-endian doubles in the mesh's order. Places and vectors are Cartesian.
 *
 * @param components none for the places
 */
record PointArray(String name, Nodes nodes, List<Field> components) {
    private static final String VOLUME = "volume";

    static PointArray places(String name, Nodes nodes) {
        return new PointArray(name, nodes, List.of());
    }

    static List<PointArray> fields(Contents contents, List<Field> added, Nodes nodes) {
        BiFunction<String, List<Column>, PointArray> stored =
                (name, columns) -> new PointArray(name, nodes, Field.stored(columns));
        List<PointArray> fields = new ArrayList<>(List.of(
                stored.apply("rho", List.of(Column.RHO)),
                stored.apply("p", List.of(Column.P)),
                stored.apply("v", Column.VELOCITY),
                stored.apply("B", Column.FIELD),
                stored.apply(VOLUME, List.of(Column.VOLUME))));
        contents.tracerColumns().forEach(tracer -> fields.add(stored.apply(contents.label(tracer), List.of(tracer))));
        added.forEach(field -> fields.add(new PointArray(field.label(), nodes, List.of(field))));
        return fields;
    }

    int width() {
        return components.isEmpty() ? 3 : components.size();
    }

    long bytes(Domain grid) {
        return (long) nodes.count(grid, 0) * nodes.count(grid, 1) * nodes.count(grid, 2) * width() * Double.BYTES;
    }

    void write(Configuration hadoop, Snapshot snapshot, OutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(width() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Geometry geometry = snapshot.grid().geometry();
        nodes.scan(hadoop, snapshot, components, (point, own) -> {
            double[] values = Arrays.copyOfRange(point, 3, point.length);
            if (width() == 3)
                values = components.isEmpty() ? geometry.cartesian(point) : geometry.cartesian(point, values);
            bytes.clear();
            for (double value : values) bytes.putDouble(own || !name.equals(VOLUME) ? value : 0);
            out.write(bytes.array());
        });
    }
}
