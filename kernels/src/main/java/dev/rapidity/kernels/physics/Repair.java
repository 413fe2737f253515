package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;

/** The last resort for conserved values that no state has: keep D, m and B, and take the energy from an adiabat. */
public final class Repair {
    /** How far ln(ρ/p) may move. */
    private static final double SPAN = 64;

    private final Gas gas;
    private final double d;
    private final double m2;
    private final double s;
    private final double b2;
    private final double lnBetaBefore;
    private final double negativeEntropy;

    private Repair(Gas gas, double[] conserved, double rhoBefore, double pBefore) {
        this.gas = gas;
        this.d = conserved[0];
        this.m2 = dot(conserved, 1, 1);
        this.s = dot(conserved, 1, 5);
        this.b2 = dot(conserved, 5, 5);
        lnBetaBefore = StrictMath.log(rhoBefore / pBefore);
        negativeEntropy = negativeEntropy(StrictMath.log(rhoBefore), lnBetaBefore);
    }

    /**
     * Sets E in {@code conserved}, and fills {@code state}, with the state on the adiabat through an earlier ρ and p.
     *
     * @param conserved (D, m, E, B), with D positive
     * @param state (ρ, u, p, B)
     */
    public static void onAdiabat(Gas gas, double rhoBefore, double pBefore, double[] conserved, double[] state) {
        new Repair(gas, conserved, rhoBefore, pBefore).solve(conserved, state);
    }

    private void solve(double[] conserved, double[] state) {
        // Along the adiabat a colder gas is thinner, so it is faster by its D, and slower by its m.

        double warm = lnBetaBefore - SPAN;
        double cold = lnBetaBefore + SPAN;
        for (int n = 0; n < 64; n++) {
            double lnBeta = (warm + cold) / 2;
            double inverseLorentz = rho(lnBeta) / d;
            if (inverseLorentz > 1 || z(inertia(lnBeta)) < inverseLorentz * inverseLorentz) warm = lnBeta;
            else cold = lnBeta;
        }
        double x = inertia(cold);
        state[0] = rho(cold);
        state[4] = state[0] * StrictMath.exp(-cold);
        double z = (state[0] / d) * (state[0] / d);
        for (int axis = 0; axis < 3; axis++) {
            state[1 + axis] = (conserved[1 + axis] + s * conserved[5 + axis] / x) / ((x + b2) * Math.sqrt(z));
            state[5 + axis] = conserved[5 + axis];
        }
        conserved[4] = x - state[4] + b2 - (b2 * z + (s / x) * (s / x)) / 2;
    }

    private double z(double x) {
        return 1 - (m2 + (s / x) * (s / x) * (2 * x + b2)) / ((x + b2) * (x + b2));
    }

    private double negativeEntropy(double lnRho, double lnBeta) {
        return gas.negativeEntropy(Real.of(lnRho), Real.of(lnBeta), Real.of(StrictMath.exp(lnBeta)))
                .constant();
    }

    private double rho(double lnBeta) {
        return StrictMath.exp(negativeEntropy - negativeEntropy(0, lnBeta));
    }

    /** x = wW² = D² h/ρ */
    private double inertia(double lnBeta) {
        return d * gas.enthalpy(Real.ONE, Real.of(StrictMath.exp(-lnBeta))).constant() * (d / rho(lnBeta));
    }

    private static double dot(double[] values, int a, int b) {
        return values[a] * values[b] + values[a + 1] * values[b + 1] + values[a + 2] * values[b + 2];
    }
}
