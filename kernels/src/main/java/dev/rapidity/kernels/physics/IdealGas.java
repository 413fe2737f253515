package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;

import dev.rapidity.kernels.lanes.Real;

/** p = (Γ − 1) ρ e, with a constant Γ. Its s is ln(p/ρ^Γ)/(Γ − 1). */
public record IdealGas(double gamma) implements Gas {
    @Override
    public Real enthalpy(Real rho, Real p) {
        return rho.add(p.mul(gamma / (gamma - 1)));
    }

    @Override
    public Real pressure(Real rho, Real enthalpy) {
        return enthalpy.sub(rho).mul((gamma - 1) / gamma);
    }

    @Override
    public Real softness(Real rho, Real p, Real enthalpy) {
        return Real.of((gamma - 1) / gamma);
    }

    @Override
    public double stiffest() {
        return gamma;
    }

    @Override
    public Real negativeEntropy(Real lnRho, Real lnBeta, Real beta) {
        return lnRho.add(lnBeta.mul(1 / (gamma - 1)));
    }

    @Override
    public Real potential(Real beta) {
        return beta;
    }

    @Override
    public Real auxiliary(Real beta) {
        return ONE;
    }

    @Override
    public Real meanEnergy(Real temperature, Real beta, Real auxiliary, Real perAuxiliary) {
        return temperature.mul(1 / (gamma - 1)).add(1);
    }

    @Override
    public Real index(Real rho, Real p) {
        return Real.of(gamma);
    }

    @Override
    public Real enthalpyChange(Real rho, Real p, Real dRho, Real dp) {
        return enthalpy(dRho, dp);
    }

    @Override
    public Real pressureChange(Real rho, Real enthalpy, Real dRho, Real dw) {
        return pressure(dRho, dw);
    }

    /** ln(p/ρ^Γ), as is usual. */
    @Override
    public double entropy(double rho, double p) {
        return Math.log(p) - gamma * Math.log(rho);
    }
}
