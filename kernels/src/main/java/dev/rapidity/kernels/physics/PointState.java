package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import java.util.function.UnaryOperator;

/**
 * A state with all that pairs of points need of it, so that a pair takes no logarithm and no root. β = ρ/p.
 *
 * @param auxiliary that of the {@link Gas}
 * @param entropyVariables V = ∂η/∂U = (βh − s, β u, −β W, β b), less a constant in the first entry
 */
public record PointState(
        Primitive state,
        Real lorentz,
        Real inverseLorentz,
        FourVector b,
        Real b2,
        Real beta,
        Real lnRho,
        Real lnBeta,
        Real lnP,
        Real negativeEntropy,
        Real auxiliary,
        Real lnAuxiliary,
        Conserved entropyVariables) {
    /** Computes and stores it once for each point. */
    public static PointState of(Gas gas, Primitive state) {
        FourVector b = state.comovingField();
        Real beta = state.rho().div(state.p());
        Real lnRho = state.rho().ln();
        Real lnBeta = beta.ln();
        Real auxiliary = gas.auxiliary(beta);
        Real lnAuxiliary = auxiliary.ln();
        Real negativeEntropy = gas.negativeEntropy(lnRho, lnBeta, beta);
        Conserved entropyVariables = new Conserved(
                negativeEntropy.add(gas.potential(beta)),
                state.u().mul(beta),
                state.lorentz().mul(beta).neg(),
                b.space().mul(beta));
        PointState formulas = new PointState(
                state,
                state.lorentz(),
                state.inverseLorentz(),
                b,
                state.comovingFieldSquared(),
                beta,
                lnRho,
                lnBeta,
                lnRho.sub(lnBeta),
                negativeEntropy,
                auxiliary,
                lnAuxiliary,
                entropyVariables);
        return Pass.store(formulas::map);
    }

    /** (ln p, u, −s, B): the variables of which a wave takes its amplitude. */
    public Conserved logarithmic() {
        return new Conserved(lnP, state.u(), negativeEntropy, state.field());
    }

    public Real rho() {
        return state.rho();
    }

    public FourVector u() {
        return new FourVector(lorentz, state.u());
    }

    private PointState map(UnaryOperator<Real> f) {
        return new PointState(
                state.map(f),
                f.apply(lorentz),
                f.apply(inverseLorentz),
                b.map(f),
                f.apply(b2),
                f.apply(beta),
                f.apply(lnRho),
                f.apply(lnBeta),
                f.apply(lnP),
                f.apply(negativeEntropy),
                f.apply(auxiliary),
                f.apply(lnAuxiliary),
                entropyVariables.map(f));
    }

    public PointState shift(int axis, int points) {
        return map(real -> real.shift(axis, points));
    }

    public PointState mapVectors(UnaryOperator<Vec3> f) {
        return new PointState(
                state.mapVectors(f),
                lorentz,
                inverseLorentz,
                new FourVector(b.t(), f.apply(b.space())),
                b2,
                beta,
                lnRho,
                lnBeta,
                lnP,
                negativeEntropy,
                auxiliary,
                lnAuxiliary,
                entropyVariables.mapVectors(f));
    }

    /** V once more, from parts that a face reads anyway. That is cheaper than to store and load it. */
    public Conserved entropyVariablesAnew() {
        return new Conserved(
                entropyVariables.mass(), state.u().mul(beta), lorentz.mul(beta).neg(), entropyVariables.field());
    }
}
