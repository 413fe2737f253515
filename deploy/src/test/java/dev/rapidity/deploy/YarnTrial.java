package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** The commands on YARN's mini cluster. It runs in a network namespace that deploy/trial has made. */
public final class YarnTrial {
    private static final String YARN_JARS = Program.ROOT + "/deploy/target/yarn/*";

    private final Path folder;
    private final Submissions cluster;
    private final YarnClient manager = YarnClient.createYarnClient();

    private YarnTrial(Path folder) throws Exception {
        this.folder = folder;
        System.setProperty("test.build.data", folder.toString());
        Configuration settings = new YarnConfiguration();
        cluster = new Submissions(
                new MiniDFSCluster.Builder(settings, folder.resolve("hdfs").toFile())
                        .build()
                        .getFileSystem());
        settings.set("yarn.scheduler.capacity.root.queues", "default");
        settings.set("yarn.scheduler.capacity.root.default.capacity", "100");
        settings.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
        settings.set("yarn.nodemanager.disk-health-checker.enable", "false");
        settings.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192");
        settings.set("net.topology.node.switch.mapping.impl", "org.apache.hadoop.net.ScriptBasedMapping");
        MiniYARNCluster yarn = new MiniYARNCluster("rapidity", 1, 1, 1);
        yarn.init(settings);
        yarn.start();
        try (OutputStream out = Files.newOutputStream(
                Files.createDirectory(folder.resolve("conf")).resolve("core-site.xml"))) {
            yarn.getConfig().writeXml(out);
        }
        Files.copy(folder.resolve("conf/core-site.xml"), folder.resolve("conf/yarn-site.xml"));
        manager.init(yarn.getConfig());
        manager.start();
        cluster.hdfs().copyFromLocalFile(new org.apache.hadoop.fs.Path(Blast.FILE), cluster.path("blast.toml"));
        try (OutputStream out = cluster.hdfs().create(cluster.path("sweep.toml"))) {
            out.write("case = 'blast.toml'\n[grid]\nparameters.B0 = [0.2, 0.1]".getBytes(StandardCharsets.UTF_8));
        }
    }

    public static void main(String[] arguments) {
        Submissions.exitAfter(() -> {
            YarnTrial trial = new YarnTrial(Path.of(arguments[0]));
            trial.failures();
            for (String mode : List.of("client", "cluster")) trial.runAndSweep(mode);
        });
    }

    /** As on EMR, the site has turned the event log on. Its folder does not exist, so Spark would fail if it kept one. */
    private Program submit(String mode, String... arguments) throws IOException {
        List<String> settings = List.of(
                "master=yarn",
                "submit.deployMode=" + mode,
                "executor.instances=2",
                "eventLog.enabled=true",
                "eventLog.dir=" + cluster.uri("events"),
                "yarn.jars=local:" + Submissions.JARS + ",local:" + YARN_JARS,
                "driver.extraJavaOptions=" + Submissions.FLAGS,
                "yarn.am.extraJavaOptions=" + Submissions.FLAGS);
        String java = System.getProperty("java.home");
        return new Program(
                folder,
                Map.of("HADOOP_CONF_DIR", folder + "/conf", "SPARK_LOCAL_IP", "127.0.0.1"),
                Submissions.submit(
                        String.join(":", Submissions.JARS, YARN_JARS, folder + "/conf"),
                        Program.words(
                                settings,
                                List.of("executorEnv.JAVA_HOME=" + java, "yarn.appMasterEnv.JAVA_HOME=" + java)),
                        Program.words(List.of(arguments), Blast.SETTINGS)));
    }

    private void runAndSweep(String mode) throws Exception {
        submit(mode, "run", cluster.uri("blast.toml"), "--kernels=scalar", "--out", cluster.uri(mode))
                .ends(0);
        cluster.report("run in " + mode + " mode", mode, Blast.undisturbed());
        submit(mode, "sweep", cluster.uri("sweep.toml"), "--kernels=scalar", "--out", cluster.uri(mode + "-sweep"))
                .ends(0);
        cluster.report("sweep in " + mode + " mode", mode + "-sweep/members/member=1", Blast.undisturbed());
    }

    private void failures() throws Exception {
        submit("cluster", "check", cluster.uri("blast.toml")).ends(0);
        assertThat(last().getFinalApplicationStatus()).isEqualTo(FinalApplicationStatus.SUCCEEDED);
        System.out.println("check in cluster mode: succeeded");

        String output = submit(
                        "cluster",
                        "run",
                        cluster.uri("blast.toml"),
                        "--kernels=scalar",
                        "--set=scheme.guard=false",
                        "--set=scheme.name=ec6",
                        "--out",
                        cluster.uri("failed"))
                .ends(1);
        assertThat(output).contains("physical states").doesNotContain("is not empty");
        assertThat(last().getCurrentApplicationAttemptId().getAttemptId()).isEqualTo(1);
        System.out.println("An unphysical run in cluster mode: failed once, with its reason");
    }

    private ApplicationReport last() throws Exception {
        return Collections.max(manager.getApplications(), Comparator.comparing(ApplicationReport::getApplicationId));
    }
}
