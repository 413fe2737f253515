package dev.rapidity.sampling;

import dev.rapidity.contents.Column;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * A quantity that follows from what a snapshot holds at a point, or from its {@link Derivatives}.
 *
 * @param signed whether zero may be the middle of its values, as for the component of a vector
 * @param columns those that it is computed from
 */
public record Field(String label, String symbol, boolean signed, List<Column> columns, Value value)
        implements Serializable {
    public static final Field RHO = stored("rho", "ρ", false, Column.RHO);

    public interface Value extends Serializable {
        /** From a point's values, each at its column's index. */
        double of(double[] point);
    }

    public static Field stored(String label, String symbol, boolean signed, Column column) {
        return new Field(label, symbol, signed, List.of(column), point -> point[column.index()]);
    }

    public static List<Field> stored(List<Column> columns) {
        return columns.stream().map(column -> stored("", "", false, column)).toList();
    }

    public double of(double[] point) {
        return value.of(point);
    }

    public boolean needsNeighbours() {
        return columns.stream().anyMatch(Derivatives.ALL::contains);
    }

    /** Visits the points of some layers in the mesh's order, each with its position and then the fields' values. */
    public static void scan(
            Configuration hadoop, Snapshot snapshot, List<Field> fields, int from, int to, Snapshot.Visitor visitor)
            throws IOException {
        List<Column> read = Stream.concat(
                        Column.POSITION.stream(), fields.stream().flatMap(field -> field.columns.stream()))
                .distinct()
                .toList();
        double[] values = new double[3 + fields.size()];
        Snapshot.Visitor evaluating = (i, j, k, point) -> {
            System.arraycopy(point, 0, values, 0, 3);
            for (int n = 0; n < fields.size(); n++)
                values[3 + n] = fields.get(n).of(point);
            visitor.visit(i, j, k, values);
        };
        if (fields.stream().anyMatch(Field::needsNeighbours)) {
            Derivatives.scan(hadoop, snapshot, from, to, evaluating);
            return;
        }
        double[] point = new double[Derivatives.WIDTH];
        snapshot.scan(hadoop, read, from, to, (i, j, k, stored) -> {
            for (int n = 0; n < stored.length; n++) point[read.get(n).index()] = stored[n];
            evaluating.visit(i, j, k, point);
        });
    }

    public static void scan(Configuration hadoop, Snapshot snapshot, List<Field> fields, Snapshot.Visitor visitor)
            throws IOException {
        scan(hadoop, snapshot, fields, 0, snapshot.grid().layers(), visitor);
    }
}
