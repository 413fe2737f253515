package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Vec3;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** The guard's first layer: finds the faces where the high-order flux is not to be trusted, from six points. */
final class Sensor {
    /** The ratio of pressures from which a shock is strong. */
    private static final double STRONG_SHOCK = 30;

    /** The kinetic energy between two neighbours, over p, from which the dissipation far exceeds their own fluxes. */
    private static final double HYPERSONIC = 30;

    /** The b²/p from which a field is strong, and the squared fifth difference of B over p from which it is rough. */
    private static final double STRONG_FIELD = 200;

    private static final double ROUGH_FIELD = 0.01;

    /** A fifth difference is that of a resolved flow below these parts of the first one, or of the value itself. */
    private static final double SMOOTH = 0.1;

    private static final double FLAT = 1e-5;

    /** A velocity that falls by less does not converge: in a gas at rest, round-off would decide. */
    private static final double AT_REST = 1e-10;

    private Sensor() {}

    /** The weight of the safe flux on a point's upper face, from +0 to 1. */
    static Real weight(Line line, Real forced, Real caution) {
        PointState point = line.point;
        int axis = line.axis;
        Real p = point.state().p();
        Real perLeast = over(p, axis, Real::least).inverse();
        Real ratio = over(p, axis, Real::greatest).mul(perLeast).mul(1 / STRONG_SHOCK);
        Real shock = whereConverging(
                point.shift(axis, -2), point.shift(axis, 3), line.meanNormal(1).space(), ratio);
        Real usual = shock.greatest(ratio.mul(caution))
                .sub(1)
                .greatest(forced.add(forced.shift(axis, 1)))
                .least(ONE);
        Real clash = clash(point, point.shift(axis, 1));
        Real strong = Real.mean(point.b2(), point.b2().shift(axis, 1))
                .mul(1 / STRONG_FIELD)
                .mul(perLeast);
        return Pass.rarely(
                        clash.greatest(strong).sub(1).greatest(ZERO),
                        List.of(usual),
                        old -> {
                            Real field = strong.least(roughness(point.state().field(), axis)
                                    .mul(perLeast)
                                    .mul(1 / ROUGH_FIELD));
                            // Damping by the entropy variables is too stiff for such a flow even where it is smooth.
                            Real flow = line.method.scheme().isPrimitive()
                                    ? ifPositive(roughness(point.state().u(), axis), clash, ZERO)
                                    : clash;
                            return List.of(field.greatest(flow)
                                    .sub(1)
                                    .greatest(old.get(0))
                                    .least(ONE));
                        },
                        List.of())
                .get(0);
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

    /** The square of the fifth difference, less what a resolved flow may have of it. */
    private static Real roughness(Vec3 a, int axis) {
        Real fifth = a.map(c -> across(c, axis, 3)
                        .sub(across(c, axis, 2).mul(5))
                        .add(across(c, axis, 1).mul(10)))
                .squared();
        Real first = a.map(c -> across(c, axis, 1)).squared();
        Real size = a.map(c -> Real.mean(c, c.shift(axis, 1))).squared();
        return fifth.sub(first.mul(SMOOTH * SMOOTH)).sub(size.mul(FLAT * FLAT)).greatest(ZERO);
    }

    /** The difference between the n-th points on the two sides of a face. */
    private static Real across(Real a, int axis, int n) {
        return a.shift(axis, n).sub(a.shift(axis, 1 - n));
    }

    private static Real over(Real a, int axis, BinaryOperator<Real> extreme) {
        return IntStream.rangeClosed(-2, 3)
                .mapToObj(s -> a.shift(axis, s))
                .reduce(extreme)
                .orElseThrow();
    }
}
