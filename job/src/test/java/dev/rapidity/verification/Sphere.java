package dev.rapidity.verification;

import dev.rapidity.Solution;
import dev.rapidity.sampling.Places;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The spherical shock tube in one dimension, by a method that shares nothing with the product: finite volumes in r,
 * minmod slopes, the HLL flux and Heun's steps.
 */
public final class Sphere {
    private static final double GAMMA = 5.0 / 3;

    private final int cells;
    private final double width;

    /** (ρ, v, p) of each cell. */
    private final double[][] states;

    /** Solves to t = 0.4 on 0 ≤ r ≤ 1. */
    public Sphere(int cells) {
        this.cells = cells;
        width = 1.0 / cells;
        states = IntStream.range(0, cells)
                .mapToObj(i -> 2 * i < cells ? new double[] {10, 0, 40.0 / 3} : new double[] {1, 0, 1e-2})
                .toArray(double[][]::new);
        double[][] values = Stream.of(states).map(Sphere::conserved).toArray(double[][]::new);
        for (int step = 0; step < cells; step++) {
            values = euler(euler(values, values, 1), values, 0.5);
        }
    }

    /** The mean of |ρ − ours| along the diagonal, out to r = 1, over our mean. */
    public double error(Solution run) {
        int dimensions = run.subject.grid().dimensions();
        Places diagonal = Places.of(IntStream.range(0, cells)
                .mapToObj(i -> DoubleStream.generate(() -> (i + 0.5) * width / Math.sqrt(dimensions))
                        .limit(dimensions)
                        .toArray())
                .toList());
        return Reference.relativeDistance(
                run.densityAt(diagonal),
                Stream.of(states).mapToDouble(state -> state[0]).toArray());
    }

    /** (1 − weight) start + weight (now + Δt rate), whose states it also recovers. */
    private double[][] euler(double[][] now, double[][] start, double weight) {
        double[][] fluxes = IntStream.rangeClosed(0, cells)
                .mapToObj(face -> hll(edge(face - 1, 0.5), edge(face, -0.5)))
                .toArray(double[][]::new);
        double[][] next = new double[cells][3];
        for (int i = 0; i < cells; i++) {
            double inner = (double) i * i;
            double outer = (i + 1.0) * (i + 1);
            double volume = width * (outer * (i + 1) - inner * i) / 3;
            for (int c = 0; c < 3; c++) {
                double rate = (inner * fluxes[i][c]
                                - outer * fluxes[i + 1][c]
                                + (c == 1 ? states[i][2] * (outer - inner) : 0))
                        / volume;
                next[i][c] = (1 - weight) * start[i][c] + weight * (now[i][c] + 0.4 * width * rate);
            }
            states[i] = recover(next[i], states[i][2]);
        }
        return next;
    }

    private double[] state(int i) {
        return i < 0
                ? new double[] {states[-1 - i][0], -states[-1 - i][1], states[-1 - i][2]}
                : states[Math.min(i, cells - 1)];
    }

    private double[] edge(int i, double offset) {
        double[] edge = state(i).clone();
        for (int c = 0; c < 3; c++) {
            double left = edge[c] - state(i - 1)[c];
            double right = state(i + 1)[c] - edge[c];
            if (left * right > 0) edge[c] += offset * (Math.abs(left) < Math.abs(right) ? left : right);
        }
        return edge;
    }

    private static double[] conserved(double[] s) {
        double inertia = (s[0] + GAMMA / (GAMMA - 1) * s[2]) / (1 - s[1] * s[1]);
        return new double[] {s[0] / Math.sqrt(1 - s[1] * s[1]), inertia * s[1], inertia - s[2]};
    }

    private static double speed(double[] s, int sign) {
        double sound = sign * Math.sqrt(GAMMA * s[2] / (s[0] + GAMMA / (GAMMA - 1) * s[2]));
        return (s[1] + sound) / (1 + s[1] * sound);
    }

    private static double[] hll(double[] left, double[] right) {
        double slow = Math.min(0, Math.min(speed(left, -1), speed(right, -1)));
        double fast = Math.max(0, Math.max(speed(left, 1), speed(right, 1)));
        double[] a = conserved(left);
        double[] b = conserved(right);
        double[] fa = {a[0] * left[1], a[1] * left[1] + left[2], a[1]};
        double[] fb = {b[0] * right[1], b[1] * right[1] + right[2], b[1]};
        return IntStream.range(0, 3)
                .mapToDouble(c -> (fast * fa[c] - slow * fb[c] + slow * fast * (b[c] - a[c])) / (fast - slow))
                .toArray();
    }

    /** Newton's method on the pressure, with the slope v²c² − 1. */
    private static double[] recover(double[] u, double guess) {
        double p = guess;
        while (true) {
            double v = u[1] / (u[2] + p);
            double rho = u[0] * Math.sqrt(1 - v * v);
            double enthalpy = (u[2] + p) * (1 - v * v);
            double change = ((GAMMA - 1) * (enthalpy - rho - p) - p) / (1 - v * v * GAMMA * p / enthalpy);
            p += change;
            if (!(Math.abs(change) > 1e-11 * p)) return new double[] {rho, v, p};
        }
    }
}
