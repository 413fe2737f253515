package dev.rapidity.cli;

import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.slf4j.LoggerFactory;

/** Keeps Spark's and Hadoop's log quiet, but for what a cluster has to say about a failure. */
final class Logging {
    private static final List<String> MANAGERS = List.of(
            "org.apache.spark.deploy",
            "org.apache.spark.scheduler.cluster",
            "org.apache.spark.scheduler.TaskSchedulerImpl");

    private Logging() {}

    /** Loads the log, which takes a while, and which no two threads may do at once. */
    static synchronized void load() {
        if (Submission.isSubmitted()) return;
        System.getProperties().putIfAbsent("log4j2.configurationFile", "dev/rapidity/cli/log4j2.properties");
        System.getProperties().putIfAbsent("log4j2.disableJmx", "true");
        LoggerFactory.getLogger(Logging.class);
    }

    static void set(boolean verbose) {
        load();
        if (!Submission.isSubmitted()) {
            if (verbose) Configurator.setRootLevel(Level.INFO);
        } else if (!verbose) {
            // spark-submit has set the log up already, and Spark 4 does so again when the context starts.
            Configurator.setRootLevel(Level.ERROR);
            System.getProperties().putIfAbsent("spark.log.level", "ERROR");
            MANAGERS.forEach(manager -> Configurator.setLevel(manager, Level.WARN));
        }
    }
}
