package dev.rapidity.kernels.mesh;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Finds the move of an adaptive mesh: the monitor, its filter, and Jacobi sweeps of ∇·(ω ∇x) = 0. One deep halo serves
 * them all, and a mirror image of the mesh stays one through every sweep, so they need no exchange and no boundary.
 */
public final class Redistribution {
    /** A relative change of the state that counts as round-off, after many steps. */
    private static final double NOISE = 1e-10;

    /** Large, since the margins are deep. */
    private static final int PLANE_POINTS = 16384;

    private static final int FAST_SWEEPS = 6;

    private final Grid grid;
    private final Inputs inputs;
    private final Parameter perGradient = new Parameter();
    private final Parameter perLaplacian = new Parameter();
    private final double[] maxima = new double[3];
    private final Pipeline pipeline;
    private Block target = Block.EMPTY;

    public Redistribution(Boundaries boundaries, Columns columns, Monitor monitor, Backend backend) {
        grid = boundaries.grid();
        inputs = new Inputs(boundaries, columns);
        Primitive state = inputs.mirroredState();
        List<Real> tracers = columns.tracers().stream()
                .map(tracer -> inputs.scalar(Columns.share(tracer)))
                .toList();
        Real sigma = Pass.store(monitor.quantity().apply(state, tracers));
        Real gradient = monitor.alpha() == 0 ? ZERO : gradient(sigma);
        Real laplacian = monitor.alpha2() == 0 ? ZERO : laplacian(sigma);
        // The maxima are those of the step before, so a ratio may pass 1.
        Real omega = gradient.mul(perGradient.real())
                .min(ONE)
                .mul(monitor.alpha())
                .add(laplacian.mul(perLaplacian.real()).min(ONE).mul(monitor.alpha2()))
                .add(1)
                .sqrt();
        Vec3 d = inputs.vector(columns.displacement());
        Vec3 move = relaxed(d, filtered(Pass.store(omega), monitor.filterPasses()), monitor.iterations())
                .sub(d);
        List<String> names = columns.move();
        Pass moves = Pass.output(move.list().subList(0, names.size()), plane -> target.take(plane, names));

        Real noise = monitor.quantity()
                .apply(
                        jittered(state),
                        tracers.stream().map(x -> x.mul(1 + 7 * NOISE)).toList())
                .sub(sigma)
                .abs()
                .add(sigma.abs().mul(NOISE));
        Pass scales = Pass.output(List.of(gradient, laplacian, noise), plane -> {
            for (int n = 0; n < maxima.length; n++) maxima[n] = plane.max(n, maxima[n]);
        });
        pipeline = new Pipeline(backend, PLANE_POINTS, List.of(moves, scales));
    }

    private Real gradient(Real sigma) {
        Stencil central = new Stencil(1, grid.dimensions());
        return Vec3.of(axis -> central.difference(sigma, axis)).length();
    }

    private Real laplacian(Real sigma) {
        Real sum = ZERO;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            sum = sum.add(sigma.shift(axis, 1).add(sigma.shift(axis, -1)).sub(sigma.mul(2)));
        }
        return sum.abs();
    }

    /** Each part changes by another factor, so that no ratio of them stays the same. */
    private static Primitive jittered(Primitive state) {
        Real field = state.field().length().mul(5 * NOISE);
        return new Primitive(
                state.rho().mul(1 + NOISE),
                state.u().map(u -> u.add(NOISE)),
                state.p().mul(1 + 3 * NOISE),
                state.field().map(field::add));
    }

    /** Passes of (1, 2, 1)/4 along every axis, taken together as one binomial filter an axis. */
    private Real filtered(Real omega, int passes) {
        Real smooth = omega;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            Real sum = ZERO;
            double weight = Math.scalb(1.0, -2 * passes);
            for (int n = passes; n > 0; n--) {
                sum = sum.add(smooth.shift(axis, n).add(smooth.shift(axis, -n)).mul(weight));
                weight *= (passes + n) / (passes - n + 1.0);
            }
            smooth = Pass.store(sum.add(smooth.mul(weight)));
        }
        return smooth;
    }

    /**
     * Each sweep moves a point to the mean of its neighbours, weighted with ω on the faces between. Combined by the
     * recurrence of Legendre's polynomials, n sweeps go as far as n (n + 1)/2 plain ones.
     */
    private Vec3 relaxed(Vec3 start, Real omega, int plainSweeps) {
        Real total = ZERO;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            total = total.add(omega.shift(axis, 1).add(omega.shift(axis, -1)).add(omega.mul(2)));
        }
        Real perTotal = Pass.store(total.inverse());
        Vec3 d = start;
        Vec3 older = start;
        for (int sweep = 0; sweep < (plainSweeps > 0 ? plainSweeps : FAST_SWEEPS); sweep++) {
            Vec3 old = d;
            Vec3 mean = Vec3.of(j -> pull(old.get(j), j, omega).mul(perTotal));
            Real onward = Real.of(plainSweeps > 0 ? 0 : sweep / (sweep + 1.0));
            d = Pass.store(mean.add(mean.sub(older).mul(onward))::map);
            older = old;
        }
        return d;
    }

    /** Σ (ω + ω′) x′_j over the neighbours, with x′ measured from this point's place on the uniform grid. */
    private Real pull(Real d, int j, Real omega) {
        if (j >= grid.dimensions()) return ZERO;
        Real sum = omega.shift(j, 1).sub(omega.shift(j, -1)).mul(grid.spacing(j));
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            for (int side = -1; side <= 1; side += 2) {
                sum = sum.add(omega.add(omega.shift(axis, side)).mul(d.shift(axis, side)));
            }
        }
        return sum;
    }

    public Map<String, Integer> halo() {
        return inputs.halo(pipeline, 0);
    }

    public long bytes() {
        return pipeline.bytes();
    }

    /** Fills a block's move columns, with a monitor on the given scales, and returns the scales that it found. */
    public Monitor.Scales run(Source source, Block moves, Monitor.Scales scales) {
        perGradient.set(scales.inverse(scales.gradient()));
        perLaplacian.set(scales.inverse(scales.laplacian()));
        Arrays.fill(maxima, 0);
        target = moves;
        inputs.open(source);
        pipeline.run(moves.box());
        inputs.close();
        target = Block.EMPTY;
        return new Monitor.Scales(maxima[0], maxima[1], maxima[2]);
    }
}
