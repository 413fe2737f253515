package dev.rapidity.kernels.physics;

/** The last resort for conserved values that no state has: keep D, m and B, and take the energy from an adiabat. */
public final class Repair {
    private final double gamma;
    private final double d;
    private final double m2;
    private final double s;
    private final double b2;
    private final double rhoBefore;
    private final double pBefore;

    private Repair(IdealGas gas, double[] conserved, double rhoBefore, double pBefore) {
        this.gamma = gas.gamma();
        this.d = conserved[0];
        this.m2 = dot(conserved, 1, 1);
        this.s = dot(conserved, 1, 5);
        this.b2 = dot(conserved, 5, 5);
        this.rhoBefore = rhoBefore;
        this.pBefore = pBefore;
    }

    /**
     * Sets E in {@code conserved}, and fills {@code state}, with the state on the adiabat through an earlier ρ and p.
     *
     * @param conserved (D, m, E, B), with D positive
     * @param state (ρ, u, p, B)
     */
    public static void onAdiabat(IdealGas gas, double rhoBefore, double pBefore, double[] conserved, double[] state) {
        new Repair(gas, conserved, rhoBefore, pBefore).solve(conserved, state);
    }

    private void solve(double[] conserved, double[] state) {
        // x = wW² lies above D, and below the value at which the whole inertia moves with all the momentum.
        double lower = d;
        double upper = 2 * (Math.sqrt(m2) + enthalpy(d));
        for (int n = 0; n < 100; n++) {
            double x = Math.sqrt(lower) * Math.sqrt(upper);
            double z = z(x);
            if (z > 0 && x * z > enthalpy(d * Math.sqrt(z))) upper = x;
            else lower = x;
        }
        double x = upper;
        double z = z(x);
        state[0] = d * Math.sqrt(z);
        state[4] = pressure(state[0]);
        for (int axis = 0; axis < 3; axis++) {
            state[1 + axis] = (conserved[1 + axis] + s * conserved[5 + axis] / x) / ((x + b2) * Math.sqrt(z));
            state[5 + axis] = conserved[5 + axis];
        }
        conserved[4] = x - state[4] + b2 - (b2 * z + (s / x) * (s / x)) / 2;
    }

    private double z(double x) {
        return 1 - (m2 + (s / x) * (s / x) * (2 * x + b2)) / ((x + b2) * (x + b2));
    }

    private double pressure(double rho) {
        return pBefore * StrictMath.pow(rho / rhoBefore, gamma);
    }

    private double enthalpy(double rho) {
        return rho + gamma / (gamma - 1) * pressure(rho);
    }

    private static double dot(double[] values, int a, int b) {
        return values[a] * values[b] + values[a + 1] * values[b + 1] + values[a + 2] * values[b + 2];
    }
}
