package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.lanes.Real;

/**
 * The relativistic gas of Ryu, Chattopadhyay and Choi (2006): h = 4θ + 2/(3θ + 2). With c = β + 3/2 its entropy is
 * s = −ln ρ − 3 ln β + (3/2) ln c − 3β/(2c).
 */
public record RyuGas() implements Gas {
    @Override
    public Real enthalpy(Real rho, Real p) {
        return rho.mul(coldShare(rho, p)).add(p.mul(4));
    }

    /** 2/(3θ + 2) */
    private static Real coldShare(Real rho, Real p) {
        return rho.div(rho.add(p.mul(1.5)));
    }

    /** Of the root's two forms, each has a difference that cancels at one end. */
    @Override
    public Real pressure(Real rho, Real enthalpy) {
        Real excess = enthalpy.mul(3).sub(rho.mul(8));
        Real heat = enthalpy.sub(rho).mul(rho).mul(96);
        Real sum = excess.squared().add(heat).sqrt().add(excess.abs());
        return ifPositive(excess, sum, heat.div(sum)).mul(1. / 24);
    }

    @Override
    public Real softness(Real rho, Real p, Real enthalpy) {
        return coldShare(rho, p).squared().mul(-1.5).add(4).inverse();
    }

    @Override
    public double stiffest() {
        return 5. / 3;
    }

    @Override
    public Real negativeEntropy(Real lnRho, Real lnBeta, Real beta) {
        Real c = auxiliary(beta);
        return lnRho.add(lnBeta.mul(3)).add(beta.mul(c.inverse()).sub(c.ln()).mul(1.5));
    }

    @Override
    public Real potential(Real beta) {
        return beta.add(auxiliary(beta).inverse().mul(2.25));
    }

    @Override
    public Real auxiliary(Real beta) {
        return beta.add(1.5);
    }

    @Override
    public Real meanEnergy(Real temperature, Real beta, Real auxiliary, Real perAuxiliary) {
        return temperature.mul(3).sub(perAuxiliary.mul(1.5)).add(1);
    }
}
