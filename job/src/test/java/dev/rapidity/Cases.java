package dev.rapidity;

import dev.rapidity.cases.Case;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.input.Entry;
import dev.rapidity.loading.CaseFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Cases for tests, with overrides as on the command line. */
public final class Cases {
    public static final Path ROOT = Path.of(System.getProperty("rapidity.root"));
    public static final Storage STORAGE = new Storage(new Configuration());

    /** The least that a case must say. */
    public static final String PLAIN = """
            [domain]
            lower = [0, 0]
            upper = [1, 1]
            points = [16, 16]
            [initial]
            rho = 1
            p = 1
            [time]
            end = 1
            """;

    /** Slabs of cold magnetised gas collide across the seams of a periodic box. Every layer of the guard acts. */
    public static final String VIOLENT = """
            physics.equations = "rmhd"
            domain = { lower = [0, 0], upper = [1, 1], points = [30, 26] }
            boundary = { x = "periodic", y = "periodic" }
            mesh = { motion = "adaptive", alpha = 100 }
            time = { end = 1, max_steps = 12 }
            [initial]
            rho = "10^(2*noise(1))"
            p = "10^(3*noise(2) - 3)"
            ux = "5*sign(sin(2*pi*(x + y + z)))"
            uy = "3*noise(3)"
            bx = 1
            by = 0.5
            """;

    private Cases() {}

    public static String file(String name) {
        return ROOT.resolve("data/cases/" + name + ".toml").toString();
    }

    public static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("data/cases"))) {
            return files.map(file -> file.getFileName().toString().replace(".toml", ""))
                    .sorted()
                    .toList();
        }
    }

    public static Case shipped(String name, String... overrides) {
        try {
            return read(Path.of(file(name)), overrides);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Case read(Path file, String... overrides) throws IOException {
        return Case.of(CaseFiles.read(STORAGE, STORAGE.input(file.toString()))
                .with(Stream.of(overrides).map(Entry::override).toList()));
    }

    public static Case of(String toml, String... overrides) {
        return Case.of(Settings.parse("case.toml", toml)
                .with(Stream.of(overrides).map(Entry::override).toList()));
    }

    /** A box from its corners and points, as TOML lists, that holds gas at rest until t = 1. */
    public static Case box(String geometry, String lower, String upper, String points, String... overrides) {
        return of(
                PLAIN,
                with(
                        List.of(
                                "domain.geometry=" + geometry,
                                "domain.lower=" + lower,
                                "domain.upper=" + upper,
                                "domain.points=" + points),
                        overrides));
    }

    /** Likewise a Cartesian line from 0 to 1. */
    public static Case line(int points, String... overrides) {
        return box("cartesian", "0", "1", "" + points, overrides);
    }

    /** A shipped case with so many points along x, and all others in proportion. */
    public static Case resized(String name, int first, String... overrides) throws IOException {
        Settings settings = CaseFiles.read(STORAGE, STORAGE.input(file(name)))
                .with(Stream.of(overrides).map(Entry::override).toList());
        return Case.of(settings.refined(first));
    }

    /** The override that gives a shipped case so many points along x, and the other axes in proportion. */
    public static String points(String name, int first) {
        var axes = shipped(name).grid().axes();
        return "domain.points="
                + axes.stream()
                        .map(axis -> Math.round(
                                (double) axis.points() * first / axes.get(0).points()))
                        .toList();
    }

    public static String[] with(List<String> common, String... more) {
        return Stream.concat(common.stream(), Stream.of(more)).toArray(String[]::new);
    }

    /** Decaying magnetised turbulence in a periodic box with a mean field. */
    public static Case turbulence(String... more) {
        return of(
                PLAIN,
                with(
                        List.of(
                                "physics.equations=rmhd",
                                "physics.gamma=4/3",
                                "domain.points=[48,48]",
                                "boundary.x=periodic",
                                "boundary.y=periodic",
                                "time.end=2",
                                "initial.p=0.1",
                                "initial.ux=0.5*sin(2*pi*y + 1)",
                                "initial.uy=0.5*sin(4*pi*x + 2)",
                                "define.wave=cos(2*pi*(x + 2*y) + 0.7)",
                                "initial.bx=3*(0.3 + sin(2*pi*y) + 0.5*wave)",
                                "initial.by=3*(sin(4*pi*x + 0.3) - 0.25*wave)",
                                "initial.bz=1.5"),
                        more));
    }
}
