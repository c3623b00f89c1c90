package org.vespec.fleet.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JobManager and two TaskManagers as processes of their own, on loopback. They have no compiler and none of vespec. */
final class LocalFlink implements AutoCloseable {
    private static final String CONFIGURATION = """
            jobmanager.rpc.address: 127.0.0.1
            jobmanager.bind-host: 127.0.0.1
            jobmanager.rpc.port: %d
            rest.address: 127.0.0.1
            rest.bind-address: 127.0.0.1
            rest.port: %d
            taskmanager.host: 127.0.0.1
            taskmanager.bind-host: 127.0.0.1
            taskmanager.numberOfTaskSlots: 1
            taskmanager.cpu.cores: 1
            taskmanager.memory.framework.heap.size: 128m
            taskmanager.memory.framework.off-heap.size: 128m
            taskmanager.memory.task.heap.size: 256m
            taskmanager.memory.task.off-heap.size: 0m
            taskmanager.memory.network.min: 8m
            taskmanager.memory.network.max: 8m
            taskmanager.memory.managed.size: 8m
            taskmanager.memory.jvm-metaspace.size: 256m
            taskmanager.memory.jvm-overhead.min: 192m
            taskmanager.memory.jvm-overhead.max: 192m
            heartbeat.interval: 1s
            pekko.startup-timeout: 120s
            pekko.ask.timeout: 120s
            io.tmp.dirs: %s
            web.tmpdir: %3$s
            """;

    final List<Process> taskManagers = new ArrayList<>();
    private final Process jobManager;
    private final Path folder;
    private final String classPath;
    private final int restPort;

    LocalFlink(Path lib, Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        try (ServerSocket rpc = freePort();
                ServerSocket rest = freePort();
                Stream<Path> jars = Files.list(lib)) {
            restPort = rest.getLocalPort();
            Files.writeString(
                    folder.resolve("config.yaml"), CONFIGURATION.formatted(rpc.getLocalPort(), restPort, folder));
            classPath = jars.filter(jar -> jar.getFileName().toString().matches("(slf4j|commons-io)-.*"))
                    .map(Path::toString)
                    .collect(Collectors.joining(":", lib + "/fleet/flink/*:", ""));
        }
        jobManager = start("entrypoint.StandaloneSessionClusterEntrypoint");
        taskManagers.add(start("taskexecutor.TaskManagerRunner"));
        taskManagers.add(start("taskexecutor.TaskManagerRunner"));
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private Process start(String mainClass) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.se,jdk.unsupported,jdk.management",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        classPath,
                        "org.apache.flink.runtime." + mainClass,
                        "--configDir",
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(Files.createTempFile(folder, "process", ".log").toFile())
                .start();
    }

    String address() {
        return "127.0.0.1:" + restPort;
    }

    /** A figure of the cluster's overview, or -1 while it does not answer. */
    int overview(String field) {
        try (InputStream in =
                URI.create("http://" + address() + "/overview").toURL().openStream()) {
            JsonNode overview = SampleArchive.last(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return overview.get(field).asInt();
        } catch (IOException notYet) {
            return -1;
        }
    }

    @Override
    public void close() {
        taskManagers.forEach(process -> process.destroyForcibly().onExit().join());
        jobManager.destroyForcibly().onExit().join();
    }
}
