package org.vespec.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void showsTheShareAndTheTimeLeftIfTheyAreKnown() {
        assertThat(ProgressBar.line(0.25, 2_000_000_000L, "7 packets"))
                .isEqualTo("[######------------------] 25%  7 packets, 6 s left");
        assertThat(ProgressBar.line(Double.NaN, 1, "7 packets")).isEqualTo("7 packets");
    }

    @Test
    void givesWayToOtherOutputOnATerminal() {
        assertThat(screen(true)).isEqualTo("10%\r   \rresult\n20%\r   \rnotice\n");
    }

    @Test
    void staysOutOfFiles() {
        assertThat(screen(false)).isEqualTo("result\nnotice\n");
    }

    private static String screen(boolean isTerminal) {
        var screen = new ByteArrayOutputStream();
        var console = new Console(InputStream.nullInputStream(), screen, screen, Map.of(), isTerminal);
        console.status("10%");
        console.out().line("result").flush();
        console.status("20%");
        console.notice("notice");
        return screen.toString(UTF_8);
    }
}
