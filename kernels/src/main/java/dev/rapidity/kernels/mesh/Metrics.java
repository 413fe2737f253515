package dev.rapidity.kernels.mesh;

import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The metrics J ∂ξ_k/∂(t, x, y, z) of a mesh that is displaced by d from the uniform one, with unit spacing in ξ. They
 * are {@code area(k)} times {@code normal(k)}: a static mesh has constant unit normals, and so computes nothing.
 */
public final class Metrics {
    private final Grid grid;
    private final Stencil stencil;
    private final Vec3 d;
    private final boolean uniform;
    private final List<FourVector> normals;

    public Metrics(Grid grid, Stencil stencil, Vec3 displacement, Vec3 velocity) {
        this.grid = grid;
        this.stencil = stencil;
        this.d = Pass.store(displacement::map);
        this.uniform = displacement.x().isZero();
        List<Vec3> potentials = IntStream.range(0, 3).mapToObj(this::potential).toList();
        normals = IntStream.range(0, grid.dimensions())
                .mapToObj(k -> uniform ? new FourVector(Real.ZERO, Vec3.unit(k)) : curl(k, potentials, velocity))
                .toList();
    }

    /**
     * Component m of the three potentials A_j = d_p h_q e_q − d_q (h_p e_p + δ d_p), with (j, p, q) cyclic. The metrics
     * are their curls, so they meet the surface laws exactly, and their round-off does not grow with |x|.
     */
    private Vec3 potential(int m) {
        Vec3 potential = Vec3.of(j -> {
            int p = (j + 1) % 3;
            int q = (j + 2) % 3;
            return d.get(p).mul(m == q ? grid.spacing(q) : 0).sub(d.get(q).mul(tangent(m, p)));
        });
        return Pass.store(potential::map);
    }

    /** δ_k x_j */
    private Real tangent(int k, int j) {
        return stencil.difference(d.get(j), k).add(k == j ? grid.spacing(k) : 0);
    }

    private FourVector curl(int k, List<Vec3> potentials, Vec3 velocity) {
        int l = (k + 1) % 3;
        int m = (k + 2) % 3;
        Vec3 n = Vec3.of(j -> stencil.difference(potentials.get(m).get(j), l)
                .sub(stencil.difference(potentials.get(l).get(j), m))
                .add(j == k ? grid.faceArea(k) : 0));
        return Pass.store(new FourVector(n.dot(velocity).neg(), n)::map);
    }

    public FourVector normal(int axis) {
        return normals.get(axis);
    }

    public double area(int axis) {
        return uniform ? grid.faceArea(axis) : 1;
    }

    /** det δ_k x_j, which J equals at the start. */
    public Real geometricVolume() {
        return Vec3.of(j -> tangent(0, j)).dot(Vec3.of(j -> tangent(1, j)).cross(Vec3.of(j -> tangent(2, j))));
    }

    /** dJ/dt by the volume law. */
    public Real volumeRate() {
        Real rate = Real.ZERO;
        for (int k = 0; k < normals.size(); k++) {
            rate = rate.sub(stencil.difference(normal(k).t(), k));
        }
        return rate;
    }
}
