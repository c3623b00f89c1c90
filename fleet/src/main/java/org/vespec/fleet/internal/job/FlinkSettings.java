package org.vespec.fleet.internal.job;

import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.flink.configuration.ConfigConstants;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.GlobalConfiguration;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.RpcOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.configuration.WebOptions;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.plugin.PluginUtils;

/** How Flink is configured: the client, the embedded cluster, and what the job carries to another. */
public final class FlinkSettings {
    static final String LOOPBACK = "127.0.0.1";

    private FlinkSettings() {}

    /** Reads the user's own Flink configuration, if the environment names one, and sets up its file systems. */
    public static Configuration ofUser() {
        String folder = System.getenv(ConfigConstants.ENV_FLINK_CONF_DIR);
        Configuration user = folder == null ? new Configuration() : GlobalConfiguration.loadConfiguration(folder);
        // Flink would otherwise load code from a folder "plugins" in the working folder.
        boolean hasPlugins = System.getenv(ConfigConstants.ENV_FLINK_PLUGINS_DIR) != null;
        FileSystem.initialize(user, hasPlugins ? PluginUtils.createPluginManagerFromRootFolder(user) : null);
        return user;
    }

    /** Takes nothing from the user's configuration, so that nothing there can open a port to the network. */
    static Configuration embedded(File scratch) {
        Configuration cluster = new Configuration();
        for (var host : List.of(
                JobManagerOptions.ADDRESS,
                JobManagerOptions.BIND_HOST,
                RestOptions.ADDRESS,
                RestOptions.BIND_ADDRESS,
                TaskManagerOptions.HOST,
                TaskManagerOptions.BIND_HOST)) {
            cluster.set(host, LOOPBACK);
        }
        cluster.setString("io.tmp.dirs", scratch.getPath());
        return cluster.set(RestOptions.BIND_PORT, "0")
                .set(WebOptions.TMP_DIR, scratch.getPath())
                .set(WebOptions.SUBMIT_ENABLE, false)
                .set(TaskManagerOptions.NETWORK_MEMORY_MIN, MemorySize.ofMebiBytes(8))
                .set(TaskManagerOptions.NETWORK_MEMORY_MAX, MemorySize.ofMebiBytes(8))
                // Progress travels with the heartbeats. In one process, a slow answer is no sign of death.
                .set(HeartbeatManagerOptions.HEARTBEAT_INTERVAL, Duration.ofSeconds(1))
                .set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, Duration.ofDays(1))
                .set(RpcOptions.ASK_TIMEOUT_DURATION, Duration.ofMinutes(10));
    }

    static Configuration client(Configuration user, String host, int port, boolean isEmbedded) {
        Configuration client = Configuration.fromMap(Map.of(
                RestOptions.RETRY_MAX_ATTEMPTS.key(), "5",
                RestOptions.RETRY_DELAY.key(), "1s",
                RestartStrategyOptions.RESTART_STRATEGY.key(), isEmbedded ? "none" : "exponential-delay",
                RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_ATTEMPTS.key(), "8"));
        if (!isEmbedded) {
            client.addAll(user);
        }
        return client.set(DeploymentOptions.TARGET, "remote")
                .set(RestOptions.ADDRESS, host)
                .set(RestOptions.PORT, port);
    }

    /** The jars of this program, but not Flink's, which the cluster has. Those lie in a folder of their own. */
    static List<String> jobJars() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsoluteFile())
                .flatMap(jar -> jar.getName().equals("vespec.jar") ? besides(jar) : Stream.of(jar))
                .filter(jar -> jar.isFile() && !jar.getParentFile().getName().equals("flink"))
                .map(jar -> jar.toURI().toString())
                .toList();
    }

    /** The main jar names the others in its manifest, which does not help once they are uploaded. */
    private static Stream<File> besides(File jar) {
        File[] jars = jar.getParentFile().listFiles(file -> file.getName().endsWith(".jar"));
        return jars == null ? Stream.of(jar) : Arrays.stream(jars);
    }
}
