package org.vespec.adapters.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.live.InboxBench.MARKED_POLL;
import static org.vespec.adapters.internal.live.InboxBench.POLL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.TextLineDecoder;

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
        assertThat(feed("0".repeat(200_000) + "\n000001\n")).containsExactly(POLL);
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

    @ParameterizedTest
    @ValueSource(strings = {"ff\n", "00\n0001\n"})
    void strayLinesWithoutTimesAtTheStartCostOnlyThemselves(String stray) {
        assertThat(feed(stray + "1.0 000001\n1.000026 20971e\n")).containsExactly(POLL, "20971e");
        assertThat(bench.seen.times()).containsExactly(1_000_000_000L, 1_000_026_000L);
        assertThat(bench.seen.input().timeTolerance()).isZero();
        assertThat(bench.losses(Loss.BAD_FRAME)).isEqualTo(stray.lines().count());
    }

    @Test
    void aStrayLineLongBeforeTheFirstTimeDoesNotBlindTheSource() {
        feed("ff\n");
        assertThat(feed("1.0 000001\n1.000026 20971e\n")).endsWith(POLL, "20971e");
        assertThat(bench.seen.lastTime() - bench.seen.times().get(1)).isEqualTo(26_000);
        assertThat(bench.seen.times()).isSorted();
    }

    @Test
    void aStrayLineWithATimeDoesNotBlindASourceWithout() {
        assertThat(feed("1.0 ff\n" + "000001\n".repeat(5))).containsExactly("ff", POLL, POLL, POLL, POLL, POLL);
        assertThat(bench.seen.times()).isSorted();
        assertThat(bench.seen.messages()).contains("the first line had a time");
    }

    @Test
    void noiseBetweenAPollAndItsReplyCostsNoValue() {
        assertThat(feed("1.000000 000001\n1.zz\n1.000026 20971e\n")).containsExactly(POLL, "20971e");
    }

    @Test
    void wholeMillisecondsShowInTheTolerance() {
        feed("1.000 000001\n1.001 20971e\n");
        assertThat(bench.seen.input().timeTolerance()).isEqualTo(InboxBench.MS);
        assertThat(bench.seen.input().timeUncertainty()).isZero();
    }

    private List<String> feed(String text) {
        for (byte b : text.getBytes(UTF_8)) {
            decoder.feed(new byte[] {b}, 0, 1);
        }
        bench.run(InboxBench.SECOND);
        return bench.drain().packets();
    }
}
