package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;

import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A spatial vector. */
public record Vec3(Real x, Real y, Real z) {
    public static final Vec3 ZERO = of(axis -> Real.ZERO);

    public static Vec3 of(IntFunction<Real> component) {
        return new Vec3(component.apply(0), component.apply(1), component.apply(2));
    }

    public static Vec3 of(List<Real> values, int from) {
        return of(axis -> values.get(from + axis));
    }

    public static Vec3 unit(int along) {
        return of(axis -> axis == along ? ONE : Real.ZERO);
    }

    public static Vec3 mean(Vec3 a, Vec3 b) {
        return of(axis -> Real.mean(a.get(axis), b.get(axis)));
    }

    public Real get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public List<Real> list() {
        return List.of(x, y, z);
    }

    public Vec3 map(UnaryOperator<Real> f) {
        return of(axis -> f.apply(get(axis)));
    }

    public Vec3 add(Vec3 b) {
        return of(axis -> get(axis).add(b.get(axis)));
    }

    public Vec3 sub(Vec3 b) {
        return of(axis -> get(axis).sub(b.get(axis)));
    }

    public Vec3 mul(Real factor) {
        return map(factor::mul);
    }

    public Real dot(Vec3 b) {
        return x.mul(b.x).add(y.mul(b.y)).add(z.mul(b.z));
    }

    public Real squared() {
        return dot(this);
    }

    public Real length() {
        return onlyAxis() < 0 ? squared().sqrt() : get(onlyAxis()).abs();
    }

    public Vec3 cross(Vec3 b) {
        return of(axis -> {
            int p = (axis + 1) % 3;
            int q = (axis + 2) % 3;
            return get(p).mul(b.get(q)).sub(get(q).mul(b.get(p)));
        });
    }

    /** The one axis along which it is known to lie, or −1. */
    int onlyAxis() {
        int[] axes = IntStream.range(0, 3).filter(axis -> !get(axis).isZero()).toArray();
        return axes.length == 1 ? axes[0] : -1;
    }

    /** Its length, or the signed component where it lies along an axis. */
    Real extent() {
        return onlyAxis() < 0 ? length() : get(onlyAxis());
    }

    /** The unit vector that {@link #extent} multiplies. */
    Vec3 direction() {
        return onlyAxis() < 0 ? mul(length().inverse()) : unit(onlyAxis());
    }
}
