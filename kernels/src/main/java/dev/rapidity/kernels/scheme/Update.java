package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Patch;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.IdealGas;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Recovery;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One Runge-Kutta stage over any box of points: the right-hand side, the new values and their states. */
final class Update {
    /** The points all of whose faces take the safe flux. */
    final PointSet forced = new PointSet();

    /** The points whose new values no state has. */
    final PointSet refused = new PointSet();

    private final Columns columns;
    private final Inputs inputs;
    private final Parameter dt = new Parameter();
    private final Parameter weight = new Parameter();
    private final Parameter moved = new Parameter();
    private final Parameter moveRate = new Parameter();
    private final Parameter caution = new Parameter();
    private final Pipeline pipeline;
    private Block target = Block.EMPTY;
    private long blended;

    Update(Discretisation method, Inflow inflow, Backend backend) {
        columns = method.columns();
        inputs = new Inputs(method.boundaries(), columns);
        Vec3 move = inputs.vector(columns.move());
        Vec3 displacement = inputs.vector(columns.displacement()).add(move.mul(moved.real()));
        Metrics metrics = new Metrics(method.grid(), method.stencil(), displacement, move.mul(moveRate.real()));
        Primitive state = inputs.state(inflow);
        PointState point = PointState.of(method.gas(), state);
        Real force = Pass.input(1, forced::paint).results().get(0);

        Real shock = Shocks.at(point, metrics, method.grid().dimensions());
        List<Sweep> sweeps = new ArrayList<>();
        List<Patch> exits = new ArrayList<>();
        for (int axis = 0; axis < method.grid().dimensions(); axis++) {
            Line line = new Line(method, axis, point, metrics.normal(axis));
            sweeps.add(Sweep.of(line, shock, force, caution.real(), SideFaces.patches(line, inputs, inflow)));
            double area = metrics.area(axis);
            for (ShockExit exit : ShockExit.of(line, inputs, inflow)) {
                exits.add(exit.patch(sweeps.get(axis).faces(), (usual, gain) -> {
                    Real factor = ifPositive(
                            force.add(caution.real()),
                            ZERO,
                            dt.real().mul(weight.real()).mul(area));
                    List<Real> change = columns.present(gain.flux()
                            .add(state.source().mul(gain.normalField()))
                            .mul(factor)
                            .list());
                    return IntStream.range(0, usual.size())
                            .mapToObj(n -> n < change.size() ? usual.get(n).add(change.get(n)) : usual.get(n))
                            .toList();
                }));
            }
        }
        List<FaceFlux> faces = sweeps.stream().map(Sweep::faces).toList();
        List<String> evolved = columns.evolved();
        Pass advanced =
                Pass.output(advanced(rates(faces, metrics, state)), exits, plane -> target.take(plane, evolved));

        List<Real> next = advanced.results();
        Real volume = columns.moving()
                ? next.get(next.size() - 1)
                : Real.of(method.grid().cellVolume());
        Conserved conserved =
                Conserved.of(columns.all(next::get, ZERO)).mul(ifPositive(volume, volume.inverse(), ZERO));
        Recovery recovery = Recovery.of(method.gas(), conserved, guess(method.gas(), state, conserved));

        List<Real> results = new ArrayList<>(columns.present(recovery.state().list()));
        results.add(recovery.refused());
        results.add(sweeps.stream()
                .map(sweep -> ifPositive(sweep.blend(), ONE, ZERO))
                .reduce(ZERO, Real::add));
        List<String> primitive = columns.primitive();
        pipeline = method.pipeline(backend, List.of(advanced, Pass.output(results, plane -> take(plane, primitive))));
    }

    /** d(JU)/dt = −Σ δF − Φ′ Σ δ(n·B), then dJ/dt on a moving mesh. */
    private List<Real> rates(List<FaceFlux> faces, Metrics metrics, Primitive state) {
        Conserved rate = Conserved.ZERO;
        Real inward = ZERO;
        for (int k = 0; k < faces.size(); k++) {
            int axis = k;
            double area = metrics.area(axis);
            Real normalField = faces.get(axis).normalField();
            rate = rate.add(
                    faces.get(axis).flux().map(f -> f.shift(axis, -1).sub(f).mul(area)));
            inward = inward.add(normalField.shift(axis, -1).sub(normalField).mul(area));
        }
        List<Real> rates = new ArrayList<>(
                columns.present(rate.add(state.source().mul(inward)).list()));
        if (columns.moving()) rates.add(metrics.volumeRate());
        return rates;
    }

    /** The former x, grown as the energy has. */
    private static Real guess(IdealGas gas, Primitive before, Conserved now) {
        return before.inertia(gas).mul(now.energy().div(before.conserved(gas).energy()));
    }

    /** start + weight (now − start + Δt rate): in this form the weights sum to 1 exactly. */
    private List<Real> advanced(List<Real> rates) {
        List<Real> values = new ArrayList<>();
        for (String column : columns.evolved()) {
            Real start = inputs.scalar(Stage.atStart(column));
            Real change = inputs.scalar(column)
                    .sub(start)
                    .add(rates.get(values.size()).mul(dt.real()));
            values.add(start.add(change.mul(weight.real())));
        }
        return values;
    }

    private void take(Plane plane, List<String> primitive) {
        target.take(plane, primitive);
        int refusals = primitive.size();
        int blends = refusals + 1;
        for (int j = plane.y0(); j < plane.y1(); j++) {
            for (int i = plane.x0(); (i = plane.nextNonZero(refusals, i, j)) < plane.x1(); i++) {
                refused.add(i, j, plane.z());
            }
            for (int i = plane.x0(); (i = plane.nextNonZero(blends, i, j)) < plane.x1(); i++) {
                if (target.box().contains(i, j, plane.z())) blended += (long) plane.memory()[plane.at(blends, i, j)];
            }
        }
    }

    Map<String, Integer> halo(int extraLayers) {
        return inputs.halo(pipeline, extraLayers);
    }

    long bytes() {
        return pipeline.bytes();
    }

    /** Writes the part of the box that lies in the target, and returns how many of its faces were blended. */
    long run(Source source, Box box, Block target, RungeKutta stage, Step step) {
        dt.set(step.dt());
        caution.set(step.caution());
        weight.set(stage.weight);
        moved.set(stage.elapsed * step.moveFraction());
        moveRate.set(step.moveFraction() / step.dt());
        this.target = target;
        blended = 0;
        inputs.open(source, step.time() + stage.elapsed * step.dt(), moved.get());
        pipeline.run(box);
        inputs.close();
        this.target = Block.EMPTY;
        return blended;
    }
}
