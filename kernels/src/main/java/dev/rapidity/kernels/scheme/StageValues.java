package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Vec3;

/** The numbers that change from one stage to the next, as formulas read them. */
final class StageValues {
    private final Parameter dt = new Parameter();
    private final Parameter weight = new Parameter();
    private final Parameter moved = new Parameter();
    private final Parameter moveRate = new Parameter();
    private final Parameter caution = new Parameter();

    /** Also opens the inputs at the stage's time. */
    void set(RungeKutta stage, Step step, Inputs inputs, Source source) {
        dt.set(step.dt());
        weight.set(stage.weight);
        moved.set(stage.elapsed * step.moveFraction());
        moveRate.set(step.moveFraction() / step.dt());
        caution.set(step.caution());
        inputs.open(source, step.time() + stage.elapsed * step.dt(), moved.get());
    }

    Real dt() {
        return dt.real();
    }

    Real caution() {
        return caution.real();
    }

    /** What a unit of a rate adds to the stage's result. */
    Real gain() {
        return dt.real().mul(weight.real());
    }

    /** start + weight (now − start + Δt rate): in this form the weights sum to 1 exactly. */
    Real advanced(Real start, Real now, Real rate) {
        return start.add(now.sub(start).add(rate.mul(dt.real())).mul(weight.real()));
    }

    /** The mesh at the stage's time. */
    Metrics metrics(Discretisation method, Inputs inputs) {
        Vec3 move = inputs.vector(method.columns().move());
        Vec3 displacement = inputs.vector(method.columns().displacement()).add(move.mul(moved.real()));
        return method.metrics(displacement, move.mul(moveRate.real()));
    }
}
