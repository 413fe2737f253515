package dev.rapidity.export;

import dev.rapidity.store.Column;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** A scalar or a vector for each point, as the binary formats hold it: little-endian doubles in the mesh's order. */
record PointArray(String name, List<Column> components) {
    static final PointArray POINTS = new PointArray("points", Column.POSITION);

    static final List<PointArray> FIELDS = List.of(
            new PointArray("rho", List.of(Column.RHO)),
            new PointArray("p", List.of(Column.P)),
            new PointArray("v", List.of(Column.VX, Column.VY, Column.VZ)),
            new PointArray("B", List.of(Column.BX, Column.BY, Column.BZ)),
            new PointArray("volume", List.of(Column.VOLUME)));

    static final List<PointArray> ALL =
            Stream.concat(Stream.of(POINTS), FIELDS.stream()).toList();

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
