package org.vespec.adapters.internal.sigrok;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Reading;

/** Two lines in one capture, and the formats other than sigrok's own. */
class LineSamplesTest {
    private static final int RATE = 12_000_000;
    private static final String POLL = Waveform.symbols(false, "000134");
    private static final String REPLY = Waveform.symbols(true, "0000ff");
    private static final String BURST = POLL.substring(9);
    private static final String NOTHING = "H".repeat(POLL.length());

    private static byte[] line(String... frames) {
        Waveform line = new Waveform(true).rest(20);
        for (String frame : frames) {
            line.send(frame + "H".repeat(POLL.length() - frame.length())).rest(12);
        }
        return line.rest(30).samples(RATE, 1, 0, false);
    }

    private static byte[] both(byte[] a, byte[] b) {
        byte[] samples = new byte[a.length];
        for (int i = 0; i < a.length; i++) {
            samples[i] = (byte) (a[i] & 1 | (b[Math.max(0, i - 6)] & 1) << 1);
        }
        return samples;
    }

    private static byte[] session(byte[] samples) {
        return Waveform.zip(
                Map.of("metadata", Waveform.metadata("12 MHz", 1, "probe1=A\nprobe2=B"), "logic-1-1", samples));
    }

    private static byte[] vcd(byte[] samples) {
        StringBuilder text = new StringBuilder(
                "$timescale 100 ps $end\n$var wire 8 # Bus $end\n$var wire 1 ! A $end $var wire 1 b1 B $end\n$enddefinitions $end\n$dumpvars x! b1010 # $end\n");
        for (int i = 0; i < samples.length; i++) {
            if (i == 0 || samples[i] != samples[i - 1]) {
                text.append("#%d %d!\nb%d b1\n".formatted(i * 10_000_000_000L / RATE, samples[i] & 1, samples[i] >> 1));
            }
        }
        return text.append("#")
                .append(samples.length * 10_000_000_000L / RATE)
                .toString()
                .getBytes(UTF_8);
    }

    private static byte[] saleae(byte[] samples) {
        StringBuilder text = new StringBuilder("Time [s],A,B\n");
        for (int i = 0; i < samples.length; i++) {
            if (i == 0 || i == samples.length - 1 || samples[i] != samples[i - 1]) {
                text.append(String.format(
                        Locale.ROOT, "%.9f,%d,%d\n", (i - 500.0) / RATE, samples[i] & 1, samples[i] >> 1));
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    private static void assertFrames(byte[] samples, String probe, String expected) {
        for (byte[] file : List.of(session(samples), vcd(samples), saleae(samples))) {
            Reading reading = Reading.of(file, new ReadOptions(null, 0, probe));
            assertThat(reading.errors).isEmpty();
            int last = reading.packets.size() - 1;
            assertThat(reading.packets.subList(0, last).stream().map(packet -> packet.split(" ")[1]))
                    .containsExactly(expected.split(" "));
            assertThat(Long.parseLong(reading.packets.get(0).split(" ")[0])).isBetween(6000L, 7500L);
            assertThat(Long.parseLong(reading.packets.get(last).substring("clock ".length())))
                    .isCloseTo(samples.length * 1_000_000_000L / RATE, Offset.offset(100L));
        }
    }

    @Test
    void bothLinesAreFoundOrNamed() {
        byte[] samples = both(line(POLL, REPLY), line(POLL, REPLY));
        assertFrames(samples, null, "000001 100001 200000 300000");
        assertFrames(samples, "B,A", "100001 000001 300000 200000");
        assertFrames(samples, "B", "000001 200000");
    }

    @Test
    void lineBMayTakeOverFromADeadLineA() {
        assertFrames(both(line(POLL, NOTHING), line(NOTHING, POLL)), null, "000001 100001");
    }

    @Test
    void anotherBusIsNoLineB() {
        String other = Waveform.symbols(false, "4390d6");
        byte[] samples = both(line(POLL, POLL), line(other, other));
        assertFrames(samples, null, "000001 000001");
        assertThat(Reading.of(session(samples)).notices)
                .singleElement()
                .asString()
                .contains("left out the frames on B");
    }

    @Test
    void aCaptureThatEndsInBurstsClaimsNoSilence() {
        assertThat(Reading.of(session(line(POLL, BURST))).packets)
                .singleElement()
                .asString()
                .endsWith(" 000001");
    }

    @Test
    void everyFormSaysThatItHoldsLineSamples() {
        byte[] samples = both(line(POLL, REPLY), line(POLL, REPLY));
        for (byte[] file : List.of(session(samples), vcd(samples), saleae(samples))) {
            assertThat(Reading.of(file).input().sampleRate()).isGreaterThanOrEqualTo(RATE);
        }
    }

    @Test
    void aBurstIsALossUnlessTheOtherLineHasItsFrame() {
        assertFrames(both(line(POLL, BURST, POLL), line(NOTHING, NOTHING, NOTHING)), null, "000001 020001");
        String unreadable = "1".repeat(9) + BURST;
        assertFrames(
                both(line(POLL, unreadable, POLL), line(POLL, REPLY, POLL)),
                null,
                "000001 100001 300000 000001 100001");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $timescale 1 us $end $var wire 1 ! A $end $enddefinitions $end       | too coarse
            $var wire 1 ! A $end $enddefinitions $end                            | no $timescale
            $timescale 1 ns $end $var wire 1 ! A $end                            | before $enddefinitions
            $timescale 1 ns $end $var wire 1 ! A $end $enddefinitions $end #5 1! | no MVB frame
            """)
    void anUnusableDumpIsExplained(String text, String reason) {
        assertThat(Reading.of(text).errors).singleElement().asString().contains(reason);
    }
}
