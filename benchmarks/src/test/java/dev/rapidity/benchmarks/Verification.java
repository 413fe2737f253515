package dev.rapidity.benchmarks;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.cases.Case;
import dev.rapidity.kernels.scheme.GuardReport;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.plot.FinalPicture;
import dev.rapidity.verification.Plateau;
import dev.rapidity.verification.Reference;
import dev.rapidity.verification.Sphere;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The full study behind docs/verification.md. Its pictures go to out/verification. */
public final class Verification {
    private static final List<String> MOTIONS = List.of("static", "adaptive");

    /** The points along x of the 3D cases that take hours at the paper's size. */
    private static final Map<String, Integer> SMALLER =
            Map.of("riemann-3d", 50, "shock-bubble-3d", 65, "shock-cloud-3d", 35);

    private Verification() {}

    public static void main(String[] arguments) throws IOException {
        if (Table.wanted("orders", arguments)) orders();
        List<String> named = Stream.of(arguments)
                .filter(word -> Files.exists(Path.of(Cases.file(word))))
                .toList();
        if (Table.wanted("shocks", arguments)) shocks(named);
        if (Table.wanted("fields", arguments)) Magnetism.study();
        if (Table.wanted("cases", arguments)) cases(named);
        Table.exit();
    }

    private static void orders() {
        Table.head("Case", "Scheme", "Mesh", "Points along x", "L1 errors", "Orders");
        List<Integer> plane = List.of(40, 80, 160);
        vortex("vortex-2d", "es5", "static", 3.7e-4, 2.3e-5, 1.1e-6);
        vortex("vortex-2d", "es5", "adaptive", 1.2e-4, 1.1e-5, 7.4e-7);
        vortex("vortex-2d-ec", "ec6", "prescribed", 9.5e-5, 2.2e-6, 4.3e-8);
        vortex("vortex-2d", "es2", "static", 2.6e-3, 9.2e-4, 2.6e-4);
        for (String scheme : List.of("es3", "ec2", "ec4")) order("vortex-2d", scheme, "static", plane, "time.end=1");
        order("alfven-wave", "es5", "static", List.of(32, 64, 128));
        order("alfven-wave", "es3", "static", List.of(128, 256, 512));
        order("vortex-3d", "es5", "adaptive", List.of(20, 40, 60));
        order("vortex-3d", "es5", "static", List.of(40, 80, 120), "scheme.weno=z2");
        order("vortex-3d-ec", "ec6", "prescribed", List.of(20, 40, 60));

        Table.head("Vortex at 80², to t = 4", "Change of the total entropy", "Greatest rise in a step");
        for (String name : List.of("vortex-2d-ec", "vortex-2d")) {
            double[] entropy = Solution.of(Cases.shipped(name)).history(Measure.ENTROPY);
            double rise = IntStream.range(1, entropy.length)
                    .mapToDouble(n -> entropy[n] - entropy[n - 1])
                    .max()
                    .orElseThrow();
            Table.row("`%s` | %.1e | %.1e", name, entropy[entropy.length - 1] - entropy[0], rise);
            Table.check(
                    name.endsWith("ec") ? Math.abs(entropy[entropy.length - 1] - entropy[0]) < 1e-6 : rise < 0,
                    "the entropy of " + name);
        }
    }

    /** Against the errors of an independent scalar implementation. */
    private static void vortex(String name, String scheme, String motion, double... expected) {
        double[] errors = order(name, scheme, motion, List.of(40, 80, 160), "time.end=1");
        Table.check(
                IntStream.range(0, 3).allMatch(n -> errors[n] < 1.3 * expected[n]),
                "within 1.3 times " + Arrays.toString(expected));
    }

    private static double[] order(String name, String scheme, String motion, List<Integer> sizes, String... more) {
        double[] errors = sizes.stream()
                .map(points -> Cases.shipped(
                        name,
                        Cases.with(
                                List.of(more),
                                "scheme.name=" + scheme,
                                "mesh.motion=" + motion,
                                Cases.points(name, points))))
                .mapToDouble(subject -> Solution.of(subject)
                        .errors
                        .get(name.startsWith("alfven") ? "by" : "rho")
                        .l1())
                .toArray();
        DoubleStream orders = IntStream.range(1, errors.length)
                .mapToDouble(
                        n -> Math.log(errors[n - 1] / errors[n]) / Math.log((double) sizes.get(n) / sizes.get(n - 1)));
        Table.row(
                "`%s` | %s | %s | %s | %s | %s",
                name,
                scheme,
                motion,
                joined("%.0f", sizes.stream().mapToDouble(n -> n)),
                joined("%.1e", Arrays.stream(errors)),
                joined("%.1f", orders));
        return errors;
    }

