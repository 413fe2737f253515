package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Recovery;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives cold points the state that has their new D, m and B, and the entropy that the flow has carried there. */
final class Adiabat {
    /** The primitive columns whose values at the start of the step it needs. */
    static final List<String> AT_START = List.of("rho", "p");

    /** What E lacks stays behind when the gas leaves. Where the state has so many times E, that is made good. */
    private static final double MOST_ENERGY = 1.01;

    private static final String NEXT = "next_";

    private final Columns columns;
    private final Inputs inputs;
    private final StageValues values;
    private final Pipeline pipeline;
    private Block target = Block.EMPTY;
    private double added;
    private PointSet cold = new PointSet();
    private PointSet refused = new PointSet();

    Adiabat(Discretisation method, Forcing forcing, Backend backend) {
        columns = method.columns();
        inputs = new Inputs(method.boundaries(), columns);
        values = new StageValues(method, inputs);
        Gas gas = method.gas();
        Metrics metrics = values.metrics();
        Primitive state = inputs.state(forcing.inflow());
        Real now = Pass.store(negativeEntropy(gas, state.rho(), state.p()));
        Real start = negativeEntropy(gas, inputs.scalar(Stage.atStart("rho")), inputs.scalar(Stage.atStart("p")));

        Real carried = ZERO;
        for (int axis = 0; axis < method.grid().dimensions(); axis++) {
            FourVector normal = metrics.normal(axis);
            carried = carried.add(
                    upwind(now, axis, state.velocity().dot(normal.space()).add(normal.t()))
                            .mul(metrics.area(axis)));
        }
        Real heated = Sources.of(forcing, method, inputs, metrics, state, values.time())
                .entropyRate(values.dt());
        Real rate = carried.div(method.volume(inputs, metrics)).add(heated).neg();

        Real volume = columns.moving() ? inputs.scalar(NEXT + Columns.VOLUME) : metrics.geometricVolume();
        Conserved next = Conserved.of(
                        columns.all(n -> inputs.scalar(NEXT + columns.evolved().get(n)), ZERO))
                .mul(ifPositive(volume, volume.inverse(), ZERO));
        Recovery recovery = Recovery.onAdiabat(gas, next, values.advanced(start, now, rate), state);
        List<Real> results = new ArrayList<>(columns.present(recovery.state().list()));
        results.add(recovery.refused());
        Real energy = recovery.state().conserved(gas).energy();
        results.add(ifLess(
                next.energy().mul(MOST_ENERGY),
                energy,
                energy.sub(next.energy()).mul(volume),
                ZERO));
        List<String> names = columns.present(Columns.PRIMITIVE);
        pipeline = method.pipeline(backend, List.of(Pass.output(results, plane -> take(plane, names))));
    }

    private static Real negativeEntropy(Gas gas, Real rho, Real p) {
        Real beta = rho.div(p);
        return gas.negativeEntropy(rho.ln(), beta.ln(), beta);
    }

    /** wind δa, with the difference from the side that the wind comes from. */
    private static Real upwind(Real a, int axis, Real wind) {
        List<Real> points = IntStream.rangeClosed(-3, 2)
                .mapToObj(s -> ifPositive(wind, a.shift(axis, s), a.shift(axis, -s)))
                .toList();
        Real epsilon = Real.of(1e-6);
        Real leaving = Real.apart(() -> Reconstruction.towardsFace(points.subList(1, 6), epsilon));
        Real entering = Real.apart(() -> Reconstruction.towardsFace(points.subList(0, 5), epsilon));
        return points.get(3).sub(points.get(2)).add(leaving.sub(entering)).mul(wind.abs());
    }

    private void take(Plane plane, List<String> names) {
        double[][] arrays = names.stream().map(target::column).toArray(double[][]::new);
        double[] energy = target.column(Columns.ENERGY);
        double[] memory = plane.memory();
        for (int j = plane.y0(); j < plane.y1(); j++) {
            for (int i = plane.x0(); i < plane.x1(); i++) {
                if (!cold.contains(i, j, plane.z())) continue;
                int at = target.box().index(i, j, plane.z());
                if (memory[plane.at(arrays.length, i, j)] != 0) {
                    refused.add(i, j, plane.z());
                } else {
                    energy[at] += memory[plane.at(arrays.length + 1, i, j)];
                    added += memory[plane.at(arrays.length + 1, i, j)];
                }
                for (int n = 0; n < arrays.length; n++) arrays[n][at] = memory[plane.at(n, i, j)];
            }
        }
    }

    /** The cold points lie within the target. Those for which it finds no state join the refused ones. Returns the energy that it has added. */
    double run(PointSet cold, PointSet refused, Source source, Block target, RungeKutta stage, Step step) {
        added = 0;
        this.cold = cold;
        this.refused = refused;
        this.target = target;
        Map<String, double[]> next =
                columns.evolved().stream().collect(Collectors.toMap(name -> NEXT + name, target::column));
        values.set(stage, step, new Block(target.box(), next).over(source));
        pipeline.run(cold.hull());
        inputs.close();
        this.target = Block.EMPTY;
        return added;
    }
}
