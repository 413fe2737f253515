package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;
import java.io.Serializable;

/** The equation of state p = (Γ − 1) ρ e. */
public record IdealGas(double gamma) implements Serializable {
    /** w = ρh = ρ + Γp/(Γ − 1) */
    public Real enthalpy(Real rho, Real p) {
        return rho.add(p.mul(gamma / (gamma - 1)));
    }

    /** ρ(1 + e), from the temperature p/ρ. All that the two-point flux asks of an equation of state. */
    public Real energy(Real rho, Real temperature) {
        return rho.mul(temperature.mul(1 / (gamma - 1)).add(1));
    }

    /** p, from ρ and w. */
    public Real pressure(Real rho, Real enthalpy) {
        return enthalpy.sub(rho).mul((gamma - 1) / gamma);
    }

    /** Γp = w c², with c the speed of sound. */
    public Real bulkModulus(Real p) {
        return p.mul(gamma);
    }

    /** −s/(Γ − 1), with s = ln(p/ρ^Γ) and β = ρ/p: the entropy function η for each unit of mass. */
    public Real negativeEntropy(Real lnRho, Real lnBeta) {
        return lnRho.add(lnBeta.mul(1 / (gamma - 1)));
    }
}
