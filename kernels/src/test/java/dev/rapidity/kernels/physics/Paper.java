package dev.rapidity.kernels.physics;

import java.util.Random;

/**
 * The continuous equations in plain doubles, as Duan and Tang state them in sections 1 and 2, for a state (ρ, u, p, B).
 * It shares nothing with the kernels.
 */
public final class Paper {
    private final GasKind gas;
    private final double gamma;
    private final double rho;
    private final double p;
    private final double lorentz;
    private final double[] v = new double[3];
    private final double[] field = new double[3];
    private final double vb;
    private final double b2;

    public Paper(double gamma, double[] state) {
        this(GasKind.IDEAL, gamma, state);
    }

    public Paper(GasKind gas, double gamma, double[] state) {
        this.gas = gas;
        this.gamma = gamma;
        rho = state[0];
        p = state[4];
        lorentz = Math.sqrt(1 + state[1] * state[1] + state[2] * state[2] + state[3] * state[3]);
        for (int j = 0; j < 3; j++) {
            v[j] = state[1 + j] / lorentz;
            field[j] = state[5 + j];
        }
        vb = dot(v, field);
        b2 = dot(field, field) / (lorentz * lorentz) + vb * vb;
    }

    /** ρ and p/ρ within so many decades of 1, |u| up to {@code speed}, and B²/ρ up to {@code magnetisation}. */
    public static double[] randomState(Random random, double decades, double speed, double magnetisation) {
        double rho = Math.pow(10, random.nextDouble(-decades, decades));
        double[] state = {rho, 0, 0, 0, rho * Math.pow(10, random.nextDouble(-decades, decades)), 0, 0, 0};
        double u = speed * Math.pow(10, -2 * random.nextDouble());
        double b = Math.sqrt(rho * magnetisation) * Math.pow(10, -2 * random.nextDouble());
        double[] along = randomDirection(random);
        double[] field = randomDirection(random);
        for (int j = 0; j < 3; j++) {
            state[1 + j] = u * along[j];
            state[5 + j] = b * field[j];
        }
        return state;
    }

    static double[] randomDirection(Random random) {
        double[] d = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
        double length = Math.sqrt(dot(d, d));
        return new double[] {d[0] / length, d[1] / length, d[2] / length};
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int n = 0; n < a.length; n++) sum += a[n] * b[n];
        return sum;
    }

    double inertia() {
        return rho * enthalpy() * lorentz * lorentz;
    }

    /** As the gases' authors give it. */
    private double enthalpy() {
        double t = p / rho;
        return switch (gas) {
            case IDEAL -> 1 + gamma / (gamma - 1) * t;
            case TAUB_MATHEWS -> 2.5 * t + Math.sqrt(2.25 * t * t + 1);
            case RYU -> 2 * (6 * t * t + 4 * t + 1) / (3 * t + 2);
        };
    }

    /** The integral of θ ds = dh − dp/ρ. */
    double entropy() {
        double t = p / rho;
        return -Math.log(rho)
                + switch (gas) {
                    case IDEAL -> Math.log(t) / (gamma - 1);
                    case TAUB_MATHEWS -> 1.5 * Math.log(t * (enthalpy() - t));
                    case RYU -> 1.5 * Math.log(t * (3 * t + 2)) - 3 / (3 * t + 2);
                };
    }

    public double[] conserved() {
        double[] u = {rho * lorentz, 0, 0, 0, inertia() - p - b2 / 2 + dot(field, field), 0, 0, 0};
        for (int j = 0; j < 3; j++) {
            u[1 + j] = (inertia() + dot(field, field)) * v[j] - vb * field[j];
            u[5 + j] = field[j];
        }
        return u;
    }

    /** n_t U + Σ n_k F_k, with n = (n_t, n_x, n_y, n_z). */
    double[] flux(double[] n) {
        double[] u = conserved();
        double[] f = new double[8];
        for (int e = 0; e < 8; e++) f[e] = n[0] * u[e];
        for (int k = 0; k < 3; k++) {
            f[0] += n[1 + k] * u[0] * v[k];
            f[4] += n[1 + k] * u[1 + k];
            for (int j = 0; j < 3; j++) {
                f[1 + j] += n[1 + k] * (u[1 + j] * v[k] - field[k] * source()[1 + j] + (j == k ? p + b2 / 2 : 0));
                f[5 + j] += n[1 + k] * (v[k] * field[j] - field[k] * v[j]);
            }
        }
        return f;
    }

    /** Φ′ */
    double[] source() {
        double[] s = {0, 0, 0, 0, vb, v[0], v[1], v[2]};
        for (int j = 0; j < 3; j++) s[1 + j] = field[j] / (lorentz * lorentz) + v[j] * vb;
        return s;
    }

    public double[] entropyVariables() {

        double[] w = {enthalpy() * rho / p - entropy(), 0, 0, 0, -rho * lorentz / p, 0, 0, 0};
        for (int j = 0; j < 3; j++) {
            w[1 + j] = rho * lorentz * v[j] / p;
            w[5 + j] = rho * (field[j] + lorentz * lorentz * v[j] * vb) / (p * lorentz);
        }
        return w;
    }

    /** φ */
    public double potential() {
        return rho * lorentz * (1 + b2 / (2 * p));
    }

    /** n_t φ + Σ n_k ψ_k */
    double fluxPotential(double[] n) {
        return potential() * (n[0] + n[1] * v[0] + n[2] * v[1] + n[3] * v[2]);
    }

    /** Φ */
    double sourcePotential() {
        return rho * lorentz * vb / p;
    }

    /** (ln p, u, −s, B) */
    double[] logarithmic() {
        return new double[] {
            Math.log(p), lorentz * v[0], lorentz * v[1], lorentz * v[2], -entropy(), field[0], field[1], field[2]
        };
    }
}
