package dev.rapidity.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rapidity.Cases;
import dev.rapidity.cases.Key;
import dev.rapidity.formula.Operator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final StringWriter printed = new StringWriter();

    private int execute(String... arguments) {
        PrintWriter both = new PrintWriter(printed, true);
        return Main.commandLine().setOut(both).setErr(both).execute(arguments);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            run missing.toml; missing.toml does not exist
            run CASE --tiles 50x1; too thin
            run CASE --tiles 2x2x2; 2D case
            run CASE --threads 0; --threads
            run CASE --resume --overwrite; not both
            run CASE --set domain.points=[100000,100000]; GiB of memory
            run CASE --set end; KEY=VALUE
            run CASE --exchange mpi; --exchange
            run CASE --out nowhere://x/y; Cannot reach
            check CASE --set physics.gama=2; `gamma`
            converge CASE --points 8,16; no exact solution
            export nowhere --format csv --to x.csv; does not exist
            rum CASE; rapidity run
            """)
    void badInputEndsWithStatus2AndNoTrace(String arguments, String cause) {
        assertThat(execute(Stream.of(arguments.split(" ", -1))
                        .map(word -> word.replace("CASE", Cases.file("blast-2d")))
                        .toArray(String[]::new)))
                .isEqualTo(2);
        assertThat(printed.toString()).contains(cause).doesNotContain("\tat ");
    }

    @Test
    void whatCheckPrintsIsTheCase() {
        assertThat(execute("check", Cases.file("jet-2d"), "--set", "time.end=2"))
                .isZero();
        assertThat(Cases.of(printed.toString()).toml())
                .isEqualTo(Cases.shipped("jet-2d", "time.end=2").toml());
        assertThat(printed.toString()).contains("GiB");
    }

    @Test
    void convergePrintsTheOrder() {
        assertThat(execute(
                        "converge",
                        Cases.file("alfven-wave"),
                        "--points",
                        "32,48",
                        "--set",
                        "scheme.name=ec2",
                        "--set",
                        "time.end=0.1"))
                .isZero();
        String[] last =
                printed.toString().lines().reduce("", (a, b) -> b).strip().split(" +", -1);
        assertThat(Double.parseDouble(last[3])).isCloseTo(2, within(0.05));
    }

    @Test
    void everyCommandHasAnExampleAndTheManualNamesEveryFlag() throws IOException {
        String manual = Files.readString(Cases.ROOT.resolve("docs/reference.md"));
        Set<String> flags = new HashSet<>(List.of("--version"));
        Main.commandLine().getSubcommands().forEach((name, command) -> {
            assertThat(command.getUsageMessage()).containsPattern("Example:\\s+.*rapidity " + name);
            // A wrapped example cannot be pasted.
            assertThat(command.getUsageMessage())
                    .contains(command.getCommandSpec().usageMessage().footer());
            assertThat(manual).contains("rapidity " + name);
            command.getCommandSpec().options().forEach(option -> flags.add(option.longestName()));
        });
        assertThat(Pattern.compile("--[a-z][a-z-]+")
                        .matcher(manual)
                        .results()
                        .map(found -> found.group())
                        .collect(Collectors.toSet()))
                .isEqualTo(flags);
        assertThat(execute("completion")).isZero();
        assertThat(printed.toString()).contains("complete -F", "--tiles");
    }

    @Test
    void theManualHasEveryKeyAndFunctionAsTheCodeDoes() throws IOException {
        String manual = Files.readString(Cases.ROOT.resolve("docs/reference.md"));
        assertThat(manual.lines().filter(line -> line.matches("\\| `[a-z]+\\.[a-z_0-9]+` \\|.*")))
                .containsExactlyElementsOf(Stream.of(Key.values()).map(Key::row).toList());
        assertThat(Operator.functions().keySet())
                .allSatisfy(function -> assertThat(manual).containsPattern("[` ]" + function + "[`( ]"));
    }

    @Test
    void theManualsLinksLeadToFiles() throws IOException {
        try (Stream<Path> docs = Files.list(Cases.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(
                            docs.filter(Files::isRegularFile), Stream.of(Cases.ROOT.resolve("README.md")))
                    .toList()) {
                Pattern.compile("]\\((?!http|#)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists());
            }
        }
    }
}
