package dev.rapidity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a program to its end, for the tests that need another heap, environment or language. */
public final class ChildProcess {
    private ChildProcess() {}

    /** The command for a JVM on the tests' class path, with these options, class and arguments. */
    public static List<String> java(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(Stream.of(java, "-cp", System.getProperty("java.class.path")), Stream.of(arguments))
                .toList();
    }

    /** The lines that the program printed. It must succeed. */
    public static List<String> outputOf(List<String> command, Map<String, String> environment, Path scratch)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "child", ".out");
        Path errors = Files.createTempFile(scratch, "child", ".err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(errors.toFile());
        builder.environment().putAll(environment);
        Process child = builder.start();
        try {
            assertThat(child.waitFor(5, TimeUnit.MINUTES)).as("ended").isTrue();
            assertThat(child.exitValue()).as(Files.readString(errors)).isZero();
            return Files.readAllLines(out);
        } finally {
            child.destroyForcibly();
        }
    }
}
