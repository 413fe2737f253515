package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Stencil;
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

    /** That energy over p from which their difference is no small wave. */
    private static final double BEYOND_WAVES = 0.01;

    /** The b²/p from which a field is strong, and the squared fifth difference of B over p from which it is rough. */
    private static final double STRONG_FIELD = 200;

    private static final double ROUGH_FIELD = 0.01;

    /** A fifth difference is that of a resolved flow below these parts of the first one, or of the value itself. */
    private static final double SMOOTH = 0.1;

    private static final double FLAT = 1e-5;

    /** Over the change across all six points, the fifth difference of a kink is at most 1.5, and that of a jump 6. */
    private static final double KINK = 5.5;

    /** A velocity that falls by less does not converge: in a gas at rest, round-off would decide. */
    private static final double AT_REST = 1e-10;

    private Sensor() {}

    /**
     * What a point's upper face needs.
     *
     * @param blend the weight of the safe flux, from +0 to 1
     * @param slopes how far that flux may be of second order: where only a strong field calls for it
     * @param cold 1 where neighbours in a cold, smooth flow differ by more than its waves can carry, else +0
     */
    record Verdict(Real blend, Real slopes, Real cold) {
        static final Verdict NONE = new Verdict(ZERO, ZERO, ZERO);
    }

    static Verdict at(Line line, Real forced, Real caution) {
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
        Real colder = point.beta().least(point.beta().shift(axis, 1));
        Real supersonic = line.method.scheme().followsAdiabats()
                ? clash.mul(HYPERSONIC / BEYOND_WAVES).least(colder.mul(ColdGas.COLD))
                : ZERO;
        List<Real> verdict = Pass.rarely(
                clash.greatest(strong).greatest(supersonic).sub(1).greatest(ZERO),
                List.of(usual, ZERO, ZERO),
                old -> {
                    // Along a strong field the central flux errs in proportion to b², so the velocity's roughness
                    // counts too.
                    Real field = strong.least(roughness(point.state().field(), axis, ZERO)
                            .mul(1 / ROUGH_FIELD)
                            .add(roughness(point.state().u(), axis, ZERO)
                                    .mul(Real.mean(point.b2(), point.b2().shift(axis, 1))))
                            .mul(perLeast));
                    Real rough = roughness(point.state().u(), axis, allowance(line));
                    // Damping by the entropy variables is too stiff for such a flow even where it is smooth.

                    Real flow = line.method.scheme().isPrimitive() ? ifPositive(rough, clash, ZERO) : clash;
                    Real smooth = ifPositive(
                            rough.max(Stencil.fifthDifference(point.lnRho(), axis)
                                    .abs()
                                    .sub(1)),
                            ZERO,
                            ONE);
                    Real violent = flow.sub(1).greatest(old.get(0)).least(ONE);
                    return List.of(
                            field.sub(1).greatest(violent).least(ONE),
                            ifLess(ONE, field, ONE.sub(violent), ZERO),
                            ifLess(ONE, supersonic, smooth, ZERO));
                },
                List.of());
        return new Verdict(verdict.get(0), verdict.get(1), verdict.get(2));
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

    /** The squared fifth difference that a flow may have where it expands. The safe flux would there only spread a kink. */
    private static Real allowance(Line line) {
        Vec3 span = line.point.state().u().map(u -> across(u, line.axis, 3));
        Vec3 n = line.meanNormal(1).space();
        Real parting = span.dot(n);
        return ifLess(
                span.squared().mul(n.squared()).mul(0.5),
                parting.mul(parting.abs()),
                span.squared().mul(KINK * KINK),
                ZERO);
    }

    /** The square of the fifth difference, less what a resolved flow may have of it. */
    private static Real roughness(Vec3 a, int axis, Real allowance) {
        Real fifth = a.map(c -> Stencil.fifthDifference(c, axis)).squared();
        Real first = a.map(c -> across(c, axis, 1)).squared();
        Real size = a.map(c -> Real.mean(c, c.shift(axis, 1))).squared();
        return fifth.sub(first.mul(SMOOTH * SMOOTH).add(allowance))
                .sub(size.mul(FLAT * FLAT))
                .greatest(ZERO);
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
