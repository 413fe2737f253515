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
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The volumes and conserved values that go with a mesh and the states on it. Use it from one thread. */
public final class Start {
    private final Inputs inputs;
    private final Pipeline pipeline;

    private Block target = Block.EMPTY;

    public Start(Discretisation method) {
        Columns columns = method.columns();
        inputs = new Inputs(method.boundaries(), columns);
        Primitive state = inputs.mirroredState();

        Metrics metrics =
                method.metrics(new Chart(method.grid()).way(inputs.vector(columns.displacement())), Vec3.ZERO);
        Real volume = metrics.geometricVolume();
        List<Real> values = new ArrayList<>(
                columns.present(state.conserved(method.gas()).mul(volume).list()));
        for (String tracer : columns.tracers()) values.add(values.get(0).mul(inputs.scalar(Columns.share(tracer))));
        if (columns.cleaning()) values.add(ZERO);
        if (columns.moving()) values.add(volume);
        List<String> names = columns.evolved();
        // It runs too seldom to repay the JIT's work on vector loops.
        pipeline = method.pipeline(Backend.SCALAR, List.of(Pass.output(values, plane -> target.take(plane, names))));
    }

    public Map<String, Integer> halo() {
        return inputs.halo(pipeline, 0);
    }

    /** Fills the target's evolved columns. */
    public void run(Source source, Block target) {
        this.target = target;
        inputs.open(source);
        pipeline.run(target.box());
        inputs.close();
        this.target = Block.EMPTY;
    }
}
