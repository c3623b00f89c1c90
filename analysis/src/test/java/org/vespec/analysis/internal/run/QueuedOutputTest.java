package org.vespec.analysis.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.vespec.analysis.internal.text.Messages;

class QueuedOutputTest {
    @Test
    void pastItsLimitItLeavesOutWholeLinesCountsThemAndLetsTheSummaryThrough() throws IOException {
        CompletableFuture<Void> reader = new CompletableFuture<>();
        ByteArrayOutputStream read = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                reader.join();
                super.write(bytes, offset, length);
            }
        };
        SourceLog log = new SourceLog(Messages.IGNORED, false);
        QueuedOutput queue = new QueuedOutput("a pipe", read, log, () -> {});
        String line = "x".repeat(998) + ".\n";
        int lines = 3 * QueuedOutput.MOST_BYTES / line.length();
        byte[] all = line.repeat(lines).getBytes(UTF_8);

        for (int from = 0; from < all.length; from += 777) {
            queue.write(all, from, Math.min(777, all.length - from));
        }
        queue.keepAll();
        queue.write("summary\n".getBytes(UTF_8));
        reader.complete(null);

        assertThatThrownBy(queue::finish).hasMessageContaining("lines had to be left out");
        long dropped = log.counts().values().iterator().next();
        assertThat(dropped).isGreaterThan(lines / 4);
        assertThat(read.toString(UTF_8).equals(line.repeat(lines - (int) dropped) + "summary\n"))
                .isTrue();
    }
}
