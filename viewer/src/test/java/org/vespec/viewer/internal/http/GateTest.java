package org.vespec.viewer.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A gate only compares texts: no socket is opened here. */
class GateTest {
    @ParameterizedTest
    @CsvSource({
        "localhost, true", "LOCALHOST:80, true", "127.0.0.1:8080, true", "[::1]:8080, true",
                "[0:0:0:0:0:0:0:1]:1, true",
        "rig.example, false", "127.0.0.1.rig.example, false", "localhost:80@rig.example, false", "'', false", ", false"
    })
    void onLoopbackTheHostMustBeLoopback(String host, boolean isAdmitted) {
        Gate gate = new Gate(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

        assertThat(gate.refusal(host, "/api/run").isEmpty()).isEqualTo(isAdmitted);
    }

    @Test
    void elsewhereEveryPathNeedsTheToken() {
        Gate gate = new Gate(new InetSocketAddress(0));
        Gate other = new Gate(new InetSocketAddress(0));

        assertThat(gate.root()).matches("/[0-9a-f]{32}/");
        assertThat(gate.refusal("rig.example", gate.root() + "api/run")).isEmpty();
        for (String path :
                new String[] {"", "/", "/api/run", other.root(), gate.root().substring(0, 20)}) {
            assertThat(gate.refusal("localhost", path)).as(path).contains("token");
        }
    }
}
