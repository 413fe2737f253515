package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.function.UnaryOperator;

/** A state with all that pairs of points need of it, so that a pair takes no logarithm and no root. β = ρ/p. */
public record PointState(Primitive state, Real lorentz, FourVector b, Real beta, Real lnRho, Real lnBeta) {
    /** Computes and stores it once for each point. */
    public static PointState of(Primitive state) {
        FourVector b = state.comovingField();
        Real beta = state.rho().div(state.p());
        Vec3 space = b.space();
        List<Real> stored = Pass.store(List.of(
                state.lorentz(),
                b.t(),
                space.x(),
                space.y(),
                space.z(),
                beta,
                state.rho().ln(),
                beta.ln()));
        return new PointState(
                state,
                stored.get(0),
                new FourVector(stored.get(1), Vec3.of(stored, 2)),
                stored.get(5),
                stored.get(6),
                stored.get(7));
    }

    public Real rho() {
        return state.rho();
    }

    public FourVector u() {
        return new FourVector(lorentz, state.u());
    }

    public PointState shift(int axis, int points) {
        UnaryOperator<Real> f = real -> real.shift(axis, points);
        return new PointState(state.map(f), f.apply(lorentz), b.map(f), f.apply(beta), f.apply(lnRho), f.apply(lnBeta));
    }

    public PointState mapVectors(UnaryOperator<Vec3> f) {
        return new PointState(
                state.mapVectors(f), lorentz, new FourVector(b.t(), f.apply(b.space())), beta, lnRho, lnBeta);
    }

    /** V = ∂η/∂U = (β − s/(Γ − 1), β u, −β W, β b), without the first entry's constant Γ/(Γ − 1). */
    public Conserved entropyVariables(IdealGas gas) {
        return new Conserved(
                gas.negativeEntropy(lnRho, lnBeta).add(beta),
                state.u().mul(beta),
                lorentz.mul(beta).neg(),
                b.space().mul(beta));
    }
}
