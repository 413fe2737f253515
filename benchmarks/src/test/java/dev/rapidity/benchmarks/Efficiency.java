package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.sampling.Places;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Trial;
import dev.rapidity.store.Domain;
import dev.rapidity.verification.Reference;
import dev.rapidity.verification.Sphere;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Errors for CPU time: one thread's stepping time, with the JIT warm. */
public final class Efficiency {
    private static final List<String> DEFAULTS =
            List.of("scheme.weno=z", "scheme.dissipation=wavewise", "output.every=1000");

    private record Result(int points, double error, double seconds) {}

    private Efficiency() {}

    public static void main(String[] arguments) {
        if (Table.wanted("peers", arguments)) peers();
        if (Table.wanted("mesh", arguments)) {
            Table.head(
                    "Case",
                    "Adaptive: points, error, s",
                    "Static: points, error, s",
                    "Time at equal error",
                    "es2, adaptive: points, error, s",
                    "es2's error at equal time");
            for (String name : List.of("riemann-2d-1", "riemann-2d-2", "riemann-2d-3")) {
                mesh(name, 20, 64, 80, 128, 300);
            }
            mesh("blast-2d", 800, 64, 100, 160, 340);
            mesh("shock-cloud-2d", 100, 56, 70, 112, 252);
            mesh("riemann-3d", 100, 24, 32, 48, 0);
        }
    }

    /** Against the exact vortex and the cuts in data/reference, as the peers are measured. */
    private static void peers() {
        Table.head("Case", "Mesh", "Points, error, s");
        Table.row(
                "`vortex-2d` | static | %s",
                series(
                        "vortex-2d",
                        run -> run.errors.get("rho").l1(),
                        List.of(64, 80),
                        "mesh.motion=static",
                        "time.max_dt=1"));
        Table.row(
                "`blast-2d` | α = 800 | %s",
                series("blast-2d", run -> Reference.error("blast-2d", run), List.of(76, 120)));
        for (String name : List.of("riemann-2d-1", "riemann-2d-2", "riemann-2d-3")) {
            Table.row(
                    "`%s` | α = 20 | %s",
                    name,
                    series(
                            name,
                            run -> Reference.error(name, run),
                            List.of(100, name.endsWith("3") ? 170 : 150),
                            "mesh.alpha=20"));
        }
    }

    private static String series(
            String name, ToDoubleFunction<Solution> error, List<Integer> sizes, String... settings) {
        return sizes.stream()
                .map(points -> shown(measure(name, error, points, settings)))
                .collect(Collectors.joining("; "));
    }

    /** Errors fall as a power of the time, which two static runs fix. The same power carries es2 to the time of es5. */
    private static void mesh(String name, int alpha, int points, int coarse, int fine, int reference) {
        ToDoubleFunction<Solution> error = reference == 0 ? new Sphere(2000)::error : against(name, reference);
        Result adaptive = measure(name, error, points, "mesh.alpha=" + alpha);
        Result low = measure(name, error, coarse, "mesh.motion=static");
        Result high = measure(name, error, fine, "mesh.motion=static");
        Result second = measure(name, error, points * 5 / 4, "mesh.alpha=" + alpha, "scheme.name=es2");
        double power = Math.log(high.error / low.error) / Math.log(high.seconds / low.seconds);
        double staticSeconds = high.seconds * Math.pow(adaptive.error / high.error, 1 / power);
        double secondError = second.error * Math.pow(adaptive.seconds / second.seconds, power);
        Table.row(
                "`%s`, α = %d | %s | %s; %s | %.0f%% | %s | × %.1f",
                name,
                alpha,
                shown(adaptive),
                shown(low),
                shown(high),
                100 * adaptive.seconds / staticSeconds,
                shown(second),
                secondError / adaptive.error);
    }

    /** The mean of |ln ρ − that of a fine static run| over the whole box. */
    private static ToDoubleFunction<Solution> against(String name, int points) {
        Solution fine = Solution.of(Cases.shipped(
                name, Cases.with(DEFAULTS, Cases.points(name, points), "mesh.motion=static", "time.cfl=0.7")));
        Places places = Places.uniform(Domain.of(fine.subject.method().boundaries()));
        double[] expected = Arrays.stream(fine.column("rho")).map(Math::log).toArray();
        return run -> Reference.meanDistance(
                Arrays.stream(run.densityAt(places)).map(Math::log).toArray(), expected);
    }

    private static Result measure(String name, ToDoubleFunction<Solution> error, int points, String... settings) {
        Case subject =
                Cases.shipped(name, Cases.with(List.of(Cases.with(DEFAULTS, settings)), Cases.points(name, points)));
        try (Trial warming = new Trial(subject, Kernels.VECTOR, 1)) {
            warming.warmUp();
        }
        // With one thread, the caller's own does all the work.
        Trial trial = new Trial(subject, Kernels.VECTOR, 1);
        long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Solution run = new Solution(subject, trial);
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) * 1e-9;
        return new Result(points, error.applyAsDouble(run), seconds);
    }

    private static String shown(Result result) {
        return String.format(Locale.ROOT, "%d, %.3g, %.2f", result.points, result.error, result.seconds);
    }
}
