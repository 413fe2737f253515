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
        Real isForced = Pass.input(1, forced::paint).results().get(0);

        Real shock = Shocks.at(point, metrics, method.grid().dimensions());
        List<Line> lines = IntStream.range(0, method.grid().dimensions())
                .mapToObj(axis -> new Line(method, axis, point, metrics.normal(axis)))
                .toList();
        List<Sweep> sweeps = lines.stream()
                .map(line -> Sweep.of(line, shock, isForced, values.caution(), SideFaces.patches(line, inputs, inflow)))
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
                        .flatMap(line -> ShockExit.patches(line, now, inflow, isForced.add(values.caution())))
                        .toList(),
                plane -> target.take(plane, evolved));

        Findings findings = states(now, advanced.results(), forcing, sources.force, isForced);
        findings.add(
                sweeps.stream()
                        .map(sweep -> ifPositive(sweep.blend(), ONE, ZERO))
                        .reduce(ZERO, Real::add),
                this::countBlends);
        findings.add(supply.energy().mul(values.gain()), this::addSupply);
        pipeline = method.pipeline(backend, List.of(advanced, findings.output()));
    }

    /** The states of the new values, and the points that must get theirs in another way. */
    private Findings states(Instant now, List<Real> next, Forcing forcing, Vec3 force, Real isForced) {
        Gas gas = now.method().gas();
        Real volume =
                columns.moving() ? next.get(next.size() - 1) : now.metrics().geometricVolume();
        Conserved conserved =
                Conserved.of(columns.all(next::get, ZERO)).mul(ifPositive(volume, volume.inverse(), ZERO));
        Recovery recovery = Recovery.of(gas, conserved, guess(gas, now.state(), conserved));
        List<Real> states = new ArrayList<>(columns.present(recovery.state().list()));
        for (Tracer tracer : tracers) {
            states.add(tracer.share(now, next.get(columns.evolved().indexOf(Columns.mass(tracer.name))), next.get(0)));
        }

        Real where = forcing.held()
                .at(values.placeReached(now.metrics()), values.timeReached(), now.state(), inputs.tracers())
                .get(0);
        Real isHeld = ifPositive(where.abs(), ONE, ZERO);
        Real isStill = Stillness.appliesTo(now.method(), forcing) ? Stillness.at(now, next) : ZERO;
        Real isCold = ColdGas.at(now, force, isForced, conserved, recovery).mul(ONE.sub(isStill));
        Real isRefused = recovery.refused()
                .mul(ifPositive(conserved.mass(), ONE.sub(isCold), ONE))
                .mul(ifPositive(volume, ONE.sub(isHeld).sub(isStill), ONE));
        List<String> primitive = columns.primitive();
        Findings findings = new Findings(states, plane -> target.take(plane, primitive));
        findings.add(isRefused, refused::addMarked);
        findings.add(isCold.mul(ONE.sub(isHeld)).mul(ONE.sub(isRefused)), cold::addMarked);
        findings.add(isHeld.mul(ONE.sub(isRefused)), held::addMarked);
        keep(findings, isStill, columns.flow());
        for (Tracer tracer : tracers) {
            String mass = Columns.mass(tracer.name);
            keep(
                    findings,
                    tracer.still(now, isStill, next.get(columns.evolved().indexOf(mass)), next.get(0)),
                    List.of(mass, Columns.share(tracer.name)));
        }
        return findings;
    }

    /** Where a flag is set, some columns get their former values back. */
    private void keep(Findings findings, Real flag, List<String> names) {
        findings.add(
                flag,
                (plane, field) -> plane.forRuns(field, target.box(), run -> target.copy(inputs.source(), names, run)));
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
        TracerRanges ranges = step.tracers();
        for (int n = 0; n < tracers.size(); n++) {
            tracers.get(n).setRange(ranges.least().get(n), ranges.greatest().get(n));
        }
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
