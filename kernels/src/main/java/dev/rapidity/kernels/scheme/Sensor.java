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
        Real p = point.state().p();
        Real perLeast = over(p, axis, -2, 3, Real::least).inverse();
        Real ratio = over(p, axis, -2, 3, Real::greatest).mul(perLeast).mul(1 / STRONG_SHOCK);
        Real shock = whereConverging(point.shift(axis, -2), point.shift(axis, 3), normal, ratio);
        Real worst = shock.greatest(ratio.mul(caution))
                .greatest(clash(point, point.shift(axis, 1)))
                .greatest(roughField(point, axis).mul(perLeast));
        return worst.sub(1).greatest(forced.add(forced.shift(axis, 1))).least(ONE);
    }

    private static Real whereConverging(PointState first, PointState last, Vec3 normal, Real value) {
        Real leaving = last.state().u().dot(normal).add(normal.x().mul(AT_REST));
        return ifLess(
                leaving.mul(first.lorentz()), first.state().u().dot(normal).mul(last.lorentz()), value, ZERO);
    }

    /** −⟨u_l, u_r⟩ is the Lorentz factor of one neighbour as the other sees it. */
    private static Real clash(PointState left, PointState right) {
        return left.u().dot(right.u()).add(1).mul(left.beta().add(right.beta())).mul(-0.5 / HYPERSONIC);
    }

    /** The pressure below which the field is both strong and rough. */
    private static Real roughField(PointState point, int axis) {
        Vec3 curvature = point.state()
                .field()
                .map(b -> b.shift(axis, 1).add(b.shift(axis, -1)).sub(b.mul(2)));
        Real rough = over(Pass.store(curvature.squared()), axis, -1, 2, Real::greatest)
                .mul(1 / ROUGH_FIELD);
        return Real.mean(point.b2(), point.b2().shift(axis, 1))
                .mul(1 / STRONG_FIELD)
                .least(rough);
    }

    private static Real over(Real a, int axis, int from, int to, BinaryOperator<Real> extreme) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(s -> a.shift(axis, s))
                .reduce(extreme)
                .orElseThrow();
    }
}
