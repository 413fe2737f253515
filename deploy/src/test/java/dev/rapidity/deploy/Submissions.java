package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.function.Executable;

/** What the trials share: Spark's programs, and the blast on HDFS. */
record Submissions(FileSystem hdfs) {
    static final String JARS = Program.ROOT + "/deploy/spark-3.5/target/jars/*";
    static final String JAR = Program.ROOT + "/job/target/rapidity.jar";

    /** These runs are too short to repay the optimising compiler. */
    static final String FLAGS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    /** Hadoop's servers would keep the JVM alive. */
    static void exitAfter(Executable trial) {
        try {
            trial.execute();
            System.exit(0);
        } catch (Throwable e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    static List<String> java(String classPath, String... words) {
        return Stream.of(
                        new String[] {
                            System.getProperty("java.home") + "/bin/java",
                            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                            "--add-opens=java.base/java.nio=ALL-UNNAMED",
                            "-cp",
                            classPath
                        },
                        FLAGS.split(" ", -1),
                        words)
                .flatMap(Stream::of)
                .toList();
    }

    static List<String> submit(String classPath, List<String> settings, List<String> arguments) {
        return Stream.of(
                        java(classPath, "org.apache.spark.deploy.SparkSubmit"),
                        settings.stream()
                                .map(setting -> "--conf=spark." + setting)
                                .toList(),
                        List.of(
                                "--conf=spark.ui.enabled=false",
                                "--conf=spark.executor.extraJavaOptions=" + FLAGS,
                                JAR),
                        arguments)
                .flatMap(List::stream)
                .toList();
    }

    String uri(String name) {
        return hdfs.getUri() + "/" + name;
    }

    org.apache.hadoop.fs.Path path(String name) {
        return new org.apache.hadoop.fs.Path(uri(name));
    }

    String text(String name) throws IOException {
        try (InputStream in = hdfs.open(path(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    JsonNode summary(String run) throws IOException {
        return new ObjectMapper().readTree(text(run + "/summary.json"));
    }

    /** The step of the newest checkpoint that has been begun. */
    int step(String run) throws IOException {
        FileStatus[] found = hdfs.globStatus(path(run + "/checkpoints/step-*"));
        return Stream.of(found)
                .mapToInt(step -> Integer.parseInt(step.getPath().getName().substring(5)))
                .max()
                .orElse(0);
    }

    void report(String what, String run, Path undisturbed) throws IOException {
        JsonNode summary = summary(run);
        assertThat(summary.path("state_hash"))
                .as(what)
                .isEqualTo(Blast.summary(undisturbed).path("state_hash"));
        System.out.printf(
                "%s: the undisturbed bits, by %s on %s threads, after %s recoveries%n",
                what, summary.path("exchange").asText(), summary.path("threads"), summary.path("recoveries"));
    }
}
