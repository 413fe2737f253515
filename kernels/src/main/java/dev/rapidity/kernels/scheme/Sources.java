package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.List;
import java.util.function.Function;

/**
 * A force F in the lab frame, which adds (F, v·F) to (m, E), and heat Q in the gas's own, which adds Q (u, W). The heat
 * is the formula's, unless a step would then pass its equilibrium or take more than three quarters of the pressure. So it keeps the
 * order where it is mild, and needs no shorter step where it is stiff.
 */
final class Sources {
    private static final int BISECTIONS = 9;

    /** Below this part of the enthalpy's ρ, E has too few digits left for the pressure. */
    private static final double COLDEST = 1e-13;

    private final Gas gas;
    private final Primitive state;
    private final Function<Primitive, List<Real>> formulas;
    final Vec3 force;

    /** What a unit of heat adds to p in unit time: (Γ − 1)/(W (1 − v²c²)). */
    private final Real warming;

    Sources(Gas gas, Primitive state, Function<Primitive, List<Real>> formulas) {
        this.gas = gas;
        this.state = state;
        this.formulas = formulas;
        force = Vec3.of(formulas.apply(state), 0);
        Real index = gas.index(state.rho(), state.p());
        Real w = gas.enthalpy(state.rho(), state.p());
        Real inertia = w.mul(state.lorentzSquared())
                .sub(state.u().squared().mul(state.p()).mul(index));
        warming = index.sub(1).mul(w).mul(state.lorentz()).div(inertia);
    }

    static Sources of(
            Forcing forcing, Discretisation method, Inputs inputs, Metrics metrics, Primitive state, Real time) {
        Vec3 place = Vec3.of(metrics::position);
        return new Sources(method.gas(), state, at -> forcing.source().at(place, time, at, inputs.tracers()));
    }

    private Real heatAt(Real p) {
        return formulas.apply(new Primitive(state.rho(), state.u(), p, state.field()))
                .get(3);
    }

    /** For a step of this length. */
    Real heat(Real dt) {
        Real p = state.p();
        Real plain = heatAt(p);
        if (plain.isZero()) return ZERO;
        Real reach = warming.mul(dt);
        Real asked = p.add(plain.mul(reach));
        Real floor = p.mul(0.25)
                .greatest(state.rho().mul(state.lorentzSquared()).mul(COLDEST).least(p));
        Real end = asked.max(floor);
        Real there = heatAt(end);
        Real stiff = ifLess(
                asked, floor, ONE, ifLess(there.mul(plain), plain.squared().mul(1e-12), ONE, ZERO));
        Real limited = equilibrium(p, plain, end, there).sub(p).div(reach);
        return Pass.rarely(stiff, List.of(plain), usual -> List.of(limited), List.of())
                .get(0);
    }

    /** Where the heat ends between two pressures, or else the second. */
    private Real equilibrium(Real from, Real first, Real to, Real last) {
        Real near = from;
        Real far = to;
        Real nearHeat = first;
        Real farHeat = last;
        for (int n = 0; n < BISECTIONS; n++) {
            Real middle = near.mul(far).sqrt();
            Real heat = heatAt(middle);
            Real goesOn = heat.mul(first);
            near = ifPositive(goesOn, middle, near);
            nearHeat = ifPositive(goesOn, heat, nearHeat);
            far = ifPositive(goesOn, far, middle);
            farHeat = ifPositive(goesOn, farHeat, heat);
        }
        return ifLess(farHeat.mul(first), ZERO, near.add(far.sub(near).mul(nearHeat.div(nearHeat.sub(farHeat)))), far);
    }

    /** dU/dt */
    Conserved rate(Real heat) {
        return new Conserved(
                ZERO,
                force.add(state.u().mul(heat)),
                state.velocity().dot(force).add(state.lorentz().mul(heat)),
                Vec3.ZERO);
    }

    /** ds/dt. Where p changes much within the step, this leads to that p. */
    Real entropyRate(Real dt) {
        Real heat = heat(dt);
        if (heat.isZero()) return ZERO;
        Real change = heat.mul(warming).mul(dt).div(state.p());
        Real linear = heat.mul(state.inverseLorentz()).div(state.p());
        return ifLess(
                change.abs(),
                Real.of(0.1),
                linear,
                linear.mul(change.add(1).ln()).div(change));
    }

    /**
     * The cells that the gas may come to cross in unit time, as the force drives it and the heat raises its speed of
     * sound. It is at most light's rate.
     */
    Real awakenedRate(Real own, Real light) {
        Real w = gas.enthalpy(state.rho(), state.p());
        Real driven =
                force.length().mul(light).div(w.mul(state.lorentzSquared())).sqrt();
        Real heat = heat(own.inverse());
        Real warmed = heat.isZero()
                ? ZERO
                : heat.max(ZERO).mul(warming).div(own.mul(w)).sqrt().mul(light);
        return driven.isZero() && warmed.isZero() ? ZERO : driven.add(warmed).min(light);
    }
}
