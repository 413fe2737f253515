package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;

import dev.rapidity.kernels.lanes.Real;

/**
 * The two sound waves along a unit normal, in a form that keeps its digits in a cold gas and near the speed of light:
 * λ± = (u_n W L ± root)/(S + L W²).
 *
 * @param stiffness S = Γp + b², so that c² = S/(S + L) bounds the fast magnetosonic speed
 * @param slack L = w − Γp
 */
record SoundWaves(Primitive state, Vec3 normal, Real stiffness, Real slack) {
    /** W_t² = 1 + u_t², with u_t the tangential part of u. */
    Real tangentialLorentzSquared() {
        return normal.cross(state.u()).squared().add(ONE);
    }

    /** S + L W_t² */
    Real inertia() {
        return stiffness.add(slack.mul(tangentialLorentzSquared()));
    }

    /** √(S (S + L W_t²)) */
    Real root() {
        return stiffness.mul(inertia()).sqrt();
    }

    /** The lesser of n_t + area λ±, which is positive where all waves cross the face along its normal. */
    Real slowest(Real nt, Real area) {
        return drift().mul(scale(area)).sub(root().mul(scale(area).abs())).add(nt);
    }

    private Real drift() {
        return state.u().dot(normal).mul(state.lorentz()).mul(slack);
    }

    private Real scale(Real area) {
        return area.div(stiffness.add(slack.mul(state.lorentzSquared())));
    }

    /** max |n_t + area λ±| */
    Real fastest(Real nt, Real area) {
        Real scale = scale(area);
        return drift().mul(scale).add(nt).abs().add(root().mul(scale.abs()));
    }
}
