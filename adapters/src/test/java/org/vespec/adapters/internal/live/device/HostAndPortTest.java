package org.vespec.adapters.internal.live.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostAndPortTest {
    @Test
    void withoutAHostItIsLoopback() {
        assertThat(HostAndPort.ofPort("5000")).hasToString("127.0.0.1:5000");
        assertThat(HostAndPort.ofPort(":5000")).hasToString("127.0.0.1:5000");
        assertThat(HostAndPort.ofPort("[::1]:5000")).isEqualTo(new HostAndPort("[::1]", 5000));
    }

    @Test
    void withoutAPortItIsTheDefault() {
        assertThat(HostAndPort.ofHost("sniffer", 10)).hasToString("sniffer:10");
        assertThat(HostAndPort.ofHost("[::1]", 10)).hasToString("[::1]:10");
        assertThat(HostAndPort.ofHost("sniffer:11", 10)).hasToString("sniffer:11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "host", "host:", "65536", "-1", "::1", "99999999999"})
    void nonsenseIsQuoted(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HostAndPort.ofPort(text))
                .withMessageContaining("'" + text + "'");
    }
}
