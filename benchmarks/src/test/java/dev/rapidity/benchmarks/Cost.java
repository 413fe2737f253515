package dev.rapidity.benchmarks;

import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Trial;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A run's error, and one thread's stepping time with the JIT warm. */
record Cost(int points, double error, double seconds) {
    /** Other load only ever adds time, so the shortest of some runs counts. */
    private static final int MOST_RUNS = 5;

    private static final int SECONDS_FOR_REPEATS = 4;

    static Cost of(Case subject, ToDoubleFunction<Solution> error) {
        try (Trial warming = new Trial(subject, Kernels.VECTOR, 1)) {
            warming.warmUp();
        }
        Solution best = Solution.of(subject, Kernels.VECTOR, 1);
        for (int run = 1; run < MOST_RUNS && run * best.clock.seconds() < SECONDS_FOR_REPEATS; run++) {
            Solution next = Solution.of(subject, Kernels.VECTOR, 1);
            if (next.clock.seconds() < best.clock.seconds()) best = next;
        }
        return new Cost(subject.grid().points(0), error.applyAsDouble(best), best.clock.seconds());
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d, %.3g, %.2f", points, error, seconds);
    }
}
