package org.vespec.cli.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

@DisabledOnOs(OS.WINDOWS)
class ExampleAdapterTest {
    private static final Path EXAMPLE = Call.ROOT.resolve("examples/adapter");
    private static final String SERVICES = "META-INF/services/org.vespec.adapters.Adapter";

    @TempDir
    Path folder;

    @Test
    void itIsFoundAndReopenedAndTheMonitorKeepsItsState() throws Exception {
        build();
        Path spec = Samples.specFile("each Gradual: High => !(*)Low");
        try (ServerSocket gateway = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Running monitor = Running.monitor(
                        folder, spec, "--adapter", "gateway:127.0.0.1:" + gateway.getLocalPort(), "--stop-after", 2)) {
            gateway.setSoTimeout(60_000);
            sendAndHangUp(gateway, 1_000_000, false, 0);
            sendAndHangUp(gateway, 1_500_000, true, 9);
            Call call = monitor.end();
            assertThat(call.status()).isEqualTo(1);
            assertThat(call.err()).contains("connection lost: the gateway hung up", "connected again");
            assertThat(call.out())
                    .contains(
                            "Gradual: violation at packet 2, time 1.5",
                            "next to a loss",
                            "Lost connections: 1.",
                            "Losses flagged by the device: 1.");
        }
    }

    private void build() throws IOException {
        String[] arguments = Call.strings(
                "-Xlint:all,-path", "-Werror", "-proc:none", "-d", folder, EXAMPLE.resolve("GatewayAdapter.java"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        Samples.write(folder.resolve(SERVICES), Files.readString(EXAMPLE.resolve(SERVICES)));
    }

    private static void sendAndHangUp(ServerSocket gateway, long micros, boolean afterLoss, int level)
            throws IOException {
        try (Socket client = gateway.accept();
                DataOutputStream out = new DataOutputStream(client.getOutputStream())) {
            out.writeLong(micros);
            out.writeBoolean(afterLoss);
            out.write(new byte[] {1, (byte) level});
        }
    }
}
