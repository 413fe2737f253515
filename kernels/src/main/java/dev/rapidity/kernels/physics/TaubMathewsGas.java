package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;

/**
 * The relativistic gas of Mathews (1971) and Mignone, Plewa and Bodo (2005): (h − θ)(h − 4θ) = 1. With
 * q = √(β² + 9/4) its entropy is s = −ln ρ − 3 ln β + (3/2) ln(q + 3/2).
 */
public record TaubMathewsGas() implements Gas {
    @Override
    public Real enthalpy(Real rho, Real p) {
        Real temperature = p.div(rho);
        return rho.mul(temperature.squared().mul(2.25).add(1).sqrt().add(temperature.mul(2.5)));
    }

    @Override
    public Real pressure(Real rho, Real enthalpy) {
        Real root = enthalpy.squared().mul(9).add(rho.squared().mul(16)).sqrt();
        return enthalpy.sub(rho).mul(enthalpy.add(rho)).mul(2).div(root.add(enthalpy.mul(5)));
    }

    @Override
    public Real softness(Real rho, Real p, Real enthalpy) {
        return enthalpy.mul(2).sub(p.mul(5)).div(enthalpy.mul(5).sub(p.mul(8)));
    }

    @Override
    public double stiffest() {
        return 5. / 3;
    }

    @Override
    public Real negativeEntropy(Real lnRho, Real lnBeta, Real beta) {
        return lnRho.add(lnBeta.mul(3)).sub(auxiliary(beta).ln().mul(1.5));
    }

    @Override
    public Real potential(Real beta) {
        return auxiliary(beta);
    }

    /** q + 3/2 */
    @Override
    public Real auxiliary(Real beta) {
        return beta.squared().add(2.25).sqrt().add(1.5);
    }

    @Override
    public Real meanEnergy(Real temperature, Real beta, Real auxiliary, Real perAuxiliary) {
        return beta.div(auxiliary.sub(1.5)).mul(perAuxiliary.mul(-1.5).add(1)).add(temperature.mul(3));
    }
}
