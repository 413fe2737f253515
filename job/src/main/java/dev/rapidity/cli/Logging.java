package dev.rapidity.cli;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps Spark's and Hadoop's log quiet. */
final class Logging {
    private static final String CONFIGURATION = "log4j2.configurationFile";

    private Logging() {}

    static void set(boolean verbose) {
        System.setProperty("rapidity.log", verbose ? "info" : "off");
        if (System.getProperty("spark.app.name") != null) {
            // Under spark-submit the log is already set up.
            if (!verbose) Configurator.setRootLevel(Level.OFF);
        } else if (System.getProperty(CONFIGURATION) == null) {
            System.setProperty(CONFIGURATION, "dev/rapidity/cli/log4j2.properties");
        }
    }
}
