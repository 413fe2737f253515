package dev.rapidity.cli;

import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps Spark's and Hadoop's log quiet, but for what a cluster has to say about a failure. */
final class Logging {
    private Logging() {}

    static void set(boolean verbose) {
        System.setProperty("rapidity.log", verbose ? "info" : "off");
        if (!Submission.isSubmitted()) {
            System.getProperties().putIfAbsent("log4j2.configurationFile", "dev/rapidity/cli/log4j2.properties");
            System.getProperties().putIfAbsent("log4j2.disableJmx", "true");
        } else if (!verbose) {
            // spark-submit has set the log up already, and Spark 4 does so again when the context starts.
            Configurator.setRootLevel(Level.ERROR);
            System.getProperties().putIfAbsent("spark.log.level", "ERROR");
            for (String manager : List.of(
                    "org.apache.spark.deploy",
                    "org.apache.spark.scheduler.cluster",
                    "org.apache.spark.scheduler.TaskSchedulerImpl")) Configurator.setLevel(manager, Level.WARN);
        }
    }
}
