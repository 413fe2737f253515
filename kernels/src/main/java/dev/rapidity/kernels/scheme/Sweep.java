package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Patch;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Stencil;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.PointPair;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The fluxes through the faces across one axis, and the weight that the safe flux has in them. */
record Sweep(FaceFlux faces, Real blend) {
    /** @param forced 1 at the points all of whose faces take the safe flux, else 0 */
    static Sweep of(Line line, Real shock, Real forced, Real caution, List<Patch> boundary) {
        Discretisation method = line.method;
        Stencil stencil = method.stencil();
        // The nearest pair serves one face only, and shares its means with the damping.
        List<List<Real>> pairs = IntStream.rangeClosed(1, stencil.reach())
                .mapToObj(distance -> distance == 1 ? pairFlux(line, 1) : Pass.store(pairFlux(line, distance)))
                .toList();
        List<Real> damping =
                new FaceFlux(method.scheme().name().dissipates ? Damping.of(line, shock) : Conserved.ZERO, ZERO).list();
        List<Real> central = IntStream.range(0, damping.size())
                .mapToObj(n -> stencil.face(
                        line.axis, distance -> pairs.get(distance - 1).get(n)))
                .toList();
        List<Real> usual =
                FaceFlux.of(damping).zip(FaceFlux.of(central), Real::add).list();
        Sensor.Verdict verdict = method.scheme().guard() ? Sensor.at(line, forced, caution) : Sensor.Verdict.NONE;
        Real weight = verdict.blend();
        UnaryOperator<List<Real>> guarded = values -> {
            FaceFlux cold = FaceFlux.of(central).zip(new FaceFlux(Damping.plain(line), ZERO), Real::add);
            return cold.zip(FaceFlux.of(values), (plain, waves) -> ifPositive(verdict.cold(), plain, waves))
                    .towards(line.safeFlux(verdict.slopes()), weight)
                    .list();
        };
        FaceFlux faces = FaceFlux.of(Pass.rarely(weight.add(verdict.cold()), usual, guarded, boundary));
        return new Sweep(line.turnBack(faces), weight);
    }

    private static List<Real> pairFlux(Line line, int distance) {
        PointPair pair = line.pair(distance);
        FourVector n = line.meanNormal(distance);
        return new FaceFlux(
                        pair.entropyConservativeFlux(line.method.gas(), n),
                        pair.meanField().dot(n.space()))
                .list();
    }
}
