package org.vespec.analysis.internal.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.vespec.analysis.internal.text.TextOutput;

class OrderedOutputTest {
    @Test
    @Timeout(60)
    void aLaterPartWaitsOnceTheMemoryIsFull() throws Exception {
        var bytes = new ByteArrayOutputStream();
        var ordered = new OrderedOutput(new TextOutput("a test", bytes), 4);
        OutputStream first = ordered.part(0, "1:".getBytes(UTF_8));
        ordered.part(1, "silent:".getBytes(UTF_8)).close();
        var later = new FutureTask<Void>(() -> {
            try (OutputStream third = ordered.part(2, "3:".getBytes(UTF_8))) {
                for (char c = 'a'; c <= 'f'; c++) {
                    third.write(c);
                }
            }
            return null;
        });
        Thread thread = new Thread(later);
        thread.start();
        while (thread.getState() != Thread.State.WAITING && thread.isAlive()) {
            Thread.yield();
        }
        assertThat(later.isDone()).isFalse();
        first.write('x');
        assertThat(bytes.toString(UTF_8)).isEqualTo("1:x");
        first.close();
        later.get();
        assertThat(bytes.toString(UTF_8)).isEqualTo("1:x3:abcdef");
    }
}
