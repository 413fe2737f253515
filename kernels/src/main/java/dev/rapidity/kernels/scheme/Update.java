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
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Recovery;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** One Runge-Kutta stage over any box of points: the right-hand side, the new values and their states. */
final class Update {
    /** The points all of whose faces take the safe flux. */
    final PointSet forced = new PointSet();

    /** The points whose new values no state has. */
    final PointSet refused = new PointSet();

    /** The points of the target that take their pressure from their adiabat, and those that are held. */
    final PointSet cold = new PointSet();

    final PointSet held = new PointSet();

    private final Columns columns;
    private final Inputs inputs;
    private final StageValues values;
    private final List<Tracer> tracers;
    private final Pipeline pipeline;
    private Block target = Block.EMPTY;
    private long blended;
    private double supplied;

    Update(Discretisation method, Forcing forcing, Backend backend) {
        Inflow inflow = forcing.inflow();
        columns = method.columns();
        inputs = new Inputs(method.boundaries(), columns);
        values = new StageValues(method, inputs);
        Metrics metrics = values.metrics();
        Primitive state = inputs.state(inflow);
        PointState point = PointState.of(method.gas(), state);
        Real force = Pass.input(1, forced::paint).results().get(0);

        Real shock = Shocks.at(point, metrics, method.grid().dimensions());
        List<Line> lines = IntStream.range(0, method.grid().dimensions())
                .mapToObj(axis -> new Line(method, axis, point, metrics.normal(axis)))
                .toList();
        List<Sweep> sweeps = lines.stream()
                .map(line -> Sweep.of(line, shock, force, values.caution(), SideFaces.patches(line, inputs, inflow)))
                .toList();
        Instant now = new Instant(
                method,
                inputs,
                values,
                metrics,
                point,
                sweeps.stream().map(Sweep::faces).toList());
        Rates rates = new Rates();
        Term.ALL.forEach(term -> term.addTo(rates, now));
        tracers = columns.tracers().stream().map(Tracer::new).toList();
        tracers.forEach(tracer -> tracer.addTo(rates, now));

        Sources sources = Sources.of(forcing, method, inputs, metrics, state, values.time());
        Conserved supply = sources.rate(sources.heat(values.dt())).mul(now.volume());
        rates.add(supply);

        List<String> evolved = columns.evolved();
        Pass advanced = Pass.output(
                evolved.stream()
                        .map(column -> values.advanced(
                                inputs.scalar(Stage.atStart(column)), inputs.scalar(column), rates.of(column)))
                        .toList(),
                lines.stream()
                        .flatMap(line -> ShockExit.patches(line, now, inflow, force.add(values.caution())))
                        .toList(),
                plane -> target.take(plane, evolved));

        List<Real> next = advanced.results();
        Real volume = columns.moving() ? next.get(next.size() - 1) : metrics.geometricVolume();
        Conserved conserved =
                Conserved.of(columns.all(next::get, ZERO)).mul(ifPositive(volume, volume.inverse(), ZERO));
        Recovery recovery = Recovery.of(method.gas(), conserved, guess(method.gas(), state, conserved));

        List<Real> results = new ArrayList<>(columns.present(recovery.state().list()));
        for (Tracer tracer : tracers)
            results.add(tracer.share(now, next.get(evolved.indexOf(Columns.mass(tracer.name))), next.get(0)));
        Real isCold = ColdGas.at(now, sources.force, force, recovery);
        Real isHeld = ifPositive(
                forcing.held()
                        .at(values.placeReached(metrics), values.timeReached(), state, inputs.tracers())
                        .get(0)
                        .abs(),
                ONE,
                ZERO);
        Real isRefused = recovery.refused()
                .mul(ifPositive(conserved.mass(), ONE.sub(isCold), ONE))
                .mul(ifPositive(volume, ONE.sub(isHeld), ONE));
        Real blends = sweeps.stream()
                .map(sweep -> ifPositive(sweep.blend(), ONE, ZERO))
                .reduce(ZERO, Real::add);
        List<String> primitive = columns.primitive();
        List<Consumer<Plane>> readers = new ArrayList<>(List.of(plane -> target.take(plane, primitive)));
        BiConsumer<Real, ObjIntConsumer<Plane>> report = (value, reader) -> {
            if (value.isZero()) return;
            int field = results.size();
            results.add(value);
            readers.add(plane -> reader.accept(plane, field));
        };
        report.accept(isRefused, refused::addMarked);
        report.accept(isCold.mul(ONE.sub(isHeld)).mul(ONE.sub(isRefused)), cold::addMarked);
        report.accept(isHeld.mul(ONE.sub(isRefused)), held::addMarked);
        report.accept(blends, this::countBlends);
        report.accept(supply.energy().mul(values.gain()), this::addSupply);
        pipeline = method.pipeline(
                backend,
                List.of(advanced, Pass.output(results, plane -> readers.forEach(reader -> reader.accept(plane)))));
    }

    /** The former x, grown as the energy has. */
    private static Real guess(Gas gas, Primitive before, Conserved now) {
        return before.inertia(gas).mul(now.energy().div(before.conserved(gas).energy()));
    }

    private void countBlends(Plane plane, int field) {
        for (int j = plane.y0(); j < plane.y1(); j++) {
            for (int i = plane.x0(); (i = plane.nextNonZero(field, i, j)) < plane.x1(); i++) {
                if (target.box().contains(i, j, plane.z())) blended += (long) plane.memory()[plane.at(field, i, j)];
            }
        }
    }

    private void addSupply(Plane plane, int field) {
        supplied += plane.sum(field, target.box());
    }

    /** The energy that the sources gave the target in the last run. */
    double supplied() {
        return supplied;
    }

    Map<String, Integer> halo(int extraLayers) {
        return inputs.halo(pipeline, extraLayers);
    }

    long bytes() {
        return pipeline.bytes();
    }

    /** Writes the part of the box that lies in the target, and returns how many of its faces were blended. */
    long run(Source source, Box box, Block target, RungeKutta stage, Step step) {
        for (int n = 0; n < tracers.size(); n++)
            tracers.get(n)
                    .setRange(
                            step.tracers().least().get(n),
                            step.tracers().greatest().get(n));
        this.target = target;
        blended = 0;
        supplied = 0;
        values.set(stage, step, source);
        pipeline.run(box);
        inputs.close();
        this.target = Block.EMPTY;
        return blended;
    }
}
