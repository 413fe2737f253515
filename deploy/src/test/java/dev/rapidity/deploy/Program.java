package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test starts, with all its output in one file. */
final class Program implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("rapidity.root"));
    static final String LAUNCHER = ROOT.resolve("rapidity").toString();

    interface Condition {
        boolean holds() throws IOException;
    }

    final Process process;
    private final Path log;

    Program(Path directory, Map<String, String> environment, List<String> command) throws IOException {
        log = Files.createTempFile(directory, "output", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** The launcher. These runs are too short to repay the optimising compiler. */
    static Program rapidity(Path directory, List<String> arguments, String... more) throws IOException {
        return rapidity(directory, Map.of(), arguments, more);
    }

    static Program rapidity(Path directory, Map<String, String> environment, List<String> arguments, String... more)
            throws IOException {
        Map<String, String> all = new HashMap<>(environment);
        all.merge("RAPIDITY_OPTS", "-XX:TieredStopAtLevel=1", (own, usual) -> own + " " + usual);
        all.put("RAPIDITY_CLASSPATH", ROOT.resolve("deploy/target/s3a") + "/*");
        return new Program(directory, all, words(List.of(LAUNCHER), words(arguments, List.of(more))));
    }

    static List<String> words(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    /** Waits for the end, and returns the output. */
    String ends(int status) throws IOException, InterruptedException {
        boolean ended = process.waitFor(4, TimeUnit.MINUTES);
        close();
        assertThat(ended).as(output()).isTrue();
        assertThat(process.exitValue()).as(output()).isEqualTo(status);
        return output();
    }

    void await(Condition condition) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!condition.holds()) {
            if (!process.isAlive() || System.nanoTime() > deadline) {
                throw new AssertionError("It did not get that far:\n" + output());
            }
            Thread.sleep(2);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