    private static String joined(String format, DoubleStream values) {
        return values.mapToObj(value -> String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining(", "));
    }

    private static void shocks(List<String> chosen) {
        Table.head("Case", "Points", "Plateau", "Exact", "Error, static", "Error, adaptive");
        Plateau.ALL.stream()
                .collect(Collectors.groupingBy(Plateau::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, plateaus) -> {
                    List<Solution> runs = MOTIONS.stream()
                            .map(motion -> Solution.of(Cases.shipped(name, "mesh.motion=" + motion)))
                            .toList();
                    for (Plateau plateau : plateaus) {
                        Table.row(
                                "`%s` | %d | %s from %s to %s | %.6g | %.1e | %.1e",
                                name,
                                runs.get(0).subject.points(),
                                plateau.field(),
                                plateau.from(),
                                plateau.to(),
                                plateau.exact(),
                                plateau.error(runs.get(0)),
                                plateau.error(runs.get(1)));
                        Table.check(runs.stream().allMatch(run -> plateau.error(run) < 0.03), "within 3%");
                    }
                });
        Sphere radial = new Sphere(4000);
        Table.head("Case", "Points along x", "Error, static", "Error, adaptive", "Steps, static", "Steps, adaptive");
        for (String name : List.of(
                "balsara-1",
                "balsara-2",
                "balsara-3",
                "riemann-2d-1",
                "riemann-2d-2",
                "riemann-2d-3",
                "blast-2d",
                "riemann-3d")) {
            if (!chosen.isEmpty() && !chosen.contains(name)) continue;
            List<Solution> runs = MOTIONS.stream()
                    .map(motion -> Solution.of(sized(name, "mesh.motion=" + motion)))
                    .toList();
            double[] errors = runs.stream()
                    .mapToDouble(run -> name.endsWith("3d") ? radial.error(run) : Reference.error(name, run))
                    .toArray();
            Table.row(
                    "`%s` | %d | %.4f | %.4f | %d | %d",
                    name,
                    runs.get(0).subject.grid().points(0),
                    errors[0],
                    errors[1],
                    runs.get(0).clock.step(),
                    runs.get(1).clock.step());
            Table.check(errors[1] < 1.1 * errors[0], "the adaptive mesh does no harm");
            if (!name.startsWith("balsara")) draw(name, runs.get(1));
        }
    }

    private static Case sized(String name, String... overrides) {
        return Cases.shipped(
                name,
                SMALLER.containsKey(name)
                        ? Cases.with(List.of(overrides), Cases.points(name, SMALLER.get(name)))
                        : overrides);
    }

    /** Those that the other parts do not run to their ends. The solver itself refuses a mesh that folds. */
    private static void cases(List<String> chosen) {
        Table.head(
                "Case",
                "Points along x",
                "Steps",
                "Blended",
                "Corrected",
                "Repaired",
                "Energy added",
                "Rejected",
                "div_b",
                "Volume drift");
        for (String name : !chosen.isEmpty()
                ? chosen
                : List.of(
                        "free-stream-3d",
                        "shock-cloud-2d",
                        "strong-blast-2d",
                        "jet-2d",
                        "kelvin-helmholtz-2d",
                        "orszag-tang-2d",
                        "jet-axisymmetric",
                        "collapsar",
                        "afterglow",
                        "field-loop",
                        "jet-magnetised",
                        "wind-nebula",
                        "kink-3d",
                        "shock-bubble-3d",
                        "shock-cloud-3d")) {
            Solution run = Solution.of(sized(name));
            GuardReport guard = run.clock.guard();
            int last = (int) run.clock.step();
            Table.row(
                    "`%s` | %d | %d | %d | %d | %d | %.0e | %d | %.0e | %.2f",
                    name,
                    run.subject.grid().points(0),
                    last,
                    guard.blended(),
                    guard.corrected(),
                    guard.repaired(),
                    guard.energyAdded() / run.history(Measure.ENERGY)[last],
                    run.clock.rejected(),
                    run.history(Measure.DIVERGENCE)[last]
                            / Math.max(Double.MIN_NORMAL, run.history(Measure.FIELD)[last]),
                    run.clock.volumeDrift());
            Table.check(
                    run.errors.values().stream().allMatch(norms -> norms.linf() < 1e-12),
                    "the free stream stays uniform");
            Table.check(run.doubts().isEmpty(), "no warning: " + run.doubts());
            draw(name, run);
        }
    }

    private static void draw(String name, Solution run) {
        Path folder = Cases.ROOT.resolve("out/verification/" + name);
        try {
            run.store(folder);
            FinalPicture.write(
                    Cases.STORAGE.hadoop(),
                    Cases.STORAGE.path(folder.toString()),
                    run.subject.columns().moving());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
