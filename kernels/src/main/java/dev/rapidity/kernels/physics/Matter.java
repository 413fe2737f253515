package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;

/**
 * What the waves of RHD and RMHD share: changes of the mass that move with the flow.
 *
 * @param temperature θ = p/ρ
 * @param h w/ρ
 * @param entropyScale 1/√h′, the mass of the entropy wave, which changes ρ alone
 * @param entropyEnergy h − θh′, its energy for each unit of that
 */
record Matter(Vec3 u, Real lorentz, Real temperature, Real h, Real entropyScale, Real entropyEnergy) {
    static Matter of(Gas gas, Primitive state) {
        Real temperature = state.p().div(state.rho());
        Real h = gas.enthalpy(ONE, temperature);
        return new Matter(
                state.u(),
                state.lorentz(),
                temperature,
                h,
                gas.softness(ONE, temperature, h).sqrt(),
                gas.enthalpyChange(ONE, temperature, ONE, ZERO));
    }

    /** The δU of so much mass, with so much energy in its own frame. */
    Conserved change(Real mass, Real energy) {
        return new Conserved(mass, u.mul(energy), lorentz.mul(energy), Vec3.ZERO);
    }

    /** What a unit of that energy adds to δV·δU. */
    Real moving(Conserved dV) {
        return u.dot(dV.momentum()).add(lorentz.mul(dV.energy()));
    }

    Real projectEntropy(Conserved dV) {
        return dV.mass().add(entropyEnergy.mul(moving(dV))).mul(entropyScale);
    }

    /** W e − (u·e) u/(W + 1): a vector, stretched by W across u. */
    static Vec3 stretched(Vec3 e, Vec3 u, Real lorentz) {
        return e.mul(lorentz).sub(u.mul(u.dot(e).mul(lorentz.add(1).inverse())));
    }
}
