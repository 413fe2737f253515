package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Recovery;
import dev.rapidity.kernels.physics.Vec3;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the points whose E cannot be trusted with their pressure: the flow is smooth or expands, so it makes no heat, and its
 * truncation or round-off error may exceed the heat that it has.
 */
final class ColdGas {
    /** A gas is cold below this p/E. */
    static final double COLD = 1e-3;

    /** And E is too coarse where p is less than so many times the energy between neighbours, of the flow, or astray. */
    private static final double BETWEEN_NEIGHBOURS = 100;

    private static final double OF_THE_FLOW = 1e-7;
    private static final double ASTRAY = 1e4;

    /** The sixth difference of a smooth flow is below these parts of the first one, and of ln ρ. */
    private static final double SMOOTH = 0.05;

    private static final double FLAT = 1e-9;

    /** The part of E that a rough point may lack before it needs the safe flux. */
    private static final double MOST_OWED = 1e-5;

    /** The part of the local change of velocity that the mean expansion must be. Noise must not undo that. */
    private static final double EXPANDING = 0.17;

    /** The part of E that a rough point may lose in one stage. */
    private static final double DRAINED = 1e-3;

    private ColdGas() {}

    /** 1 at such a point, else 0. A corrected point has the safe flux on all its faces. */
    static Real at(Instant now, Vec3 force, Real corrected, Conserved next, Recovery recovery) {
        if (!now.method().scheme().followsAdiabats()) return ZERO;
        Primitive state = now.state();
        Real energy = state.conserved(now.method().gas()).energy();
        Real astray =
                now.inputs().scalar(Columns.ENERGY).mul(now.volume().inverse()).sub(energy);
        Real flow = sumOverAxes(now, axis -> first(state.u(), axis));
        Real field = sumOverAxes(now, axis -> first(state.field(), axis));
        Real coarse = flow.mul(state.rho())
                .add(field)
                .add(force.mul(now.values().dt()).squared().div(energy))
                .mul(BETWEEN_NEIGHBOURS)
                .add(state.u().squared().mul(energy).mul(OF_THE_FLOW))
                .add(astray.abs().mul(ASTRAY));
        Real cold = ifLess(state.p(), coarse.least(energy.mul(COLD)), ONE, ZERO);
        return Pass.rarely(
                        cold,
                        List.of(cold),
                        usual -> {
                            Real roughFlow = sumOverAxes(now, axis -> sixth(state.u(), axis))
                                    .sub(flow.mul(SMOOTH * SMOOTH))
                                    .sub(state.u().squared().mul(FLAT * FLAT));
                            Real roughField = sumOverAxes(now, axis -> sixth(state.field(), axis))
                                    .sub(field.mul(SMOOTH * SMOOTH));
                            Real roughMass = sumOverAxes(
                                            now,
                                            axis -> sixth(new Vec3(now.point().lnRho(), ZERO, ZERO), axis))
                                    .sub(SMOOTH * SMOOTH);
                            // What is rough matters if its energy would show in p.

                            Real rough = roughFlow
                                    .mul(state.rho())
                                    .add(roughField)
                                    .sub(state.p().mul(FLAT))
                                    .max(roughMass);
                            // An E that has fallen short stays unused until the gas is heated by more than that.

                            Real owing = ifLess(
                                    astray,
                                    state.p().mul(-0.1),
                                    ifLess(state.p(), recovery.state().p(), recovery.refused(), ONE),
                                    ZERO);
                            Real spread = sumOverAxes(now, axis -> parting(now, axis));
                            Real expands =
                                    ifLess(flow.mul(EXPANDING * EXPANDING), spread.mul(spread.abs()), ONE, owing);
                            // In a strong field a rough point needs the guard, which only E can call.

                            Real unguarded = ifLess(
                                    state.field().squared(),
                                    state.rho(),
                                    ifLess(energy.mul(-MOST_OWED), astray, expands, owing.mul(corrected)),
                                    ZERO);
                            // Every state has E² > D² + m². A stage that misses this by far has drained the point.
                            Real drained = ifLess(
                                    next.energy().sub(astray.min(ZERO)).mul(1 + DRAINED),
                                    next.momentum()
                                            .squared()
                                            .add(next.mass().squared())
                                            .sqrt(),
                                    ONE.sub(corrected),
                                    ZERO);
                            // At the edge of a void only E keeps the speed in bounds.
                            Real trusted =
                                    ifLess(roughMass, ONE, unguarded.mul(ONE.sub(drained)), owing.mul(corrected));
                            return List.of(ifPositive(rough, trusted, ONE));
                        },
                        List.of())
                .get(0);
    }

    private static Real sumOverAxes(Instant now, IntFunction<Real> term) {
        return IntStream.range(0, now.faces().size()).mapToObj(term).reduce(ZERO, Real::add);
    }

    /** The mean change of the velocity along an axis from one point to the next, over seven. */
    private static Real parting(Instant now, int axis) {
        Vec3 u = now.state().u();
        Vec3 n = now.metrics().normal(axis).space();
        return n.dot(u.map(c -> c.shift(axis, 3).sub(c.shift(axis, -3))))
                .div(n.length().mul(6));
    }

    /** The square of the change from one point to the next. */
    private static Real first(Vec3 a, int axis) {
        return a.map(c -> c.shift(axis, 1).sub(c.shift(axis, -1))).squared().mul(0.25);
    }

    private static Real sixth(Vec3 a, int axis) {
        return a.map(c -> pair(c, axis, 3)
                        .sub(pair(c, axis, 2).mul(6))
                        .add(pair(c, axis, 1).mul(15))
                        .sub(c.mul(20)))
                .squared();
    }

    private static Real pair(Real a, int axis, int distance) {
        return a.shift(axis, distance).add(a.shift(axis, -distance));
    }
}
