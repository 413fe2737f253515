package dev.rapidity.sampling;

import dev.rapidity.contents.Column;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/** The curls of v and B and the divergence of B, by central differences along the mesh's lines; one-sided at a wall. */
public final class Derivatives {
    /** They follow the last tracer that a snapshot may have. */
    private static final int FIRST = Column.RHO.index() + Columns.MOST_ENTRIES;

    public static final int WIDTH = FIRST + 7;

    static final List<Column> ALL =
            IntStream.range(FIRST, WIDTH).mapToObj(Column::new).toList();
    public static final List<Column> VORTICITY = ALL.subList(0, 3);
    public static final List<Column> CURRENT = ALL.subList(3, 6);
    public static final Column DIVERGENCE = ALL.get(6);

    private final Domain grid;
    private final Geometry geometry;
    private final double[] point = new double[WIDTH];
    private final double[] behind = new double[WIDTH];

    /** From one neighbour to the other along each of the mesh's lines. */
    private final double[][] changes = new double[3][WIDTH];

    /** ∂ξ_a/∂q_j at (j, a) */
    private final DMatrix3x3 inverse = new DMatrix3x3();

    private Derivatives(Domain grid) {
        this.grid = grid;
        geometry = grid.geometry();
    }

    /** Visits each point with all its columns and these. */
    static void scan(Configuration hadoop, Snapshot snapshot, int from, int to, Snapshot.Visitor visitor)
            throws IOException {
        Domain grid = snapshot.grid();
        Derivatives derivatives = new Derivatives(grid);
        List<Column> all = snapshot.contents().all();
        Window.slide(hadoop, snapshot, Field.stored(all.subList(3, all.size())), from, to, window -> {
            for (int n = 0; n < grid.size() / grid.layers(); n++) {
                int[] index = {n % grid.points(0), n / grid.points(0), 0};
                index[grid.dimensions() - 1] = window.layer();
                visitor.visit(index[0], index[1], index[2], derivatives.at(window, index));
            }
        });
    }

    private double[] at(Window window, int[] index) {
        window.read(index, point);
        DMatrix3x3 edges = new DMatrix3x3();
        for (int a = 0; a < 3; a++) {
            window.read(neighbour(index, a, 1), changes[a]);
            window.read(neighbour(index, a, -1), behind);
            for (int n = 0; n < FIRST; n++)
                changes[a][n] = grid.points(a) > 1 ? changes[a][n] - behind[n] : n == a ? 1 : 0;
            for (int j = 0; j < 3; j++) edges.set(a, j, changes[a][j]);
        }
        CommonOps_DDF3.invert(edges, inverse);
        double divergence = 0;
        for (int i = 0; i < 3; i++) {
            point[VORTICITY.get(i).index()] = curl(Column.VELOCITY, i);
            point[CURRENT.get(i).index()] = curl(Column.FIELD, i);
            divergence += slope(Column.FIELD.get(i), i, growth((i + 1) % 3, i) + growth((i + 2) % 3, i));
        }
        point[DIVERGENCE.index()] = divergence;
        return point;
    }

    private int[] neighbour(int[] index, int axis, int side) {
        int[] next = index.clone();
        next[axis] += side;
        return grid.axis(axis).periodic() || (0 <= next[axis] && next[axis] < grid.points(axis)) ? next : index;
    }

    private double curl(List<Column> vector, int i) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        return geometry.handedness() * (slope(vector.get(k), j, growth(k, j)) - slope(vector.get(j), k, growth(j, k)));
    }

    /** ∂(g f)/∂q_j over g h_j, given ∂ ln g/∂q_j. The product rule keeps it right beside the axis. */
    private double slope(Column f, int j, double growth) {
        double slope = growth * point[f.index()];
        for (int a = 0; a < 3; a++) slope += inverse.get(j, a) * changes[a][f.index()];
        return slope / geometry.scale(j, point);
    }

    /** ∂ ln h_k/∂q_j */
    private double growth(int k, int j) {
        Factor factor = j < 2 ? geometry.scale(k, j) : Factor.CONSTANT;
        return factor == Factor.CONSTANT ? 0 : 1 / (factor == Factor.SINE ? Math.tan(point[j]) : point[j]);
    }
}
