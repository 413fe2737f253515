package dev.rapidity.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.BadInputException;
import dev.rapidity.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    @TempDir
    Path folder;

    private Plan plan(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("sweep.toml"), "case = '" + Cases.file("blast-2d") + "'\n" + text);
        Plan plan = Plan.read(Cases.STORAGE, Cases.STORAGE.input(file.toString()), List.of());
        if (plan.count() < 100) plan.validate((member, subject) -> {});
        return plan;
    }

    private List<String> table(String text) throws IOException {
        Files.writeString(folder.resolve("members.csv"), text);
        Plan plan = plan("table = 'members.csv'");
        return IntStream.range(0, plan.count()).mapToObj(plan::describe).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parameters.B0,physics.gamma\n0.5,4/3\n-0.00125,1.5\n",
                "\uFEFFMy members, 2nd try;\r\n;\r\n\"Parameters.B0\";PHYSICS.GAMMA\r\n0,5;4/3\r\n;\r\n−1,25E-03;1,5\r\n",
                "sep=\t\nparameters.B0\tphysics.gamma\t\n 0.5 \t'4/3\t\n\n-0.00125\t1.5",
                "# a comment on parameters.B0\nparameters.B0, physics.gamma\n\"0,5\",\"4/3\"\n\"-0,00125\",\"1,5\"\n"
            })
    void aTableMeansTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(table(text))
                .containsExactly(
                        "parameters.B0 = 0.5, physics.gamma = \"4/3\"",
                        "parameters.B0 = -0.00125, physics.gamma = 1.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            parameters.B0;mesh.alpha/1;1,200 | thousands separator
            parameters.B0;mesh.alpha/0,5;1.200 | thousands separator
            parameters.B0,mesh.alpha/0,5,20 | has no key above it
            parameters.B0,mesh.alpha/0.5, | members.csv:2: mesh.alpha: The cell is empty
            parameters.B0/1/#NUM!/2 | members.csv:3
            parameters.B0/(0.25) | negative number
            physics.gamma/04-Mar | looks like a date
            parameters.B0,gama/1,1.5 | Did you mean `physics.gamma`
            parameters.B0,Parameters.B0/1,2 | twice
            B0/1 | no header
            """)
    void anUnclearTableIsRefused(String text, String cause) {
        assertThatThrownBy(() -> table(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            grid.physics.gamma = [1.5, 1.4, 2.5] | Member 2:
            grid.parameters.b0 = [1] | Did you mean `B0`
            grid.physics.gamma = 1.5 | takes a list
            gird.physics.gamma = [1.5] | Did you mean `grid`
            set.time.end = 1 | exactly one of
            table = ' ' | table must be one file's name
            random = { samples = 3, 'parameters.B0' = { loguniform = [1, 2] } } | Did you mean `log_uniform`
            random = { samples = 3, 'parameters.B0' = { log_uniform = [0, 2] } } | both positive
            random = { samples = 1000000000000, 'parameters.B0' = { uniform = [0, 2] } } | limit of 100,000
            """)
    void aFaultySweepIsRefused(String text, String cause) {
        assertThatThrownBy(() -> plan(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aGridHasEveryCombinationWithTheLastKeyFastest() throws IOException {
        Plan plan = plan("[grid]\n'physics.gamma' = [1.5, 2]\n'domain.points' = [[8, 8], [9, 9], [10, 10]]");
        assertThat(plan.count()).isEqualTo(6);
        assertThat(plan.describe(4)).isEqualTo("physics.gamma = 2, domain.points = [9, 9]");
    }

    @Test
    void samplesFollowTheirLaws() throws IOException {
        Plan plan = plan(
                "[random]\nsamples = 20000\nseed = 5\n'parameters.B0' = { normal = [3, 2] }\n'mesh.alpha' = { log_uniform = [1, 'exp(2)'] }\n'time.end' = { uniform = [1, 3] }");
        List<double[]> draws = IntStream.range(0, plan.count())
                .mapToObj(n -> plan.variation().entries(n).stream()
                        .mapToDouble(entry -> (Double) entry.value())
                        .toArray())
                .toList();
        List<ToDoubleFunction<double[]>> vanishing = List.of(
                d -> (d[0] - 3) / 2,
                d -> Math.pow((d[0] - 3) / 2, 2) - 1,
                d -> Math.log(d[1]) - 1,
                d -> Math.pow(d[2] - 2, 2) - 1.0 / 3,
                d -> (Math.log(d[1]) - 1) * (d[2] - 2));
        assertThat(vanishing)
                .allSatisfy(moment -> assertThat(
                                draws.stream().mapToDouble(moment).average().orElseThrow())
                        .isCloseTo(0, within(0.03)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blast", "kelvin-helmholtz"})
    void aShippedSweepIsSound(String name) throws IOException {
        Plan plan = Plan.read(
                Cases.STORAGE,
                Cases.STORAGE.input(
                        Cases.ROOT.resolve("data/sweeps/" + name + ".toml").toString()),
                List.of());
        assertThat(plan.validate((member, subject) -> {})).isEmpty();
    }
}
