package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.boundary.Nozzle;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.boundary.Stride;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Curl;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Takes the {@link Measures} of a block between two steps. Use it from one thread. */
public final class Survey {
    private final Boundaries boundaries;
    private final Inputs inputs;
    private final Nozzle nozzle;
    private final StepLimits limits;
    private final double[] unused = new double[Columns.MOST_ENTRIES];
    private final Map<Measure, Real> formulas = new LinkedHashMap<>();
    private final List<Measure> taken;
    private final double[] values;
    private final Pipeline pipeline;

    /** The move of a prescribed mesh is known, and so counts as its speed. */
    public Survey(Discretisation method, Forcing forcing, boolean prescribed, Backend backend) {
        Inflow inflow = forcing.inflow();
        Columns columns = method.columns();
        boundaries = method.boundaries();
        inputs = new Inputs(boundaries, columns);
        nozzle = inputs.nozzle(inflow);
        limits = new StepLimits(method, inputs);
        Metrics metrics = limits.metrics;
        Primitive state = inputs.state(inflow);
        Real volume = method.volume(inputs, metrics);

        measureFlow(method, metrics, state);
        formulas.putAll(limits.formulas(state, forcing, prescribed));
        Vec3 place = Vec3.of(metrics::position);
        for (Forcing.Probe probe : forcing.probes()) {
            Real value = probe.formula()
                    .at(place, limits.time.real(), state, inputs.tracers())
                    .get(0);
            formulas.put(probe.measure(), probe.measure().isSum() ? value.mul(volume) : value);
            formulas.put(Measure.VOLUME, volume);
        }
        measureField(method, metrics, state.field(), volume);
        measureSides(method, metrics, state);
        if (columns.moving()) {
            Real geometric = metrics.geometricVolume();
            formulas.put(Measure.VOLUME_DRIFT, volume.div(geometric).sub(1).abs());
            formulas.put(Measure.NEGATIVE_VOLUME, geometric.neg());
        }
        formulas.values().removeIf(Real::isZero);
        taken = List.copyOf(formulas.keySet());
        values = new double[taken.size()];
        pipeline = method.pipeline(backend, List.of(Pass.output(List.copyOf(formulas.values()), this::take)));
    }

    private void measureFlow(Discretisation method, Metrics metrics, Primitive state) {
        List<Measure> totals = Measure.TOTALS;
        List<String> evolved = method.columns().evolved();
        List<Real> conserved = method.columns().all(n -> inputs.scalar(evolved.get(n)), ZERO);
        for (int n = 0; n < totals.size(); n++) formulas.put(totals.get(n), conserved.get(n));
        Real beta = state.rho().div(state.p());
        Real entropy = method.gas().negativeEntropy(state.rho().ln(), beta.ln(), beta);
        formulas.put(Measure.ENTROPY, conserved.get(0).mul(entropy));
        int azimuth = method.grid().geometry().azimuth();
        if (azimuth >= 0)
            formulas.put(Measure.ANGULAR_MOMENTUM, conserved.get(1 + azimuth).mul(metrics.scale(azimuth)));
        for (String tracer : method.columns().tracers()) {
            formulas.put(Measure.tracerMass(tracer), inputs.scalar(Columns.mass(tracer)));
            formulas.put(Measure.tracer(tracer), inputs.value(Columns.share(tracer)));
            formulas.put(
                    Measure.negativeTracer(tracer),
                    inputs.value(Columns.share(tracer)).neg());
        }
        formulas.put(Measure.LORENTZ, state.lorentz());
        formulas.put(Measure.NEGATIVE_RHO, state.rho().neg());
        formulas.put(Measure.NEGATIVE_P, state.p().neg());
    }

    private void measureSides(Discretisation method, Metrics metrics, Primitive state) {
        for (Side side : method.boundaries().sides()) {
            if (boundaries.kind(side) != BoundaryKind.OUTFLOW) continue;
            Real flux = state.u().dot(metrics.normal(side.axis()).space()).mul(state.rho());
            formulas.put(Measure.ENTERING.get(side.number()), flux.mul(metrics.area(side.axis())));
        }
    }

    private void measureField(Discretisation method, Metrics metrics, Vec3 field, Real volume) {
        if (!method.columns().magnetic()) return;
        Real divergence = new Curl(method.cells(), metrics).divergence(field);
        Real widest = IntStream.range(0, method.grid().dimensions())
                .mapToObj(axis -> metrics.normal(axis).space().length().mul(metrics.area(axis)))
                .reduce(ZERO, Real::max);
        formulas.put(Measure.DIVERGENCE, divergence.abs().mul(volume).div(widest));
        formulas.put(Measure.FIELD, field.length().mul(volume));
    }

    private void take(Plane plane) {
        for (int n = 0; n < values.length; n++) {
            int side = Measure.ENTERING.indexOf(taken.get(n));
            if (side >= 0) {
                addEntering(plane, n, boundaries.sides().get(side));
            } else {
                values[n] = taken.get(n).isSum() ? values[n] + plane.sum(n) : plane.max(n, values[n]);
            }
        }
    }

    private void addEntering(Plane plane, int n, Side side) {
        plane.forLayer(side.axis(), side.index(0), (i, j) -> {
            if (boundaries.flowsIn(side) && nozzle.share(side, i, j, plane.z(), unused) > 0) return;
            values[n] -= side.outward() * plane.memory()[plane.at(n, i, j)];
        });
    }

    /** The move is read only within the block. */
    public Map<String, Integer> halo() {
        return inputs.halo(pipeline, 0);
    }

    public long bytes() {
        return pipeline.bytes();
    }

    /** Over the stretch ahead a prescribed mesh makes its move. */
    public Measures run(Source source, Box box, Stride ahead) {
        limits.set(ahead);
        Arrays.setAll(values, n -> taken.get(n).isSum() ? 0 : Double.NEGATIVE_INFINITY);
        inputs.open(source, ahead, 0);
        pipeline.run(box);
        inputs.close();
        Map<Measure, Double> found = new LinkedHashMap<>();
        for (int n = 0; n < values.length; n++) found.put(taken.get(n), values[n]);
        return new Measures(found);
    }
}
