package dev.rapidity.verification;

import dev.rapidity.Solution;
import java.util.List;
import java.util.stream.IntStream;

/** A stretch of a one-dimensional case on which a field has a known exact value. */
public record Plateau(String name, String field, double from, double to, double exact) {
    /** Each lies well within its waves, whose speeds are known too. */
    public static final List<Plateau> ALL = List.of(
            new Plateau("marti-muller-1", "p", 0.6, 0.81, 1.447944107),
            new Plateau("marti-muller-1", "vx", 0.6, 0.81, 0.7140208333),
            new Plateau("marti-muller-1", "rho", 0.6, 0.76, 2.639294402),
            new Plateau("marti-muller-1", "rho", 0.803, 0.817, 5.070782342),
            new Plateau("marti-muller-2", "p", 0.79, 0.87, 18.59707868),
            new Plateau("marti-muller-2", "vx", 0.79, 0.87, 0.9604096112),
            new Plateau("marti-muller-2", "rho", 0.79, 0.86, 0.09155178939),
            new Plateau("wall-heating", "rho", 0.55, 0.93, 897.43),
            new Plateau("wall-heating", "rho", 0, 0.47, 1),
            new Plateau("slow-tube", "p", 0.47, 0.6, newtonianPressure()),
            new Plateau("slow-tube", "vx", 0.47, 0.6, behindShock(newtonianPressure())),
            new Plateau("balsara-4", "rho", 0.58, 0.75, 51.7461),
            new Plateau("balsara-4", "rho", 0.52, 0.545, 61.4745),
            new Plateau("balsara-4", "rho", 0.8, 1, 1));

    /** The slow tube's p* in Newton's physics: the velocities behind its shock and its rarefaction agree. */
    private static double newtonianPressure() {
        double low = 1e-10;
        double high = 1e-5;
        for (int n = 0; n < 100; n++) {
            double p = (low + high) / 2;
            if (behindShock(p) > 3 * Math.sqrt(5e-5 / 3) * (1 - Math.pow(p / 1e-5, 0.2))) {
                high = p;
            } else {
                low = p;
            }
        }
        return low;
    }

    private static double behindShock(double p) {
        return (p - 1e-10) * Math.sqrt(0.75 / (p + 1e-10 / 4));
    }

    /** The mean of |value/exact − 1| over the points on it, in which noise does not cancel. */
    public double error(Solution run) {
        double[] x = run.column("x");
        double[] values = run.column(field);
        return IntStream.range(0, x.length)
                .filter(n -> from <= x[n] && x[n] <= to)
                .mapToDouble(n -> Math.abs(values[n] / exact - 1))
                .average()
                .orElseThrow();
    }
}
