package dev.rapidity.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Hosts in network namespaces, joined by a switch that can delay them and cut them off. Host 1 is this process's own. */
final class Network {
    private final Path folder;
    private final Program wires;
    private final List<Program> others = new ArrayList<>();

    /** Each other host has an empty disk of its own at this path. */
    Network(Path folder, int hosts, Path disk) throws IOException, InterruptedException {
        this.folder = folder;
        Files.createDirectories(disk);
        wires = new Program(
                folder,
                Map.of(),
                List.of("python3", Program.ROOT + "/deploy/src/test/resources/switch.py", "" + hosts));
        wires.await(() -> wires.output().contains("ready"));
        for (int host = 1; host <= hosts; host++) {
            if (host > 1) {
                Program holder = new Program(
                        folder,
                        Map.of(),
                        List.of(
                                "unshare",
                                "--net",
                                "--mount",
                                "bash",
                                "-c",
                                "mount -t tmpfs disk \"$0\" && echo ready && exec sleep infinity",
                                disk.toString()));
                holder.await(() -> holder.output().contains("ready"));
                others.add(holder);
                shell(1, "ip link set link" + host + " netns " + holder.process.pid());
            }
            shell(
                    host,
                    "ip link set lo up && ip address add %s/24 dev link%d && ip link set link%2$d mtu 9000 up"
                            .formatted(address(host), host));
        }
    }

    static String address(int host) {
        return "10.77.0." + host;
    }

    Program start(int host, Map<String, String> environment, List<String> command) throws IOException {
        return new Program(
                folder,
                environment,
                host == 1
                        ? command
                        : Program.words(
                                List.of(
                                        "nsenter",
                                        "--net",
                                        "--mount",
                                        "--target",
                                        "" + others.get(host - 2).process.pid()),
                                command));
    }

    private String shell(int host, String line) throws IOException, InterruptedException {
        return start(host, Map.of(), List.of("bash", "-c", line)).ends(0);
    }

    /** Of each packet, one way. */
    void delay(double seconds) throws IOException {
        tell("" + seconds);
    }

    /** Until a delay is set again. */
    void cutOff(int host) throws IOException {
        tell("0 " + host);
    }

    private void tell(String line) throws IOException {
        wires.process.outputWriter().append(line).append('\n').flush();
    }

    /** Of what each other host sends. */
    void limit(long bytesASecond) throws IOException, InterruptedException {
        for (int host = 2; host < 2 + others.size(); host++)
            shell(
                    host,
                    "tc qdisc replace dev link%d root tbf rate %dbps burst 10000 latency 10s"
                            .formatted(host, bytesASecond));
    }

    long bytesSent(int host) throws IOException {
        String line = Files.readAllLines(
                        Path.of("/proc/" + others.get(host - 2).process.pid() + "/net/dev"))
                .stream()
                .filter(device -> device.contains("link"))
                .findAny()
                .orElseThrow();
        return Long.parseLong(line.strip().split("[:\\s]+", -1)[9]);
    }
}
