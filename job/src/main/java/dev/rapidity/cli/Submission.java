package dev.rapidity.cli;

import dev.rapidity.run.Progress;
import java.io.IOException;
import java.util.Map;
import org.apache.hadoop.yarn.api.records.ContainerId;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.AMRMClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;

/** How spark-submit has started this JVM, if it has, and what its cluster manager expects of a driver. */
final class Submission {
    private static volatile boolean registered;

    private Submission() {}

    static boolean isSubmitted() {
        return System.getProperty("spark.submit.deployMode") != null;
    }

    /** Whether the manager may start the driver again. A Kubernetes driver pod calls its mode "client". */
    static boolean inCluster() {
        return "cluster".equals(System.getProperty("spark.submit.deployMode"))
                || Boolean.getBoolean("spark.kubernetes.submitInDriver");
    }

    static boolean inYarn() {
        return inCluster() && "yarn".equals(System.getProperty("spark.master"));
    }

    /** A refusal is {@linkplain #failForGood final}, so an earlier attempt was cut short in a directory of its own. */
    static boolean isRetry() {
        return inYarn()
                && ContainerId.fromString(System.getenv("CONTAINER_ID"))
                                .getApplicationAttemptId()
                                .getAttemptId()
                        > 1;
    }

    static JavaSparkContext start(SparkConf conf) {
        registered = true;
        return new JavaSparkContext(conf);
    }

    /** YARN fails a driver that has not started Spark within 100 s, whether it needs it or not. */
    static void register() {
        if (inYarn() && !registered) new Engine(null, null, "command", Map.of()).close();
    }

    /** YARN tries a failed driver again unless it has signed off. It shows this message to whoever submitted it. */
    static void failForGood(String message) {
        if (!inYarn()) return;
        register();
        try (AMRMClient<?> manager = AMRMClient.createAMRMClient()) {
            manager.init(new YarnConfiguration(SparkHadoopUtil.get().newConfiguration(new SparkConf())));
            manager.start();
            manager.unregisterApplicationMaster(FinalApplicationStatus.FAILED, message, "");
        } catch (IOException | YarnException e) {
            Progress.warn("YARN may try this again: " + e.getMessage());
        }
    }
}
