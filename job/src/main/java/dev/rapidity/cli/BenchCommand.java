package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Settings;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Trial;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Measure this machine's rates, the vector kernels beside the scalar ones.",
        footer = "  rapidity bench --seconds 2")
final class BenchCommand extends Action {
    /** Rates are taken in short turns, and the best counts: other load only ever slows one down. */
    private static final int TURNS = 15;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "The time for each rate, after warming up. Default: 1.5.")
    double seconds = 1.5;

    /** What a case has besides the waves. */
    private record Part(String name, Geometry geometry, String toml) {}

    private static final Part PLAIN = new Part("plain", Geometry.CARTESIAN, "");
    private static final List<Part> PARTS = List.of(
            new Part("cylindrical", Geometry.CYLINDRICAL, ""),
            new Part("spherical", Geometry.SPHERICAL, ""),
            new Part("taub-mathews", Geometry.CARTESIAN, "physics.gas = 'taub-mathews'"),
            new Part("ryu", Geometry.CARTESIAN, "physics.gas = 'ryu'"),
            new Part("stretched", Geometry.CARTESIAN, "domain.spacing = ['log', 'log']"),
            new Part("source", Geometry.CARTESIAN, "source = { fx = '-0.1*rho*vx', heat = '1 - p' }"),
            new Part("cleaning", Geometry.CARTESIAN, ""),
            new Part("tracer", Geometry.CARTESIAN, "tracers.dye = 'sin(2*pi*x)'"));

    /** One figure of the table. */
    private static final class Meter {
        private final Case subject;
        private final Trial trial;
        private double rate;

        Meter(Case subject, Kernels kernels, int threads) {
            this.subject = subject;
            trial = new Trial(subject, kernels, threads);
        }

        void turn(double seconds) {
            Clock before = trial.solver().clock();
            do {
                trial.step();
            } while (trial.solver().clock().seconds() - before.seconds() < seconds);
            Clock after = trial.solver().clock();
            double stages = 3e-6 * subject.points() * (after.step() - before.step());
            rate = Math.max(rate, stages / (after.seconds() - before.seconds()));
        }
    }

    @Override
    public Integer call() {
        if (!(seconds > 0 && seconds <= 600)) throw new BadInputException("--seconds must be above 0, up to 600.");
        int cores = Runtime.getRuntime().availableProcessors();
        print(
                "Millions of point-stages a second: es5, guard on, no cleaning, Java %s. One thread, a static",
                Runtime.version().feature());
        print("mesh and vector kernels unless named. The brackets give the ratio to `vector`.");
        print("%-17s %7s %14s %14s %14s %14s", "", "vector", "scalar", cores + " threads", "10x points", "adaptive");
        row("RHD 2D, 200^2", "rhd", 2, 200, cores);
        row("RMHD 2D, 150^2", "rmhd", 2, 150, cores);
        row("RHD 3D, 48^3", "rhd", 3, 48, cores);
        row("RMHD 3D, 48^3", "rmhd", 3, 48, cores);
        print("");
        print("The cost of a step with one more part, over that of the plain case.");
        print(
                "%-17s%s",
                "",
                PARTS.stream()
                        .map(part -> String.format(Locale.ROOT, " %12s", part.name))
                        .collect(Collectors.joining()));
        costs("RHD 2D, 200^2", "rhd", 200);
        costs("RMHD 2D, 150^2", "rmhd", 150);
        return 0;
    }

    private void costs(String name, String equations, int points) {
        List<Meter> meters = Stream.concat(Stream.of(PLAIN), PARTS.stream())
                .map(part -> new Meter(waves(equations, 2, points, part), Kernels.VECTOR, 1))
                .toList();
        measure(meters);
        print(
                "%-17s%s",
                name,
                meters.stream()
                        .skip(1)
                        .map(meter -> String.format(Locale.ROOT, " %12.2f", meters.get(0).rate / meter.rate))
                        .collect(Collectors.joining()));
    }

    private void measure(List<Meter> meters) {
        meters.forEach(meter -> meter.trial.warmUp());
        for (int turn = 0; turn < TURNS; turn++) meters.forEach(meter -> meter.turn(seconds / TURNS));
        meters.forEach(meter -> meter.trial.close());
    }

    private void row(String name, String equations, int dimensions, int points, int cores) {
        Case small = waves(equations, dimensions, points, PLAIN);
        List<Meter> meters = List.of(
                new Meter(small, Kernels.VECTOR, 1),
                new Meter(small, Kernels.SCALAR, 1),
                new Meter(small, Kernels.VECTOR, cores),
                new Meter(
                        waves(equations, dimensions, (int) Math.round(points * Math.pow(10, 1.0 / dimensions)), PLAIN),
                        Kernels.VECTOR,
                        1),
                new Meter(
                        waves(
                                equations,
                                dimensions,
                                points,
                                new Part("adaptive", Geometry.CARTESIAN, "mesh.motion = 'adaptive'")),
                        Kernels.VECTOR,
                        1));
        measure(meters);
        double vector = meters.get(0).rate;
        String others = meters.stream()
                .skip(1)
                .map(meter -> String.format(Locale.ROOT, " %7.2f (%4.2f)", meter.rate, meter.rate / vector))
                .collect(Collectors.joining());
        print("%-17s %7.2f%s", name, vector, others);
    }

    /** Waves that steepen into shocks and never come to rest, so that every point takes its full work. */
    private static Case waves(String equations, int dimensions, int points, Part part) {
        String toml = """
 physics.equations = "%s"
 domain.geometry = "%s"
                domain.lower = %s
                domain.upper = %s
                domain.points = %s
 boundary = { X = "FACES", Y = "FACES" }
 time.end = 1e6
                scheme.cleaning = %s
 %s
 [initial]
 rho = "1 + 0.5*sin(2*pi*(X + Y + Z))"
 p = 1
 vX = "-0.4*sin(2*pi*Y)"
 vY = "0.4*sin(2*pi*X)"
 """.formatted(
                                equations,
                                part.geometry,
                                Collections.nCopies(dimensions, 1),
                                Collections.nCopies(dimensions, 2),
                                Collections.nCopies(dimensions, points),
                                part.name.equals("cleaning"),
                                part.toml)
                + (equations.equals("rmhd") ? "bX = '-0.5*sin(2*pi*Y)'\nbY = '0.5*sin(4*pi*X)'" : "");
        List<String> axes = part.geometry.axes();
        String faces = part.geometry.isCurved() || part.toml.contains("spacing") ? "equator" : "periodic";
        return Case.of(Settings.parse(
                "bench",
                toml.replace("FACES", faces)
                        .replaceAll("X\\b", axes.get(0))
                        .replaceAll("Y\\b", axes.get(1))
                        .replaceAll("Z\\b", axes.get(2))));
    }
}
