package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.kernels.scheme.Measure;
import java.util.List;

/** What div B costs in closed boxes, and the kink's growth. */
final class Magnetism {
    private Magnetism() {}

    static void study() {
        Table.head("Periodic box, 48²", "Cleaning", "Energy drift", "Momentum drift", "div_b");
        for (boolean cleaning : List.of(true, false)) {
            drifts("turbulence to t = 2", cleaning, Solution.of(Cases.turbulence("scheme.cleaning=" + cleaning)));
            drifts(
                    "`orszag-tang-2d`",
                    cleaning,
                    Solution.of(
                            Cases.shipped("orszag-tang-2d", "domain.points=[48,48]", "scheme.cleaning=" + cleaning)));
        }
        Table.head("Kink", "Alfvén times to grow by e", "Linear theory");
        double growth = 18 / Math.log(helix(42) / helix(24));
        Table.row("B0 = 0.2 | %.2f | 7.52", growth);
        Table.check(Math.abs(growth / 7.52 - 1) < 0.1, "within 10%");
    }

    private static void drifts(String name, boolean cleaning, Solution run) {
        int last = (int) run.clock.step();
        Table.row(
                "%s | %s | %.1e | %.1e | %.1e",
                name,
                cleaning ? "on" : "off",
                run.drift(Measure.ENERGY),
                Math.hypot(run.gain(Measure.MOMENTUM_X), run.gain(Measure.MOMENTUM_Y)),
                run.history(Measure.DIVERGENCE)[last] / run.history(Measure.FIELD)[last]);
    }

    /** The mode's amplitude after so many Alfvén times, in a weak field with next to no pressure. */
    private static double helix(int time) {
        Solution run = Solution.of(Cases.shipped(
                "kink-3d",
                "parameters.B0=0.2",
                "parameters.beta=0.002",
                "parameters.push=1e-4",
                "time.end=" + time + "/speed"));
        return run.history(new Measure("history_helix", true))[(int) run.clock.step()];
    }
}
