package dev.rapidity.cli;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps Spark's and Hadoop's log quiet. */
final class Logging {
    private Logging() {}

    static void set(boolean verbose) {
        System.setProperty("rapidity.log", verbose ? "info" : "off");
        if (!LaunchOptions.isSubmitted()) {
            System.getProperties().putIfAbsent("log4j2.configurationFile", "dev/rapidity/cli/log4j2.properties");
        } else if (!verbose) {
            // spark-submit has set the log up already, and Spark 4 does so again when the context starts.
            Configurator.setRootLevel(Level.OFF);
            System.getProperties().putIfAbsent("spark.log.level", "OFF");
        }
    }
}
