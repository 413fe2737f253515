package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.PointPair;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.function.UnaryOperator;

/**
 * The points along one axis. Vectors are turned so that this axis comes first: all axes then take the same arithmetic,
 * and share their compiled loops.
 */
final class Line {
    final Discretisation method;
    final int axis;
    final PointState point;
    private final FourVector normal;

    Line(Discretisation method, int axis, PointState point, FourVector normal) {
        this.method = method;
        this.axis = axis;
        this.point = point.mapVectors(this::turn);
        this.normal = new FourVector(normal.t(), turn(normal.space()));
    }

    /** In 2D x and y swap, so that z, which may be absent, stays last. */
    int turned(int component) {
        boolean swap = axis == 1 && method.grid().dimensions() == 2;
        return swap ? (4 - component) % 3 : (axis + component) % 3;
    }

    Vec3 turn(Vec3 vector) {
        return Vec3.of(component -> vector.get(turned(component)));
    }

    Vec3 turnBack(Vec3 vector) {
        return Vec3.of(j -> vector.get(turned(0) == j ? 0 : turned(1) == j ? 1 : 2));
    }

    Primitive state(int offset) {
        return point.state().shift(axis, offset);
    }

    PointPair pair(int distance) {
        return new PointPair(point, point.shift(axis, distance));
    }

    FourVector meanNormal(int distance) {
        return FourVector.mean(normal, normal.map(n -> n.shift(axis, distance)));
    }

    /** The high-order normal of a point's upper face. Any consistent flux through it keeps a uniform flow uniform. */
    FourVector faceNormal() {
        return normal.map(component -> method.stencil().interpolate(component, axis));
    }

    FaceFlux safeFlux() {
        return safeFlux(Real.ZERO);
    }

    /** Between the two points, each moved to the face along a part of its limited slope. */
    FaceFlux safeFlux(Real slopes) {
        UnaryOperator<Real> half = a -> Reconstruction.minmod(
                        a.sub(a.shift(axis, -1)), a.shift(axis, 1).sub(a))
                .mul(slopes.mul(0.5));
        return FaceFlux.safe(
                method.gas(),
                state(0).map(a -> a.add(half.apply(a))),
                state(1).map(a -> a.sub(half.apply(a))),
                faceNormal());
    }

    FaceFlux turnBack(FaceFlux faces) {
        return new FaceFlux(faces.flux().mapVectors(this::turnBack), faces.normalField());
    }
}
