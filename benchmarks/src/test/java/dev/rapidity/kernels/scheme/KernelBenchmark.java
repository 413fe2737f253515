package dev.rapidity.kernels.scheme;

import dev.rapidity.Cases;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.mesh.Redistribution;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.PointPair;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Recovery;
import dev.rapidity.kernels.physics.Vec3;
import dev.rapidity.partitioner.Tile;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Trial;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a point of the single kernels, for 2D RMHD. Each includes reading its inputs, which "read" measures. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.POINTS * KernelBenchmark.POINTS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
    static final int POINTS = 150;

    @Param({"read", "recovery", "pairFlux", "weno", "dissipation", "metrics", "meshSweeps", "stage"})
    public String kernel;

    @Param({"VECTOR", "SCALAR"})
    public Backend backend;

    private Runnable work;

    @Setup
    public void compile() {
        Case subject = Cases.shipped(
                "orszag-tang-2d",
                Cases.points("orszag-tang-2d", POINTS),
                "initial.rho=2 + sin(x + y)",
                "mesh.motion=adaptive");
        Discretisation method = subject.method();
        Tile tile;
        try (Trial trial = new Trial(subject, Kernels.SCALAR, 1)) {
            tile = trial.exchange().<Tile>visit(whole -> whole).get(0);
        }
        Map<String, double[]> columns = tile.names().stream().collect(Collectors.toMap(name -> name, tile::column));
        Box box = method.grid().box();
        Source source = new Block(box, columns).over((name, lower, upper, into, at, rows, planes) -> {});
        Block target = new Block(
                box, tile.names().stream().collect(Collectors.toMap(name -> name, name -> new double[box.size()])));
        Discretisation walled = new Discretisation(
                method.gas(),
                method.columns(),
                new Boundaries(method.grid(), Collections.nCopies(4, BoundaryKind.OUTFLOW), BoundaryKind.OUTFLOW),
                method.scheme());
        if (kernel.equals("stage")) {
            Stage stage = new Stage(walled, Forcing.NONE, backend);
            work = () -> stage.run(source, target, RungeKutta.FIRST, new Step(0, 1e-4, 0.01));
        } else if (kernel.equals("meshSweeps")) {
            Redistribution sweeps = new Redistribution(
                    walled.boundaries(), method.columns(), subject.mesh().adaptation(), backend);
            work = () -> sweeps.run(source, target, new Monitor.Scales(1, 1, 0));
        } else {
            Inputs inputs = new Inputs(walled.boundaries(), method.columns());
            Pipeline pipeline = walled.pipeline(backend, List.of(Pass.output(formulas(walled, inputs), plane -> {})));
            inputs.open(source);
            work = () -> pipeline.run(box);
        }
    }

    private List<Real> formulas(Discretisation method, Inputs inputs) {
        Primitive state = inputs.state(Inflow.NONE);
        PointState point = PointState.of(method.gas(), state);
        PointPair pair = new PointPair(point, point.shift(0, 1));
        FourVector normal = new FourVector(Real.ZERO, Vec3.unit(0));
        return switch (kernel) {
            case "recovery" ->
                Recovery.of(
                                method.gas(),
                                Conserved.of(
                                        Pass.store(state.conserved(method.gas()).list())),
                                state.inertia(method.gas()).mul(1.01))
                        .state()
                        .list();
            case "pairFlux" ->
                pair.entropyConservativeFlux(method.gas(), normal).list();
            case "weno" ->
                List.of(Reconstruction.stableJump(
                        method.scheme().name(),
                        method.scheme().weno(),
                        IntStream.rangeClosed(-2, 2)
                                .mapToObj(s -> state.u().y().shift(0, s))
                                .toList(),
                        Real.ZERO,
                        state.u().y()));
            case "dissipation" ->
                Damping.of(new Line(method, 0, point, normal), Real.ZERO).list();
            case "metrics" -> {
                Metrics metrics = method.metrics(
                        inputs.vector(method.columns().displacement()),
                        inputs.vector(method.columns().move()));
                yield List.of(
                        metrics.volumeRate(),
                        metrics.normal(0).space().x(),
                        metrics.normal(1).space().y());
            }
            default -> state.list();
        };
    }

    @Benchmark
    public void point() {
        work.run();
    }
}
