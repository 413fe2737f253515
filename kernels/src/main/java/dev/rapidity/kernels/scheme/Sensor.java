package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Vec3;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** The guard's first layer: finds the faces where the high-order flux is not to be trusted, from six points. */
final class Sensor {
    /** The ratio of pressures from which a shock is strong. */
    private static final double STRONG_SHOCK = 30;

    /** The kinetic energy between two neighbours, over p, from which the dissipation far exceeds their own fluxes. */
    private static final double HYPERSONIC = 30;

    /** The b²/p from which a field is strong, and the squared second difference of B over p from which it is rough. */
    private static final double STRONG_FIELD = 200;

    private static final double ROUGH_FIELD = 0.01;

    /** A velocity that falls by less does not converge: in a gas at rest, round-off would decide. */
    private static final double AT_REST = 1e-10;

    private Sensor() {}

    /** The weight of the safe flux on a point's upper face, from +0 to 1. */
    static Real weight(PointState point, int axis, Vec3 normal, Real forced, Real caution) {
        Vec3 field = point.state().field();
        Real curvature = Pass.store(
                field.map(b -> b.shift(axis, 1).add(b.shift(axis, -1)).sub(b.mul(2)))
                        .squared());

        Real p = point.state().p();
        Real perLeast = over(p, axis, -2, 3, Real::least).inverse();
        Real ratio = over(p, axis, -2, 3, Real::greatest).mul(perLeast).mul(1 / STRONG_SHOCK);
        PointState first = point.shift(axis, -2);
        PointState last = point.shift(axis, 3);
        Real shock = ifLess(
                        last.state()
                                .u()
                                .dot(normal)
                                .add(normal.x().mul(AT_REST))
                                .mul(first.lorentz()),
                        first.state().u().dot(normal).mul(last.lorentz()),
                        ratio,
                        ZERO)
                .greatest(ratio.mul(caution));

        // −⟨u_l, u_r⟩ is the Lorentz factor of one neighbour as the other sees it.
        PointState next = point.shift(axis, 1);
        Real clash = point.u()
                .dot(next.u())
                .add(1)
                .mul(point.beta().add(next.beta()))
                .mul(-0.5 / HYPERSONIC);
        Real strong = Real.mean(point.b2(), next.b2()).mul(1 / STRONG_FIELD);
        Real rough = over(curvature, axis, -1, 2, Real::greatest).mul(1 / ROUGH_FIELD);
        Real excess =
                shock.greatest(clash).greatest(strong.least(rough).mul(perLeast)).sub(1).greatest(forced.add(forced.shift(axis, 1)));
        return excess.least(ONE);
    }

    private static Real over(Real a, int axis, int from, int to, BinaryOperator<Real> extreme) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(s -> a.shift(axis, s))
                .reduce(extreme)
                .orElseThrow();
    }
}
