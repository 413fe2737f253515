package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.sampling.Places;
import dev.rapidity.store.Domain;
import dev.rapidity.verification.Reference;
import dev.rapidity.verification.Sphere;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Errors for CPU time, with no key tuned. */
public final class Efficiency {
    private static final Path FOLDER = Cases.ROOT.resolve("out/efficiency");

    /** The keys by which a shipped case asks for the paper's method. */
    private static final String TUNED = "(?m)^(weno|dissipation|cleaning|alpha|iterations|cfl|max_dt|every) = .*";

    private static final String STATIC = "mesh.motion=static";

    /** Nothing is skipped under a source, and this one is zero. */
    private static final String UNSKIPPED = "source.heat=min(rho,0)";

    /** Of static meshes. Each has the cases' jumps between two points: a jump on a point starts half a cell off. */
    private static final List<Integer> SIZES = List.of(46, 64, 90, 140, 196, 280, 392, 560);

    private Efficiency() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (Table.wanted("peers", arguments)) {
            Table.head("Case", "Peer's error", "Points, error, s", "Whole command, s");
            // The errors are those of Athena++ and PLUTO in docs/performance.md.
            reach("vortex-2d", STATIC, 1.35e-5);
            reach("blast-2d", "mesh.motion=adaptive", 0.0669, 0.0381);
            reach("riemann-2d-1", "mesh.motion=adaptive", 0.166, 0.113);
            reach("riemann-2d-2", "mesh.motion=adaptive", 0.00870, 0.00445);
            reach("riemann-2d-3", "mesh.motion=adaptive", 0.0773, 0.0420);
        }
        if (Table.wanted("mesh", arguments)) {
            Table.head("Case", "Adaptive", "Static", "Time at equal error", "If the static run skips", "es2, adaptive");
            for (String name : List.of("riemann-2d-1", "riemann-2d-2", "riemann-2d-3", "blast-2d"))
                mesh(name, 100, against(name, 800));
            mesh("shock-cloud-2d", 84, against("shock-cloud-2d", 700));
            mesh("riemann-3d", 24, new Sphere(2000)::error);
        }
        Table.exit();
    }

    /** Refines by even sizes until each error is reached, against the exact solution or the cuts in data/reference. */
    private static void reach(String name, String motion, double... goals) throws IOException, InterruptedException {
        ToDoubleFunction<Solution> error =
                run -> run.subject.exact() ? run.errors.get("rho").l1() : Reference.error(name, run);
        int points = 44;
        for (double goal : goals) {
            while (error.applyAsDouble(Solution.of(untuned(name, points, motion))) > goal) points += points / 40 * 2;
            Case subject = untuned(name, points, motion);
            Table.row("`%s` | %.3g | %s | %.1f", name, goal, Cost.of(subject, error), wholeCommand(subject));
        }
    }

    /** The wall time of the launcher, with Spark's start, the JIT and all files. */
    private static double wholeCommand(Case subject) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createDirectories(FOLDER).resolve("case.toml"), subject.toml());
        List<String> command = List.of(
                "./rapidity", "run", file.toString(), "--threads=1", "--out=" + FOLDER.resolve("run"), "--overwrite");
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
    private static void mesh(String name, int points, ToDoubleFunction<Solution> error) {
        Cost adaptive = Cost.of(untuned(name, points), error);
        Iterator<Cost> finer = SIZES.stream()
                .filter(size -> size > points)
                .map(size -> Cost.of(untuned(name, size, STATIC, UNSKIPPED), error))
                .iterator();
        Cost coarse = finer.next();
        Cost fine = finer.next();
        while (fine.error() > adaptive.error()) {
            coarse = fine;
            fine = finer.next();
        }
        Table.check(coarse.error() > adaptive.error(), name + " lies between two static meshes");
        Table.row(
                "`%s` | %s | %s; %s | %.0f%% | %.0f%% | %s",
                name,
                adaptive,
                coarse,
                fine,
                share(adaptive, coarse, fine),
                share(
                        adaptive,
                        Cost.of(untuned(name, coarse.points(), STATIC), error),
                        Cost.of(untuned(name, fine.points(), STATIC), error)),
                Cost.of(untuned(name, points * 5 / 4, "scheme.name=es2"), error));
    }

    /** A run's time in per cent of that on the power law through two others, at its error. */
    private static double share(Cost run, Cost coarse, Cost fine) {
        double power = Math.log(fine.seconds() / coarse.seconds()) / Math.log(fine.error() / coarse.error());
        return 100 * run.seconds() / (fine.seconds() * Math.pow(run.error() / fine.error(), power));
    }

    /** The mean of |ln ρ − that of a fine static run| over the whole box. */
    private static ToDoubleFunction<Solution> against(String name, int points) {
        Solution fine = Solution.of(untuned(name, points, STATIC));
        Places places = Places.uniform(Domain.of(fine.subject.method().boundaries(), Corners.AT_REST));
        double[] expected = Arrays.stream(fine.column("rho")).map(Math::log).toArray();
        return run -> Reference.meanDistance(
                Arrays.stream(run.densityAt(places)).map(Math::log).toArray(), expected);
    }

    private static Case untuned(String name, int points, String... more) {
        try {
            return Cases.of(
                    Files.readString(Path.of(Cases.file(name))).replaceAll(TUNED, ""),
                    Cases.with(List.of(more), Cases.points(name, points)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
