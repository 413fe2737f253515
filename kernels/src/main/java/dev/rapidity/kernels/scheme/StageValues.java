package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Chart;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Vec3;

/** The numbers that change from one stage to the next, as formulas read them. */
final class StageValues {
    private final Discretisation method;
    private final Inputs inputs;
    private final Parameter start = new Parameter();
    private final Parameter dt = new Parameter();
    private final Parameter perDt = new Parameter();
    private final Parameter weight = new Parameter();
    private final Parameter elapsed = new Parameter();
    private final Parameter reached = new Parameter();
    private final Parameter fraction = new Parameter();
    private final Parameter caution = new Parameter();
    private final Chart from;
    private final Chart to;

    /** The way from a point's place at rest to that at the start of the step, and on from there to its end. */
    private final Vec3 way;

    private final Vec3 stride;

    StageValues(Discretisation method, Inputs inputs) {
        this.method = method;
        this.inputs = inputs;
        from = new Chart(method.grid());
        to = new Chart(method.grid());
        Vec3 displacement = inputs.vector(method.columns().displacement());
        Vec3 move = inputs.vector(method.columns().move()).mul(fraction.real());
        Vec3 ways = from.way(displacement);
        way = Pass.store(ways::map);
        stride = Vec3.of(axis -> method.grid().axis(axis).isPlain()
                ? move.get(axis)
                : Pass.store(
                        to.way(axis, displacement.get(axis).add(move.get(axis))).sub(way.get(axis))));
    }

    /** Also opens the inputs at the stage's time. */
    void set(RungeKutta stage, Step step, Source source) {
        start.set(step.time());
        dt.set(step.dt());
        perDt.set(1 / step.dt());
        weight.set(stage.weight);
        elapsed.set(stage.elapsed);
        reached.set(stage.reached());
        fraction.set(step.moveFraction());
        caution.set(step.caution());
        from.set(step.stride().from());
        to.set(step.stride().to());
        inputs.open(source, step.stride(), stage.elapsed);
    }

    Real dt() {
        return dt.real();
    }

    Real time() {
        return start.real().add(dt().mul(elapsed.real()));
    }

    /** The time at which the stage's result holds. */
    Real timeReached() {
        return start.real().add(dt().mul(reached.real()));
    }

    /** A point's coordinates then. */
    Vec3 placeReached(Metrics metrics) {
        return Vec3.of(metrics::position).add(stride.mul(reached.real().sub(elapsed.real())));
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
    Metrics metrics() {
        return method.metrics(way.add(stride.mul(elapsed.real())), stride.mul(perDt.real()));
    }
}
