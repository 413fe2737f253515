package dev.rapidity.export;

import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** A scalar or a vector for each point, as the binary formats hold it: little-endian doubles in the mesh's order. */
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
        snapshot.scan(hadoop, components, (i, j, k, values) -> {
            point.clear();
            for (double value : values) {
                point.putDouble(value);
            }
            out.write(point.array());
        });
    }
}
