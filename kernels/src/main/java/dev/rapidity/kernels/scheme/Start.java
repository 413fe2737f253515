package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Chart;
import dev.rapidity.kernels.mesh.Curl;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The volumes and conserved values that go with a mesh and the states on it, once the potential has added its field. Use it from one thread. */
public final class Start {
    private final Inputs inputs;
    private final Pipeline pipeline;

    private Block target = Block.EMPTY;

    public Start(Discretisation method, Optional<BiConsumer<double[], double[]>> potential) {
        Columns columns = method.columns();
        inputs = new Inputs(method.boundaries(), columns);
        Primitive given = inputs.mirroredState();

        Metrics metrics =
                method.metrics(new Chart(method.grid()).way(inputs.vector(columns.displacement())), Vec3.ZERO);
        Vec3 curl = potential.map(new Curl(method.cells(), metrics)::of).orElse(Vec3.ZERO);
        Primitive state =
                new Primitive(given.rho(), given.u(), given.p(), given.field().add(curl));
        Real volume = metrics.geometricVolume();
        List<Real> values = new ArrayList<>(
                columns.present(state.conserved(method.gas()).mul(volume).list()));
        for (String tracer : columns.tracers()) values.add(values.get(0).mul(inputs.scalar(Columns.share(tracer))));
        if (columns.cleaning()) values.add(ZERO);
        if (columns.moving()) values.add(volume);
        values.addAll(columns.present(state.list()));
        List<String> names = made(columns);
        // It runs too seldom to repay the JIT's work on vector loops.
        pipeline = method.pipeline(Backend.SCALAR, List.of(Pass.output(values, plane -> target.take(plane, names))));
    }

    /** The columns that it fills. */
    public static List<String> made(Columns columns) {
        return Stream.concat(columns.evolved().stream(), columns.present(Columns.PRIMITIVE).stream())
                .toList();
    }

    public Map<String, Integer> halo() {
        return inputs.halo(pipeline, 0);
    }

    public void run(Source source, Block target) {
        this.target = target;
        inputs.open(source);
        pipeline.run(target.box());
        inputs.close();
        this.target = Block.EMPTY;
    }
}
