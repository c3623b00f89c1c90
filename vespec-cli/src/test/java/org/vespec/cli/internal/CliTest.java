package org.vespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import org.junit.jupiter.api.Test;

class CliTest {
    @Test
    void helpGoesToStandardOutput() {
        Call call = vespec("--help");
        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("Usage: vespec", "Exit status");
        assertThat(call.err()).isEmpty();
    }

    @Test
    void printsTheVersion() {
        assertThat(vespec("--version").out()).startsWith("vespec ").hasLineCount(1);
    }

    @Test
    void noCommandIsAnError() {
        Call call = vespec();
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("Usage: vespec");
    }

    @Test
    void anUnknownCommandIsNamedWithoutItsControlCharacters() {
        Call call = vespec("zz\u001b[2J");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).startsWith("vespec: error: there is no command 'zz\\x1b[2J'");
    }
}
