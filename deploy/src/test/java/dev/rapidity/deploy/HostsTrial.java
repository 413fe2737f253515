package dev.rapidity.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.DFSTestUtil;
import org.apache.hadoop.hdfs.server.datanode.DataNode;
import org.apache.hadoop.hdfs.server.namenode.NameNode;
import org.apache.hadoop.metrics2.lib.DefaultMetricsSystem;

/** A master with HDFS, and three workers that share no disk. It runs in a network namespace that deploy/trial has made. */
public final class HostsTrial {
    private static final String MASTER = Network.address(1);
    private static final String URL = "spark://" + MASTER + ":7077";
    private static final List<String> CASE = List.of(
            "run",
            Blast.FILE,
            "--kernels=scalar",
            "--resume",
            "--set=domain.points=[60,60]",
            "--set=time.max_steps=130",
            "--set=output.checkpoint_steps=10");

    private final Path folder;
    private final Network network;
    private final Submissions cluster;
    private final Map<Integer, Program> workers = new HashMap<>();

    private HostsTrial(Path folder) throws Exception {
        this.folder = folder;
        network = new Network(folder, 4, folder.resolve("disk"));
        cluster = new Submissions(hdfs());
        Program.rapidity(folder, CASE, "--out", "undisturbed").ends(0);
        daemon(1, "ALIVE", "master.Master");
        for (int host = 2; host <= 4; host++) startWorker(host);
    }

    public static void main(String[] arguments) {
        Submissions.exitAfter(() -> {
            HostsTrial trial = new HostsTrial(Path.of(arguments[0]));
            trial.slowNetwork();
            trial.workerCutOff();
            trial.workerAndDriverKilled();
        });
    }

    private FileSystem hdfs() throws IOException {
        Configuration settings = new Configuration();
        settings.set("fs.defaultFS", "hdfs://" + MASTER + ":8020");
        settings.set("hadoop.tmp.dir", folder + "/hdfs");
        settings.set("dfs.datanode.hostname", MASTER);
        settings.set("dfs.namenode.datanode.registration.ip-hostname-check", "false");
        DefaultMetricsSystem.setMiniClusterMode(true);
        DFSTestUtil.formatNameNode(settings);
        NameNode.createNameNode(new String[0], settings);
        DataNode.createDataNode(new String[0], settings);
        return FileSystem.get(settings);
    }

    private Map<String, String> environment(int host) throws IOException {
        Path home = Files.createDirectories(folder.resolve("spark"));
        if (!Files.exists(home.resolve("jars")))
            Files.createSymbolicLink(
                    home.resolve("jars"), Path.of(Submissions.JARS).getParent());
        return Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.12",
                "SPARK_LOCAL_IP",
                Network.address(host),
                "SPARK_LOCAL_HOSTNAME",
                Network.address(host),
                "SPARK_LOCAL_DIRS",
                folder + "/disk");
    }

    private Program daemon(int host, String ready, String name, String... more) throws Exception {
        Program daemon = network.start(
                host,
                environment(host),
                Program.words(
                        Submissions.java(
                                Submissions.JARS, "-Dspark.worker.timeout=20", "org.apache.spark.deploy." + name),
                        List.of(more)));
        daemon.await(() -> daemon.output().contains(ready));
        return daemon;
    }

    private void startWorker(int host) throws Exception {
        workers.put(
                host,
                daemon(
                        host,
                        "Successfully registered",
                        "worker.Worker",
                        URL,
                        "--cores",
                        "1",
                        "--memory",
                        "2g",
                        "--work-dir",
                        folder + "/disk"));
    }

    private Program submit(String run) throws IOException {
        List<String> settings = List.of(
                "master=" + URL,
                "executor.instances=3",
                "hadoop.dfs.replication=1",
                "network.timeout=20s",
                "executor.heartbeatInterval=4s",
                "network.timeoutInterval=5s");
        return network.start(
                1,
                environment(1),
                Submissions.submit(
                        Submissions.JARS, settings, Program.words(CASE, List.of("--out", cluster.uri(run)))));
    }

    private void slowNetwork() throws Exception {
        try (Program driver = submit("slow")) {
            driver.await(() -> cluster.step("slow") >= 40);
            time(driver, "As it is");
            network.delay(0.02);
            time(driver, "With 20 ms of delay");
            network.delay(0);
            network.limit(200_000);
            time(driver, "At 200 kB/s a host");
            network.limit(1_000_000_000);
            time(driver, "As it is");
            driver.ends(0);
        }
        cluster.report("A slow network", "slow", folder.resolve("undisturbed"));
    }

    /** Over the next 20 steps, with their two checkpoints. */
    private void time(Program driver, String what) throws Exception {
        int from = cluster.step("slow");
        long began = System.nanoTime();
        long[] before = {network.bytesSent(2), network.bytesSent(3), network.bytesSent(4)};
        driver.await(() -> {
            LockSupport.parkNanos(50_000_000);
            return cluster.step("slow") >= from + 20;
        });
        long most = 0;
        for (int n = 0; n < 3; n++) most = Math.max(most, network.bytesSent(2 + n) - before[n]);
        System.out.printf(
                "%s: %.0f ms a step, and %.0f kB from the busiest worker%n",
                what, (System.nanoTime() - began) * 1e-6 / 20, most * 1e-3 / 20);
    }

    private void workerCutOff() throws Exception {
        try (Program driver = submit("cut")) {
            driver.await(() -> cluster.step("cut") >= 20);
            network.cutOff(3);
            Thread.sleep(40_000);
            network.delay(0);
            assertThat(driver.ends(0)).contains("last checkpoint");
        }
        cluster.report("A worker cut off for 40 s", "cut", folder.resolve("undisturbed"));
    }

    private void workerAndDriverKilled() throws Exception {
        try (Program driver = submit("killed")) {
            driver.await(() -> cluster.step("killed") >= 20);
            List<ProcessHandle> executors = workers.get(4).process.descendants().toList();
            workers.get(4).close();
            executors.forEach(ProcessHandle::destroyForcibly);
            startWorker(4);
            driver.await(() -> cluster.step("killed") >= 70);
            assertThat(driver.output()).contains("last checkpoint");
        }
        submit("killed").ends(0);
        cluster.report("A worker killed, and then the driver", "killed", folder.resolve("undisturbed"));
    }
}
