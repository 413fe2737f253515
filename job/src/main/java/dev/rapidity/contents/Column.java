package dev.rapidity.contents;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** What a snapshot holds for each point, after its time and indices, by its place in the stored order. */
public record Column(int index) implements Serializable {
    /** Along the first, second and third axis, whatever their names. */
    public static final List<Column> POSITION = range(0, 3);

    public static final Column VOLUME = new Column(3);
    public static final Column RHO = new Column(4);
    public static final List<Column> VELOCITY = range(5, 8);
    public static final Column P = new Column(8);
    public static final List<Column> FIELD = range(9, 12);

    /** (ρ, v, p, B) */
    public static final List<Column> FLOW = range(4, 12);

    static List<Column> range(int from, int to) {
        return IntStream.range(from, to).mapToObj(Column::new).toList();
    }
}
