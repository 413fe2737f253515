package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.sampling.Places;
import dev.rapidity.store.Domain;
import dev.rapidity.verification.Reference;
import dev.rapidity.verification.Sphere;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Errors for CPU time. */
public final class Efficiency {
    /** What a case gets that sets nothing, in place of the paper's options; and no snapshot on the way. */
    private static final List<String> DEFAULTS =
            List.of("scheme.weno=z2", "scheme.dissipation=wavewise", "output.every=1000");

    /** Our Courant number bounds the sum over the axes, so in 2D this is the step that other codes take at 0.4. */
    private static final String LONG_STEPS = " time.cfl=0.8";

    /** A mesh that follows the flow closely. */
    private static final String KEEN = " mesh.filter_passes=1 mesh.iterations=20";

    /** Of static meshes. Each has the cases' jumps between two points: a jump on a point starts half a cell off. */
    private static final List<Integer> SIZES = List.of(46, 64, 90, 140, 196, 280, 392, 560);

    private Efficiency() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (Table.wanted("peers", arguments)) {
            Table.head("Case", "Peer's error", "Settings", "Points, error, s", "Whole command, s");
            // The errors are those of Athena++ and PLUTO in docs/performance.md.
            reach("vortex-2d", "mesh.motion=static time.max_dt=1", "", 1.35e-5);
            reach("blast-2d", "mesh.alpha=800", KEEN, 0.0669, 0.0381);
            reach("riemann-2d-1", "mesh.alpha=20", "", 0.166, 0.113);
            reach("riemann-2d-2", "mesh.alpha=20", "", 0.00870, 0.00445);
            reach("riemann-2d-3", "mesh.alpha=20", "", 0.0773, 0.0420);
        }
        if (Table.wanted("mesh", arguments)) {
            Table.head("Case", "Settings", "Adaptive", "Static", "Time at equal error", "es2, adaptive");
            mesh("riemann-2d-1", 100, "mesh.alpha=100" + KEEN + LONG_STEPS, against("riemann-2d-1", 800));
            mesh("riemann-2d-2", 100, "mesh.alpha=100" + KEEN + LONG_STEPS, against("riemann-2d-2", 800));
            mesh("riemann-2d-3", 100, "mesh.alpha=20" + LONG_STEPS, against("riemann-2d-3", 800));
            mesh("blast-2d", 100, "mesh.alpha=800" + KEEN + LONG_STEPS, against("blast-2d", 800));
            mesh("shock-cloud-2d", 84, "mesh.alpha=100" + KEEN + LONG_STEPS, against("shock-cloud-2d", 700));
            mesh("riemann-3d", 24, "mesh.alpha=800 time.cfl=0.9", new Sphere(2000)::error);
        }
        Table.exit();
    }

    /** Refines by even sizes until each error is reached, against the exact solution or the cuts in data/reference. */
    private static void reach(String name, String mesh, String tuning, double... goals)
            throws IOException, InterruptedException {
        ToDoubleFunction<Solution> error =
                run -> run.subject.exact() ? run.errors.get("rho").l1() : Reference.error(name, run);
        for (String own : List.of(mesh, mesh + tuning + LONG_STEPS)) {
            int points = 64;
            for (double goal : goals) {
                while (error.applyAsDouble(Solution.of(Cases.shipped(name, settings(name, points, own)))) > goal) {
                    points += points / 40 * 2;
                }
                String[] settings = settings(name, points, own);
                Table.row(
                        "`%s` | %.3g | %s | %s | %.1f",
                        name, goal, own, Cost.of(name, error, settings), wholeCommand(name, settings));
            }
        }
    }

    /** The wall time of the launcher, with Spark's start, the JIT and all files. */
    private static double wholeCommand(String name, String[] settings) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("./rapidity", "run", Cases.file(name), "--threads=1", "--out=out/efficiency", "--overwrite"));
        Stream.of(settings).forEach(setting -> command.add("--set=" + setting));
        ProcessBuilder launcher = new ProcessBuilder(command)
                .directory(Cases.ROOT.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD);
        double shortest = Double.MAX_VALUE;
        // The first run may also build the launcher's archive of classes.
        for (int run = 0; run < 2; run++) {
            long began = System.nanoTime();
            Table.check(launcher.start().waitFor() == 0, command + " runs");
            shortest = Math.min(shortest, (System.nanoTime() - began) * 1e-9);
        }
        return shortest;
    }

    /** Refines a static mesh until two sizes bracket the adaptive run's error, and reads the time between them. */
    private static void mesh(String name, int points, String own, ToDoubleFunction<Solution> error) {
        Cost adaptive = Cost.of(name, error, settings(name, points, own));
        Iterator<Cost> finer = SIZES.stream()
                .filter(size -> size > points)
                .map(size -> Cost.of(name, error, settings(name, size, own + " mesh.motion=static")))
                .iterator();
        Cost coarse = finer.next();
        Cost fine = finer.next();
        while (fine.error() > adaptive.error()) {
            coarse = fine;
            fine = finer.next();
        }
        Table.check(coarse.error() > adaptive.error(), name + " lies between two static meshes");
        double power = Math.log(fine.seconds() / coarse.seconds()) / Math.log(fine.error() / coarse.error());
        double staticSeconds = fine.seconds() * Math.pow(adaptive.error() / fine.error(), power);
        Table.row(
                "`%s` | %s | %s | %s; %s | %.0f%% | %s",
                name,
                own,
                adaptive,
                coarse,
                fine,
                100 * adaptive.seconds() / staticSeconds,
                Cost.of(name, error, settings(name, points * 5 / 4, own + " scheme.name=es2")));
    }

    /** The mean of |ln ρ − that of a fine static run| over the whole box. */
    private static ToDoubleFunction<Solution> against(String name, int points) {
        Solution fine = Solution.of(Cases.shipped(name, settings(name, points, "mesh.motion=static" + LONG_STEPS)));
        Places places = Places.uniform(Domain.of(fine.subject.method().boundaries(), Corners.AT_REST));
        double[] expected = Arrays.stream(fine.column("rho")).map(Math::log).toArray();
        return run -> Reference.meanDistance(
                Arrays.stream(run.densityAt(places)).map(Math::log).toArray(), expected);
    }

    private static String[] settings(String name, int points, String own) {
        return Cases.with(DEFAULTS, (Cases.points(name, points).replace(" ", "") + " " + own).split(" ", -1));
    }
}
