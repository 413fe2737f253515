package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Stencil;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Frame;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.PointPair;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import dev.rapidity.kernels.physics.Waves;
import java.util.List;
import java.util.stream.IntStream;

/** The flux −λ̂ R Y ⟪Rᵀ V⟫/2, which turns an entropy conservative scheme into an entropy stable one. */
final class Damping {
    /** The least part of λ̂ that a wave moving with the flow keeps. */
    private static final Real LEAST_SPEED = Real.of(0.1);

    private static final double NEAR_LIGHT = 0.98;

    /** Less of the plain difference lets a slow shock overshoot, and more only widens it. */
    private static final Real MOST_PLAIN = Real.of(0.5);

    private final Line line;
    private final Scheme scheme;
    private final PointPair pair;
    private final FourVector normal;
    private final Conserved entropyDifference;

    /** Of the variables that are reconstructed, between neighbours. */
    private final Conserved difference;

    private Damping(Line line) {
        this.line = line;
        scheme = line.method.scheme();
        pair = line.pair(1);
        normal = line.meanNormal(1);
        Conserved entropic = pair.right().entropyVariables().sub(pair.left().entropyVariables());
        difference = Pass.store(
                (scheme.isPrimitive()
                                ? pair.right().logarithmic().sub(pair.left().logarithmic())
                                : entropic)::map);
        entropyDifference = scheme.isPrimitive()
                ? pair.right().entropyVariablesAnew().sub(pair.left().entropyVariablesAnew())
                : difference;
    }

    /** @param shock from 0 to 1, how far each point lies within a shock */
    static Conserved of(Line line, Real shock) {
        return new Damping(line).flux(shock.greatest(shock.shift(line.axis, 1)));
    }

    private Conserved flux(Real shock) {
        Primitive face = pair.faceState();
        Real fastest = face.signalSpeed(line.method.gas(), normal);
        // Within a shock all waves are damped alike, or its front would break up: the carbuncle.
        Real carried = scheme.dissipation() == Scheme.Dissipation.WAVEWISE
                ? flowSpeed(pair.left())
                        .greatest(flowSpeed(pair.right()))
                        .greatest(fastest.mul(shock.greatest(LEAST_SPEED)))
                : fastest;
        Real plain = scheme.weno() == Scheme.Weno.Z2 ? shock.mul(slowness()) : ZERO;
        Real scale = face.rho().mul(face.lorentz()).mul(-0.5);
        Real fieldRate = fastest.mul(scale);
        Real carriedRate = carried.mul(scale);
        Real pushRate = fieldRate.mul(softening(face));
        Waves waves = waves(face);
        List<Real> jumps = jumps(waves, plain);
        return waves.combine(IntStream.range(0, jumps.size())
                .mapToObj(n -> jumps.get(n)
                        .mul(
                                switch (waves.kinds().get(n)) {
                                    case CARRIED -> carriedRate;
                                    case PUSH -> pushRate;
                                    case FIELD -> fieldRate;
                                }))
                .toList());
    }

    /** The part of the plain difference, by the jump's speed from its balance of mass. A shock overshoots under any weights, as
     * the central flux behind it is left undamped; near the speed of light it does not, and its shell is thin. The speed is
     * that in the lab frame: a mesh that followed a shock would else widen it, and then lose it.
     */
    private Real slowness() {
        PointState left = pair.left();
        PointState right = pair.right();
        // The jump of u is the shock's normal, which need not be the face's.
        Vec3 kick = right.state().u().sub(left.state().u());
        Real moved = right.state()
                .u()
                .mul(right.rho())
                .sub(left.state().u().mul(left.rho()))
                .dot(normal.space())
                .mul(kick.length())
                .abs();
        Real most = right.lorentz()
                .mul(right.rho())
                .sub(left.lorentz().mul(left.rho()))
                .mul(kick.dot(normal.space()))
                .abs();
        return ifLess(
                moved,
                most,
                moved.div(most).neg().add(NEAR_LIGHT).mul(2).greatest(ZERO).least(MOST_PLAIN),
                ZERO);
    }

    /** w/(w + ΔB²). Where a strong field turns, a push across it at the face is a far larger one along it at a point. */
    private Real softening(Primitive face) {
        if (!scheme.isPrimitive() || !line.method.columns().magnetic()) return ONE;
        Real w = line.method.gas().enthalpy(face.rho(), face.p());
        return w.div(w.add(difference.field().squared()));
    }

    /** Y ⟪Rᵀ V⟫ */
    private List<Real> jumps(Waves waves, Real plain) {
        int reach = Reconstruction.reach(scheme.name());
        List<Real> exact = waves.project(entropyDifference);
        List<List<Real>> projected = IntStream.rangeClosed(-reach, reach)
                .mapToObj(s -> difference.map(d -> d.shift(line.axis, s)))
                .map(d -> scheme.isPrimitive() ? waves.amplitudes(d) : waves.project(d))
                .toList();
        return IntStream.range(0, exact.size())
                .mapToObj(n -> Reconstruction.stableJump(
                        scheme.name(),
                        scheme.weno(),
                        projected.stream().map(all -> all.get(n)).toList(),
                        plain,
                        exact.get(n)))
                .toList();
    }

    private Waves waves(Primitive face) {
        Discretisation method = line.method;
        Frame frame = Frame.of(normal.space(), method.columns().planar());
        if (!method.columns().magnetic()) return Waves.hydrodynamic(method.gas(), face, frame);
        return scheme.fields() == Scheme.Fields.EXACT
                ? Waves.exactMagnetic(method.gas(), face, frame)
                : Waves.magnetic(method.gas(), face, frame);
    }

    /** |n_t + n·v| */
    private Real flowSpeed(PointState point) {
        return point.u().across(normal).mul(point.inverseLorentz()).abs();
    }

    /** For a cold flow, whose waves would magnify any noise: the upwind damping of the conserved values themselves. */
    static Conserved plain(Line line) {
        Gas gas = line.method.gas();
        FourVector normal = line.meanNormal(1);
        Real parting = line.state(1)
                .velocity()
                .sub(line.state(0).velocity())
                .dot(normal.space())
                .abs();
        Real speed = line.state(0)
                .signalSpeed(gas, normal)
                .max(line.state(1).signalSpeed(gas, normal))
                .add(parting);
        return line.state(0)
                .conserved(gas)
                .map(u -> Stencil.fifthDifference(u, line.axis).mul(speed.mul(-1. / 60)));
    }
}
