package dev.rapidity.export;

import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** A scalar or a vector for each point, as the binary formats hold it: little-endian doubles in the mesh's order. Places and vectors are Cartesian. */
record PointArray(String name, List<Column> components) {
    static final PointArray POINTS = new PointArray("points", Column.POSITION);

    static List<PointArray> fields(Contents contents) {
        List<PointArray> fields = new ArrayList<>(List.of(
                new PointArray("rho", List.of(Column.RHO)),
                new PointArray("p", List.of(Column.P)),
                new PointArray("v", Column.VELOCITY),
                new PointArray("B", Column.FIELD),
                new PointArray("volume", List.of(Column.VOLUME))));
        contents.tracerColumns().forEach(tracer -> fields.add(new PointArray(contents.label(tracer), List.of(tracer))));
        return fields;
    }

    static List<PointArray> all(Contents contents) {
        return Stream.concat(Stream.of(POINTS), fields(contents).stream()).toList();
    }

    long bytes(Domain grid) {
        return grid.size() * components.size() * Double.BYTES;
    }

    void write(Configuration hadoop, Snapshot snapshot, OutputStream out) throws IOException {
        ByteBuffer point = ByteBuffer.allocate(components.size() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Geometry geometry = snapshot.grid().geometry();
        boolean turned = components.size() == 3 && geometry.isCurved();
        List<Column> read = Stream.concat(components.stream(), turned ? Column.POSITION.stream() : Stream.of())
                .distinct()
                .toList();
        snapshot.scan(hadoop, read, (i, j, k, values) -> {
            point.clear();
            for (double value : turned ? cartesian(geometry, values) : values) {
                point.putDouble(value);
            }
            out.write(point.array());
        });
    }

    /** Of a place, or of a vector that its place follows. */
    private static double[] cartesian(Geometry geometry, double[] values) {
        return values.length == 3
                ? geometry.cartesian(values)
                : geometry.cartesian(Arrays.copyOfRange(values, 3, 6), values);
    }
}
