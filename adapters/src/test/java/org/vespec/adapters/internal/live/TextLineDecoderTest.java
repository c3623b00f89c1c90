package org.vespec.adapters.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.live.InboxBench.MARKED_POLL;
import static org.vespec.adapters.internal.live.InboxBench.POLL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.TextLineDecoder;
import org.vespec.adapters.internal.live.device.Timing;

class TextLineDecoderTest {
    private final InboxBench bench = new InboxBench();
    private final TextLineDecoder decoder = new TextLineDecoder("tty", bench.inbox, Timing.SERIAL_ARRIVAL);

    @Test
    void aGreetingAndEveryLineEndAreTaken() {
        assertThat(feed("Sniffer ready\r\n000001\r000001\n\n# note\n00 00 01\r\n"))
                .containsExactly(POLL, POLL, POLL);
        assertThat(bench.seen.messages()).isEmpty();
        assertThat(bench.seen.counts()).containsEntry("heading lines skipped", 1L);
    }

    @Test
    void aByteOrderMarkCostsNoPacket() {
        assertThat(feed("\uFEFF1.0 000001\n")).containsExactly(POLL);
        assertThat(bench.seen.counts()).isEmpty();
    }

    @Test
    void theTailOfALineThatWasUnderWayIsNoPacket() {
        decoder.skipCutLine();
        assertThat(feed("0001\n000001\n")).containsExactly(POLL);
    }

    @Test
    void anEndlessLineIsOneError() {
        assertThat(feed("0".repeat(200_000) + "\n000001\n")).containsExactly(MARKED_POLL);
        assertThat(bench.losses(Loss.BAD_FRAME)).isEqualTo(1);
        assertThat(bench.seen.messages()).contains("tty:1: error: this line is longer than");
    }

    @Test
    void linesWithAndWithoutTimesDoNotMix() {
        assertThat(feed("1.0 000001\n000001\n2.0 000001\n")).containsExactly(POLL, MARKED_POLL);
        assertThat(bench.seen.messages()).contains("without a time");
    }

    @Test
    void aCorruptLineIsNotAlsoAGapInTheSequence() {
        feed("# vespec:next 1\n1.0 000001\n1.1 00z001\n# vespec:next 3\n1.2 000001\n");
        assertThat(bench.inbox.status().totalLosses()).isEqualTo(1);
    }

    private List<String> feed(String text) {
        for (byte b : text.getBytes(UTF_8)) {
            decoder.feed(new byte[] {b}, 0, 1);
        }
        return bench.drain().packets();
    }
}
