package dev.rapidity.kernels.mesh;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Vec3;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The field of a vector potential, and the divergence that it has none of. Its flux across each axis is a curl in the
 * index space, n_k·B = δ_l a_m − δ_m a_l with a_m = A·δ_m x, and differences along two axes commute.
 */
public final class Curl {
    private final Cells cells;
    private final Metrics metrics;
    private final int dimensions;

    public Curl(Cells cells, Metrics metrics) {
        this.cells = cells;
        this.metrics = metrics;
        dimensions = cells.grid.dimensions();
    }

    /** The field of a potential, which fills A from a place. Places go on across a periodic seam, so A need not be periodic. */
    public Vec3 of(BiConsumer<double[], double[]> potential) {
        Vec3 place = Pass.store(Vec3.of(metrics::position)::map);
        Vec3 a = Vec3.of(Pass.call(place.list(), 3, potential), 0);
        List<Vec3> edges = IntStream.range(0, 3).mapToObj(m -> edge(place, m)).toList();
        Vec3 along = Pass.store(Vec3.of(m -> a.dot(edges.get(m)))::map);
        Vec3 flux = Vec3.of(k -> {
            int l = (k + 1) % 3;
            int m = (k + 2) % 3;
            return k < dimensions
                    ? difference(along.get(m), l).sub(difference(along.get(l), m))
                    : cells.stencil.difference(along.get(m), l).sub(cells.stencil.difference(along.get(l), m));
        });
        IntFunction<Vec3> normal =
                k -> k < dimensions ? normal(k) : edges.get((k + 1) % 3).cross(edges.get((k + 2) % 3));
        // Cramer's rule.
        IntFunction<Vec3> dual = k -> normal.apply((k + 1) % 3).cross(normal.apply((k + 2) % 3));
        return IntStream.range(0, 3)
                .mapToObj(k -> dual.apply(k).mul(flux.get(k)))
                .reduce(Vec3.ZERO, Vec3::add)
                .mul(Real.of(cells.grid.geometry().handedness())
                        .div(normal.apply(0).dot(dual.apply(0))));
    }

    /** J div B = Σ δ_k (n_k·B). It is 0 where it would read the ghosts of an open face, which hold no true field. */
    public Real divergence(Vec3 field) {
        Real sum = ZERO;
        Real within = ONE;
        for (int k = 0; k < dimensions; k++) {
            sum = sum.add(difference(Pass.store(normal(k).dot(field)), k));
            within = within.mul(cells.clearOfOpenSides(k));
        }
        return sum.mul(within);
    }

    private Vec3 normal(int k) {
        return metrics.normal(k).space().mul(Real.of(metrics.area(k)));
    }

    /** The way from a point to the next along an axis; along an absent one, across the box. */
    private Vec3 edge(Vec3 place, int m) {
        return metrics.physical(
                m < dimensions
                        ? place.map(q -> cells.stencil.difference(q, m))
                        : Vec3.unit(m).mul(Real.of(cells.grid.spacing(m))));
    }

    /** On the axis it takes the true value, as the normals do. */
    private Real difference(Real a, int k) {
        Real off = cells.off(k, cells::isAxis);
        if (off.isConstant()) return cells.stencil.difference(a, k);
        Real face = Pass.store(Real.ifPositive(off, cells.stencil.interpolate(a, k), cells.stencil.midpoint(a, k)));
        return face.sub(face.shift(k, -1));
    }
}
