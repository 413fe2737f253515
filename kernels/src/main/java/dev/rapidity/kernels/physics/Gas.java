package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;

import dev.rapidity.kernels.lanes.Real;
import java.io.Serializable;

/** An equation of state: the enthalpy h(θ) and the entropy s of a unit of mass, with θ = p/ρ = 1/β. */
public interface Gas extends Serializable {
    /** w = ρh */
    Real enthalpy(Real rho, Real p);

    /** p, from ρ and w. It keeps its digits in a cold gas. */
    Real pressure(Real rho, Real enthalpy);

    /** 1/h′, the change of p with w at a fixed ρ. */
    Real softness(Real rho, Real p, Real enthalpy);

    /** The greatest Γ at any temperature. */
    double stiffest();

    /** −s: the entropy function η for each unit of mass. */
    Real negativeEntropy(Real lnRho, Real lnBeta, Real beta);

    /** βh, less any constant. With −s it makes the first entropy variable. */
    Real potential(Real beta);

    /** A function a(β) whose means {@link #meanEnergy} needs. */
    Real auxiliary(Real beta);

    /**
     * The h − θ between two points with which the flux conserves entropy.
     *
     * @param temperature 1/{β}ln
     * @param beta {β}
     * @param auxiliary {a}
     * @param perAuxiliary 1/{a}ln
     */
    Real meanEnergy(Real temperature, Real beta, Real auxiliary, Real perAuxiliary);

    /** Γ = h′/(h′ − 1), so that w c² = Γp for the speed of sound c. */
    default Real index(Real rho, Real p) {
        return ONE.sub(softness(rho, p, enthalpy(rho, p))).inverse();
    }

    /** δw = (h − θh′) δρ + h′ δp */
    default Real enthalpyChange(Real rho, Real p, Real dRho, Real dp) {
        Real compression = dRho.div(rho);
        return enthalpy(rho, p)
                .mul(compression)
                .add(dp.sub(p.mul(compression)).div(softness(rho, p, enthalpy(rho, p))));
    }

    /** δp, likewise. */
    default Real pressureChange(Real rho, Real enthalpy, Real dRho, Real dw) {
        Real compression = dRho.div(rho);
        Real p = pressure(rho, enthalpy);
        return p.mul(compression).add(dw.sub(enthalpy.mul(compression)).mul(softness(rho, p, enthalpy)));
    }

    /** The entropy as users see it. */
    default double entropy(double rho, double p) {
        return -negativeEntropy(Real.of(rho).ln(), Real.of(rho / p).ln(), Real.of(rho / p))
                .constant();
    }
}
