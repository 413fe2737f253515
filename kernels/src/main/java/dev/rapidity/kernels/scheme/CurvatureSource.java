package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Vec3;
import java.util.stream.IntStream;

/**
 * What the turning of the unit vectors adds. Where the scale factor of k grows along j, the stress T^kk pushes along j,
 * and the fluxes of m_k and B_k along j are diluted. Each is weighed with the scheme's own divergence of the normals:
 * so a gas at rest stays at rest, and the source cancels the entropy that the uneven areas make.
 */
final class CurvatureSource implements Term {
    @Override
    public void addTo(Rates rates, Instant now) {
        Geometry geometry = now.method().grid().geometry();
        for (int j = 0; j < now.faces().size(); j++) {
            int along = j;
            int[] turning = IntStream.range(0, 3)
                    .filter(k -> geometry.scale(k, along) != Factor.CONSTANT)
                    .toArray();
            if (turning.length == 0) continue;
            Real weight = now.metrics().divergence(j).mul(1.0 / turning.length);
            Conserved outward = flux(now, j);
            for (int k : turning) {
                Vec3 momentum = Vec3.unit(j)
                        .mul(flux(now, k).momentum().get(k))
                        .sub(Vec3.unit(k).mul(outward.momentum().get(k)));
                rates.add(new Conserved(
                                ZERO,
                                momentum,
                                ZERO,
                                Vec3.unit(k).mul(outward.field().get(k)))
                        .mul(weight));
            }
        }
    }

    private static Conserved flux(Instant now, int axis) {
        return now.state().flux(now.method().gas(), new FourVector(ZERO, Vec3.unit(axis)));
    }
}
