package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;
import java.util.function.UnaryOperator;

/** A vector of space-time, or the normal (n_t, n) of a moving face. */
public record FourVector(Real t, Vec3 space) {
    public static FourVector mean(FourVector a, FourVector b) {
        return new FourVector(Real.mean(a.t, b.t), Vec3.mean(a.space, b.space));
    }

    public FourVector map(UnaryOperator<Real> f) {
        return new FourVector(f.apply(t), space.map(f));
    }

    public FourVector add(FourVector b) {
        return new FourVector(t.add(b.t), space.add(b.space));
    }

    public FourVector mul(Real factor) {
        return map(factor::mul);
    }

    /** ⟨a, b⟩ = −a⁰b⁰ + a·b */
    public Real dot(FourVector b) {
        return space.dot(b.space).sub(t.mul(b.t));
    }

    /** aⁿ = n_t a⁰ + n·a */
    public Real across(FourVector normal) {
        return space.dot(normal.space).add(t.mul(normal.t));
    }
}
