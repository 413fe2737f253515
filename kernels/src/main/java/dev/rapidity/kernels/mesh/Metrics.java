package dev.rapidity.kernels.mesh;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Vec3;

/**
 * The metrics J ∂ξ_k/∂(t, x) with unit spacing in ξ, in components along the local unit vectors. They are
 * {@code area(k)} times {@code normal(k)}: a uniform Cartesian mesh has constant unit normals, and so computes nothing.
 */
public interface Metrics {
    /** Of a mesh whose coordinates are displaced, and change at a rate. */
    static Metrics of(Cells cells, Vec3 displacement, Vec3 velocity) {
        return displacement.x().isZero() ? new StillMetrics(cells) : new MovingMetrics(cells, displacement, velocity);
    }

    FourVector normal(int axis);

    double area(int axis);

    /** The volume that the points' positions give, which J equals at the start. */
    Real geometricVolume();

    /** dJ/dt by the volume law. */
    Real volumeRate();

    /** A_j, the scheme's own divergence of one component of the normals. */
    Real divergence(int component);

    /** The coordinate along an axis. */
    Real position(int axis);

    /** h_j */
    Real scale(int axis);

    /** The velocity of points whose coordinates change at a rate. */
    default Vec3 physical(Vec3 rate) {
        return Vec3.of(axis -> rate.get(axis).isZero() ? ZERO : rate.get(axis).mul(scale(axis)));
    }
}
