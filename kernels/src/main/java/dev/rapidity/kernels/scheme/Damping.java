package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Frame;
import dev.rapidity.kernels.physics.IdealGas;
import dev.rapidity.kernels.physics.PointPair;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Waves;
import dev.rapidity.kernels.physics.Waves.Wave;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The flux −λ̂ R Y ⟪Rᵀ V⟫/2, which turns an entropy conservative scheme into an entropy stable one. */
final class Damping {
    /** The least part of λ̂ that a wave moving with the flow keeps. */
    private static final double LEAST_SPEED = 0.1;

    private Damping() {}

    static Conserved of(Discretisation method, int axis, PointPair pair, FourVector normal) {
        IdealGas gas = method.gas();
        Scheme scheme = method.scheme();
        Conserved difference =
                Pass.store(pair.right().entropyVariables().sub(pair.left().entropyVariables())::map);

        Primitive face = pair.faceState();
        Real fastest = face.signalSpeed(gas, normal);
        Real carried = scheme.dissipation() == Scheme.Dissipation.WAVEWISE
                ? flowSpeed(pair.left(), normal)
                        .greatest(flowSpeed(pair.right(), normal))
                        .greatest(fastest.mul(LEAST_SPEED))
                : fastest;
        Real scale = face.rho().mul(face.lorentz()).mul(-0.5);
        Real fastestRate = fastest.mul(scale);
        Real carriedRate = carried.mul(scale);
        List<Wave> waves =
                waves(method, face, Frame.of(normal.space(), method.columns().planar()));

        List<Real> jumps = jumps(scheme, axis, difference, waves);
        Conserved flux = Conserved.ZERO;
        for (int n = 0; n < waves.size(); n++) {
            Wave wave = waves.get(n);
            flux = flux.add(wave.column().mul(jumps.get(n).mul(wave.carried() ? carriedRate : fastestRate)));
        }
        return flux;
    }

    /** Y ⟪Rᵀ V⟫, from the stored differences of V between neighbours. */
    private static List<Real> jumps(Scheme scheme, int axis, Conserved difference, List<Wave> waves) {
        int reach = Reconstruction.reach(scheme.name());
        List<Conserved> differences = IntStream.rangeClosed(-reach, reach)
                .mapToObj(s -> difference.map(dv -> dv.shift(axis, s)))
                .toList();
        List<Real> jumps = new ArrayList<>();
        // Two waves at a time share their loads of the differences; more would not fit the registers.
        for (int first = 0; first < waves.size(); first += 2) {
            List<Wave> some = waves.subList(first, Math.min(first + 2, waves.size()));
            List<List<Real>> projected = differences.stream()
                    .map(dv -> some.stream().map(wave -> wave.column().dot(dv)).toList())
                    .toList();
            IntStream.range(0, some.size())
                    .forEach(n -> jumps.add(Reconstruction.stableJump(
                            scheme, projected.stream().map(both -> both.get(n)).toList())));
        }
        return jumps;
    }

    private static List<Wave> waves(Discretisation method, Primitive face, Frame frame) {
        if (!method.columns().magnetic()) return Waves.hydrodynamic(method.gas(), face, frame);
        return method.scheme().fields() == Scheme.Fields.EXACT
                ? Waves.exactMagnetic(method.gas(), face, frame)
                : Waves.magnetic(method.gas(), face, frame);
    }

    /** |n_t + n·v| */
    private static Real flowSpeed(PointState point, FourVector normal) {
        return point.u().across(normal).mul(point.inverseLorentz()).abs();
    }
}
