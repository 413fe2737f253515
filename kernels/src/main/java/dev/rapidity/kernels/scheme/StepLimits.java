package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;

import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.boundary.Stride;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Chart;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.LinkedHashMap;
import java.util.Map;

/** The measures from which the next step's length and the mesh's move follow. */
final class StepLimits {
    final Metrics metrics;
    final Parameter time = new Parameter();

    private final Discretisation method;
    private final Inputs inputs;
    private final Chart chart;
    private final Chart later;
    private final Parameter perDt = new Parameter();
    private final Vec3 displacement;
    private final Vec3 way;

    StepLimits(Discretisation method, Inputs inputs) {
        this.method = method;
        this.inputs = inputs;
        chart = new Chart(method.grid());
        later = new Chart(method.grid());
        displacement = inputs.vector(method.columns().displacement());
        way = chart.way(displacement);
        // The move is known only within the block, so the metrics take no speed and the rates add it.

        metrics = method.metrics(way, Vec3.ZERO);
    }

    void set(Stride ahead) {
        time.set(ahead.time());
        perDt.set(1 / ahead.dt());
        chart.set(ahead.from());
        later.set(ahead.to());
    }

    /** Signals count at their speed relative to the box, and to a prescribed mesh. */
    Map<Measure, Real> formulas(Primitive state, Forcing forcing, boolean prescribed) {
        Vec3 labels = inputs.vector(method.columns().move());
        Vec3 velocity = travel(later, prescribed ? labels : Vec3.ZERO).mul(perDt.real());
        Vec3 move = prescribed ? Vec3.ZERO : travel(chart, labels);
        Real perVolume = method.volume(inputs, metrics).inverse();

        Map<Measure, Real> formulas = new LinkedHashMap<>();
        Real signals = ZERO;
        Real light = ZERO;
        Real greatest = ZERO;
        Real sum = ZERO;
        for (int axis = 0; axis < method.grid().dimensions(); axis++) {
            Vec3 n = betweenFaces(metrics.normal(axis).space(), axis);
            Real scale = perVolume.mul(metrics.area(axis));
            FourVector normal = new FourVector(n.dot(velocity).neg(), n);
            Real rate = fastest(state, axis, normal).mul(scale);
            formulas.put(Measure.RATES.get(axis), rate);
            signals = signals.add(rate);
            light = light.add(n.length().add(normal.t().abs()).mul(scale));
            Real cells = move.dot(n).mul(scale).abs();
            greatest = greatest.max(cells);
            sum = sum.add(cells);
        }
        formulas.put(Measure.MOVE, sum.max(greatest.mul(2)));
        formulas.put(Measure.SIGNAL_RATE, signals);
        formulas.put(Measure.LIGHT_RATE, light);
        formulas.put(
                Measure.AWAKENED_RATE,
                Sources.of(forcing, method, inputs, metrics, state, time.real()).awakenedRate(signals, light));
        Real size = forcing.source().at(Vec3.of(metrics::position), time.real(), state, inputs.tracers()).stream()
                .map(Real::abs)
                .reduce(ZERO, Real::add);
        formulas.put(Measure.FAULTY_SOURCE, ifLess(size, Real.of(Double.MAX_VALUE), ZERO, ONE));
        return formulas;
    }

    /** The way in space to where a point is in another chart, once its label has made a move. */
    private Vec3 travel(Chart then, Vec3 move) {
        return metrics.physical(Vec3.of(axis -> {
            Grid.Axis range = method.grid().axis(axis);
            if (range.isPlain() || (move.get(axis).isZero() && !range.moves())) return move.get(axis);
            return then.way(axis, displacement.get(axis).add(move.get(axis))).sub(way.get(axis));
        }));
    }

    /** Near the origin a cell's faces are far larger than the area at its point. */
    private Vec3 betweenFaces(Vec3 normal, int axis) {
        if (method.grid().geometry().volume(axis) != Factor.RADIUS_SQUARED) return normal;
        return normal.map(
                n -> n.mul(0.75).add(n.shift(axis, -1).add(n.shift(axis, 1)).mul(0.125)));
    }

    /** An inflow's signals count before they have entered. */
    private Real fastest(Primitive state, int axis, FourVector normal) {
        return method.boundaries().sides(axis).stream()
                .filter(method.boundaries()::flowsIn)
                .map(side -> state.shift(axis, side.outward()).signalSpeed(method.gas(), normal))
                .reduce(state.signalSpeed(method.gas(), normal), Real::greatest);
    }
}
