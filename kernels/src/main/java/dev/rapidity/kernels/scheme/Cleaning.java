package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Parity;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * Hyperbolic cleaning of div B (Dedner et al. 2002): ∂B/∂t gains −∇ψ, and ∂ψ/∂t = −c² div B − 0.1 c ψ/Δ. The field
 * changes at a fixed state of the gas, so it makes no entropy.
 */
final class Cleaning implements Term {
    /** The Courant number of its waves along the diagonal, just below the 1.09 that is stable. Their speed c is at most twice that of light. They carry only errors. */
    private static final double COURANT = 1;

    private static final Real FASTEST = Real.of(2);

    private static final double DAMPING = 0.1;

    @Override
    public void addTo(Rates rates, Instant now) {
        if (!now.method().columns().cleaning()) return;
        Real psi = now.inputs().underBoundaries(Columns.PSI, new Parity(true, -1));
        int dimensions = now.faces().size();
        Vec3 gradient = Vec3.ZERO;
        Real areas = ZERO;
        Real diagonal = ZERO;
        List<Vec3> normals = new ArrayList<>();
        for (int axis = 0; axis < dimensions; axis++) {
            Vec3 n =
                    now.metrics().normal(axis).space().mul(Real.of(now.metrics().area(axis)));
            gradient = gradient.add(n.mul(now.method().stencil().difference(psi, axis)));
            areas = areas.add(n.length());
            for (Vec3 other : normals)
                diagonal = diagonal.add(n.dot(other).abs().mul(2));
            diagonal = diagonal.add(n.squared());
            normals.add(n);
        }
        rates.add(now.state().fieldChange(gradient.map(Real::neg)));

        Real perVolume = now.volume().inverse();
        Real light = areas.mul(perVolume);
        Real speed = Real.of(COURANT)
                .div(diagonal.sqrt().mul(perVolume).mul(now.values().dt()))
                .least(FASTEST);
        Real divergence = now.inward(axis -> now.faces().get(axis).normalField())
                .mul(perVolume)
                .neg();
        rates.add(
                Columns.PSI,
                divergence
                        .mul(speed)
                        .add(psi.mul(light).mul(DAMPING / dimensions))
                        .mul(speed)
                        .neg());
    }
}
