package dev.rapidity.sampling;

import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** A layer of a snapshot across its last axis, with the two beside it. A point is its position, then some fields' values. */
public final class Window {
    public interface Visitor {
        void visit(Window window) throws IOException;
    }

    private final Domain grid;
    private final int last;
    private final int width;
    private final double[][] layers;
    private int layer;

    private Window(Domain grid, int width) {
        this.grid = grid;
        this.width = width;
        last = grid.dimensions() - 1;
        layers = new double[3][Math.toIntExact(grid.size() / grid.layers() * width)];
    }

    /** Moves it from one layer to before another. */
    public static void slide(
            Configuration hadoop, Snapshot snapshot, List<Field> fields, int from, int to, Visitor visitor)
            throws IOException {
        Domain grid = snapshot.grid();
        Window window = new Window(grid, 3 + fields.size());
        window.layer = from - 3;
        Snapshot.Visitor filling = (i, j, k, values) -> {
            int at = window.start(new int[] {i, j, k});
            if (at == 0) window.advance();
            System.arraycopy(values, 0, window.layers[2], at, values.length);
            if (at + values.length == window.layers[2].length && window.layer >= from) visitor.visit(window);
        };
        int below = window.home(window.last, from - 1);
        int above = window.home(window.last, to);
        Field.scan(hadoop, snapshot, fields, below, below + 1, filling);
        Field.scan(hadoop, snapshot, fields, from, to, filling);
        Field.scan(hadoop, snapshot, fields, above, above + 1, filling);
    }

    private void advance() {
        Collections.rotate(Arrays.asList(layers), -1);
        layer++;
    }

    /** The index of the middle layer. */
    public int layer() {
        return layer;
    }

    private int home(int axis, int index) {
        int points = grid.points(axis);
        return grid.axis(axis).periodic() ? Math.floorMod(index, points) : Math.max(0, Math.min(points - 1, index));
    }

    private int start(int[] index) {
        return width * (last == 0 ? 0 : home(0, index[0]) + (last == 1 ? 0 : grid.points(0) * home(1, index[1])));
    }

    /** Beyond a periodic seam a point lies one period on. Beyond a wall it is the outermost one, at its mirrored place. */
    public void read(int[] index, double[] into) {
        System.arraycopy(layers[1 + index[last] - layer], start(index), into, 0, width);
        for (int a = 0; a <= last; a++) {
            Domain.Axis axis = grid.axis(a);
            int beyond = Math.floorDiv(index[a], axis.points());
            if (beyond != 0)
                into[a] = axis.periodic()
                        ? into[a] + beyond * axis.length()
                        : 2 * (beyond < 0 ? axis.lower() : axis.upper()) - into[a];
        }
    }
}
