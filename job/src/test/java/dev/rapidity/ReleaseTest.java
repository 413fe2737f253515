package dev.rapidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rapidity.analysis.Rapidity;
import dev.rapidity.analysis.Run;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Inspection;
import dev.rapidity.run.Cluster;
import dev.rapidity.run.Layout;
import dev.rapidity.run.Runner;
import dev.rapidity.run.Summary;
import dev.rapidity.solver.Kernels;
import dev.rapidity.store.Output;
import dev.rapidity.sweep.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first release was given, and what it stored, must keep working. */
class ReleaseTest {
    private static final Path STORED = Cases.ROOT.resolve("job/src/test/resources");

    /** The stored run's case as its user wrote it, with no default named. */
    private static final String OWN = """
            parameters.B0 = 0.5
            define.wave = "sin(2*pi*x)"
            physics.equations = "rmhd"
            domain = { lower = [0, 0], upper = [1, 1], points = [8, 6] }
            boundary = { x = "periodic", y = ["reflect", "outflow"] }
            initial = { rho = "2 + wave*y", p = 1, vx = 0.3, vz = "0.2*wave", bx = "B0" }
            mesh.motion = "adaptive"
            time = { end = 1, max_steps = 3 }
            """;

    @TempDir
    Path out;

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(STORED.resolve("release-1/cases"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itsCasesStillCheck(Path file) throws IOException {
        assertThat(Inspection.warnings(Cases.of(Files.readString(file)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"blast", "kelvin-helmholtz"})
    void itsSweepsStillCheck(String name) throws IOException {
        Plan plan =
                Plan.read(Cases.STORAGE, Cases.STORAGE.path(STORED + "/release-1/sweeps/" + name + ".toml"), List.of());
        assertThat(plan.count()).isGreaterThan(1);
        assertThat(plan.validate((member, subject) -> {})).isEmpty();
    }

    private Summary resume(Case subject, Path directory) throws IOException {
        return new Runner(new Cluster(Sparks.CONTEXT), new Layout(Layout.Exchanges.MEMORY, Kernels.SCALAR, 1, ""))
                .run(subject, Cases.STORAGE, Cases.STORAGE.path(directory.toString()), Output.RESUME);
    }

    private Path copy(String fixture, String name) throws IOException {
        FileUtils.copyDirectory(
                STORED.resolve(fixture).toFile(), out.resolve(name).toFile());
        return out.resolve(name);
    }

    /** A fixture is never written again: each later version must open it. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-2"})
    void aStoredRunOpensAndResumesWhole(String fixture) throws IOException {
        Path directory = copy(fixture, "run");
        JsonNode stored = new Summary(Files.readString(directory.resolve("summary.json"))).tree();
        Run run = new Rapidity(Sparks.SESSION).openRun(directory.toString());
        double mass = run.history().where("step = 3").select("mass").first().getDouble(0);
        assertThat(run.last()
                        .points()
                        .selectExpr("sum(rho * lorentz * volume)")
                        .first()
                        .getDouble(0))
                .isCloseTo(mass, withinPercentage(1e-9));
        Path toml = directory.resolve("case.toml");
        assertThat(resume(Cases.read(toml), directory).tree().path("state_hash"))
                .isEqualTo(stored.path("state_hash"));
        assertThat(resume(Cases.read(toml, "time.max_steps=5"), directory)
                        .tree()
                        .path("steps")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void aRunResumedFromItsUsersOwnFileKeepsItsSettings() throws IOException {
        String stored = Files.readString(STORED.resolve("format-1/case.toml"));
        Path own = copy("format-1", "own");
        assertThat(resume(Cases.of(OWN, "time.max_steps=6"), own).tree().path("state_hash"))
                .isEqualTo(resume(Cases.of(stored, "time.max_steps=6"), copy("format-1", "resolved"))
                        .tree()
                        .path("state_hash"));
        assertThat(Files.readAllLines(own.resolve("case.toml")))
                .containsAll(
                        stored.replace("max_steps = 3", "max_steps = 6").lines().toList());
        assertThat(resume(Cases.of(OWN, "time.max_steps=7"), own)
                        .tree()
                        .path("steps")
                        .asInt())
                .isEqualTo(7);
        assertThatThrownBy(() -> resume(Cases.of(OWN, "scheme.weno=js"), own)).hasMessageContaining("scheme.weno");
    }
}
