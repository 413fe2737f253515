package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Vec3;
import java.util.function.UnaryOperator;

/** Finds the points within a shock: the pressure jumps across them, and the flow converges as fast as that needs. */
final class Shocks {
    /** The jumps of ln p over two cells from which a point counts in part, and in full. */
    private static final double FAINT = 0.35;

    private static final double FULL = 1.1;

    private Shocks() {}

    /** From +0 to 1. */
    static Real at(PointState point, Metrics metrics, int dimensions) {
        Real jump = ZERO;
        Real divergence = ZERO;
        Real narrowest = Real.of(Double.MAX_VALUE);
        for (int k = 0; k < dimensions; k++) {
            int axis = k;
            UnaryOperator<Real> across = a -> a.shift(axis, 1).sub(a.shift(axis, -1));
            Vec3 n = metrics.normal(axis).space().mul(Real.of(metrics.area(axis)));
            jump = jump.add(across.apply(point.lnP()).squared());
            divergence = divergence.add(n.dot(point.state().u().map(across)));
            narrowest = narrowest.least(n.squared());
        }
        // A sound wave has δ ln p = Γ δu/(W c), and (Γ/c)² is about 2 (β + 3).
        Real sound = divergence
                .mul(point.inverseLorentz())
                .squared()
                .mul(point.beta().add(3).mul(2))
                .div(narrowest);

        Real strength = ifLess(divergence, ZERO, jump.least(sound), ZERO);
        return Pass.store(strength.sub(FAINT * FAINT)
                .mul(1 / (FULL * FULL - FAINT * FAINT))
                .greatest(ZERO)
                .least(ONE));
    }
}
