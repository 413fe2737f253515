package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Stencil;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.PointPair;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fluxes through the faces across one axis. Vectors are turned so that this axis comes first: all axes then take the
 * same arithmetic, and share their compiled loops.
 */
final class Sweep {
    /**
     * What passes a point's upper face.
     *
     * @param normalField n·B, whose divergence drives the source
     * @param blend the weight of the safe flux in it
     */
    record Face(Conserved flux, Real normalField, Real blend) {}

    private final Discretisation method;
    private final int axis;
    private final Stencil stencil;
    private final PointState point;
    private final FourVector normal;

    Sweep(Discretisation method, int axis, PointState point, FourVector normal) {
        this.method = method;
        this.axis = axis;
        this.stencil = method.stencil();
        this.point = point.mapVectors(this::turn);
        this.normal = new FourVector(normal.t(), turn(normal.space()));
    }

    /** In 2D x and y swap, so that z, which may be absent, stays last. */
    private int turned(int component) {
        boolean swap = axis == 1 && method.grid().dimensions() == 2;
        return swap ? (4 - component) % 3 : (axis + component) % 3;
    }

    private Vec3 turn(Vec3 vector) {
        return Vec3.of(component -> vector.get(turned(component)));
    }

    private Vec3 turnBack(Vec3 vector) {
        return Vec3.of(j -> vector.get(turned(0) == j ? 0 : turned(1) == j ? 1 : 2));
    }

    private PointPair pair(int distance) {
        return new PointPair(point, point.shift(axis, distance));
    }

    private FourVector meanNormal(int distance) {
        return FourVector.mean(normal, normal.map(n -> n.shift(axis, distance)));
    }

    /** {@code forced} is 1 at the points all of whose faces take the safe flux, else 0. */
    Face faces(Real forced, Real caution) {
        // The nearest pair serves one face only, and shares its means with the damping.
        List<List<Real>> pairs = IntStream.rangeClosed(1, stencil.reach())
                .mapToObj(distance -> distance == 1 ? pairValues(1) : Pass.store(pairValues(distance)))
                .toList();
        Conserved damping =
                method.scheme().name().dissipates ? Damping.of(method, axis, pair(1), meanNormal(1)) : Conserved.ZERO;
        List<Real> damped = join(damping, Real.ZERO);
        List<Real> values = IntStream.range(0, damped.size())
                .mapToObj(n -> damped.get(n)
                        .add(stencil.face(
                                axis, distance -> pairs.get(distance - 1).get(n))))
                .toList();

        Real blend = Real.ZERO;
        if (method.scheme().guard()) {
            Real weight = Pass.store(Sensor.weight(point, axis, meanNormal(1).space(), forced, caution));
            values = Pass.rarely(weight, values, usual -> blended(usual, weight));
            blend = weight;
        } else {
            values = Pass.store(values);
        }
        return new Face(Conserved.of(values).mapVectors(this::turnBack), values.get(Conserved.SIZE), blend);
    }

    private List<Real> pairValues(int distance) {
        PointPair pair = pair(distance);
        FourVector n = meanNormal(distance);
        return join(
                pair.entropyConservativeFlux(method.gas(), n), pair.meanField().dot(n.space()));
    }

    private List<Real> blended(List<Real> usual, Real weight) {
        // The high-order normal, with which a uniform flow stays uniform.
        FourVector n = normal.map(component -> stencil.interpolate(component, axis));
        PointPair pair = pair(1);
        List<Real> safe = join(pair.safeFlux(method.gas(), n), pair.meanField().dot(n.space()));
        // At full weight the usual flux has no part, even if it is not finite.
        return IntStream.range(0, safe.size())
                .mapToObj(i -> Real.ifLess(
                        weight,
                        Real.ONE,
                        usual.get(i).add(safe.get(i).sub(usual.get(i)).mul(weight)),
                        safe.get(i)))
                .toList();
    }

    private static List<Real> join(Conserved flux, Real normalField) {
        List<Real> values = new ArrayList<>(flux.list());
        values.add(normalField);
        return values;
    }
}
