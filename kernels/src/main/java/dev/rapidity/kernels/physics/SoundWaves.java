package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;

import dev.rapidity.kernels.lanes.Real;

/** The speeds λ± = v_n − lag ± spread of sound along a unit normal, in a form that keeps its digits in a cold gas. */
public record SoundWaves(Real vn, Real lag, Real spread) {
    /**
     * λ± = (v_n (1 − c²) ± √(c² z (1 − v²c² − v_n² (1 − c²)))) / (1 − v²c²)
     *
     * @param z 1 − v²
     */
    static SoundWaves of(Real c2, Real vn, Real z) {
        Real c2z = c2.mul(z);
        Real subluminal = ONE.sub(c2);
        Real scale = subluminal.add(c2z).inverse();
        Real root = c2z.mul(subluminal.mul(ONE.sub(vn.squared())).add(c2z)).sqrt();
        return new SoundWaves(vn, vn.mul(c2z).mul(scale), root.mul(scale));
    }

    /** λ± − v_n */
    Real relativeSpeed(int sign) {
        return spread.mul(sign).sub(lag);
    }

    /** max |n_t + area λ±| */
    Real fastest(Real nt, Real area) {
        return vn.sub(lag).mul(area).add(nt).abs().add(spread.mul(area));
    }
}
