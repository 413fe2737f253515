package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import picocli.CommandLine.Option;

/** Settings for Spark, and through spark.hadoop.* for the file systems. */
final class StorageOptions {
    private static final String HADOOP = "spark.hadoop.";

    @Option(
            names = "--conf",
            paramLabel = "KEY=VALUE",
            description = "A Spark setting; spark.hadoop.* reach the file systems.")
    Map<String, String> settings = new LinkedHashMap<>();

    /** spark-submit hands its settings over as system properties. */
    Storage storage() {
        Map<String, String> all = new HashMap<>();
        System.getProperties().stringPropertyNames().forEach(name -> all.put(name, System.getProperty(name)));
        all.putAll(settings);
        for (String key : settings.keySet()) {
            if (!key.startsWith("spark.")) {
                throw new BadInputException(
                        "--conf " + key + ": Spark's settings start with `spark.`. A case's keys take --set.");
            }
        }
        // Spark adds the site's settings and the AWS keys of the environment, but takes long to load.
        Configuration hadoop = Submission.isSubmitted()
                        || Stream.of("AWS_ACCESS_KEY_ID", "AWS_ENDPOINT_URL").anyMatch(System.getenv()::containsKey)
                ? SparkHadoopUtil.get().newConfiguration(new SparkConf())
                : new Configuration();
        all.forEach((key, value) -> {
            if (key.startsWith(HADOOP)) hadoop.set(key.substring(HADOOP.length()), value);
        });
        return new Storage(hadoop);
    }
}
