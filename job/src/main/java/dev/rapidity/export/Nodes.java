package dev.rapidity.export;

import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Window;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;

/** The places at which an export has values. A mesh's own points end half a cell short of the box's faces. */
enum Nodes {
    OWN(0),

    /** With one more point on each face, which has no volume. It holds its neighbour's values, or on a periodic seam the mean of both. */
    TO_THE_FACES(2),

    /** The corners of the cells around the points. */
    CORNERS(1);

    interface Visitor {
        /** Of a position, then some values. */
        void visit(double[] point, boolean own) throws IOException;
    }

    private final int more;

    Nodes(int more) {
        this.more = more;
    }

    int count(Domain grid, int axis) {
        return grid.points(axis) + (axis < grid.dimensions() ? more : 0);
    }

    /** The first and the last index of the points amid which a node lies. */
    private int[] amid(Domain grid, int axis, int node) {
        if (axis >= grid.dimensions()) return new int[2];
        if (this == CORNERS) return new int[] {node - 1, node};
        return new int[] {Math.min(node, grid.points(axis)) - 1, Math.max(node - 1, 0)};
    }

    void scan(Configuration hadoop, Snapshot snapshot, List<Field> fields, Visitor visitor) throws IOException {
        if (this == OWN) {
            Field.scan(hadoop, snapshot, fields, (i, j, k, point) -> visitor.visit(point, true));
            return;
        }
        Domain grid = snapshot.grid();
        int last = grid.dimensions() - 1;
        int inALayer = IntStream.range(0, last).map(a -> count(grid, a)).reduce(1, Math::multiplyExact);
        Window.slide(hadoop, snapshot, fields, 0, grid.layers(), window -> {
            int layer = window.layer();
            int end = layer == grid.layers() - 1 ? count(grid, last) : layer + more;
            for (int across = layer == 0 ? 0 : layer + more - 1; across < end; across++) {
                for (int n = 0; n < inALayer; n++) {
                    int[] node = {n % count(grid, 0), n / count(grid, 0), 0};
                    node[last] = across;
                    visit(
                            window,
                            new int[][] {amid(grid, 0, node[0]), amid(grid, 1, node[1]), amid(grid, 2, node[2])},
                            fields.size(),
                            visitor);
                }
            }
        });
    }

    /** The mean of the points in a box of indices. */
    private static void visit(Window window, int[][] box, int fields, Visitor visitor) throws IOException {
        int count = 1 << (box[0][1] - box[0][0] + box[1][1] - box[1][0] + box[2][1] - box[2][0]);
        double[] mean = new double[3 + fields];
        double[] point = new double[mean.length];
        for (int k = box[2][0]; k <= box[2][1]; k++) {
            for (int j = box[1][0]; j <= box[1][1]; j++) {
                for (int i = box[0][0]; i <= box[0][1]; i++) {
                    window.read(new int[] {i, j, k}, point);
                    for (int n = 0; n < mean.length; n++) mean[n] += point[n] / count;
                }
            }
        }
        visitor.visit(count == 1 ? point : mean, count == 1);
    }
}
