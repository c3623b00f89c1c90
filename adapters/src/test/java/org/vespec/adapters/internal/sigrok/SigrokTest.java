package org.vespec.adapters.internal.sigrok;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vespec.adapters.internal.sigrok.Waveform.metadata;
import static org.vespec.adapters.internal.sigrok.Waveform.symbols;
import static org.vespec.adapters.internal.sigrok.Waveform.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.adapters.internal.Captures;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Reading;
import org.vespec.adapters.internal.mvb.CheckOctets;

class SigrokTest {
    private static final String POLL = symbols(false, "4390d6");

    private final List<String> sent = new ArrayList<>();
    private final List<Long> times = new ArrayList<>();

    private Waveform traffic(Waveform line, String tail) {
        Random random = new Random(1);
        line.rest(20);
        for (int i = 0; i < 200; i++) {
            boolean slave = i % 2 == 1;
            byte[] data = new byte[slave ? 2 << random.nextInt(5) : 2];
            if (i % 10 < 8) {
                random.nextBytes(data);
            }
            byte[] frame = new byte[CheckOctets.frameBytes(data.length)];
            CheckOctets.insert(data, 0, data.length, frame);
            sent.add((slave ? "20" : "00") + HexFormat.of().formatHex(data));
            times.add(line.nanos());
            line.send(symbols(slave, HexFormat.of().formatHex(frame)) + tail).rest(4 + random.nextInt(40));
        }
        return line;
    }

    private static Map<String, byte[]> chunked(byte[] metadata, byte[] samples, int chunks) {
        Map<String, byte[]> entries = new LinkedHashMap<>(Map.of("metadata", metadata));
        for (int i = 0; i < chunks; i++) {
            entries.put(
                    "logic-1-" + (i + 1),
                    Arrays.copyOfRange(samples, samples.length * i / chunks, samples.length * (i + 1) / chunks));
        }
        return entries;
    }

    private static Map<String, byte[]> session(Waveform line, int chunks) {
        return chunked(metadata("24 MHz", 1, "probe1=D0"), line.samples(24_000_000, 1, 0, false), chunks);
    }

    private static List<String> bytesOf(Reading reading) {
        return reading.packets.stream()
                .filter(packet -> !packet.startsWith("clock"))
                .map(packet -> packet.split(" ")[1])
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "3 MHz, 3000000, 1, 0",
        "4000 kHz, 4000000, 1, 0.1",
        "5 MHz, 5000000, 0.9998, 0.1",
        "6000000, 6000000, 1, 0.15",
        "8 MHz, 8000000, 1.0002, 0.2",
        "12.5 MHz, 12500000, 0.99, 0.2",
        "24 MHz, 24000000, 1.01, 0.25",
        "0.1 GHz, 100000000, 1, 0.3"
    })
    void decodesAtAnyRateWithEitherPolarityAndIdleLevel(String rateText, long rate, double speed, double skew) {
        for (int variant = 0; variant < 4; variant++) {
            sent.clear();
            times.clear();
            boolean idleHigh = variant < 2;
            Waveform line = new Waveform(idleHigh);
            line.speed = speed;
            line.skew = skew;
            line.phase = 0.11 + 0.23 * variant;
            byte[] samples = traffic(line, idleHigh ? "" : "H").samples(rate, 1, 0, variant % 2 == 1);
            Reading reading = Reading.of(zip(chunked(metadata(rateText, 1, "probe1=D0"), samples, 1)));
            assertThat(reading.errors).isEmpty();
            assertThat(bytesOf(reading)).isEqualTo(sent);
            for (int i = 0; i < times.size(); i++) {
                assertThat(Long.parseLong(reading.packets.get(i).split(" ")[0]))
                        .isCloseTo(times.get(i), within(110 + 1_000_000_000 / rate));
            }
        }
    }

    @Test
    void choosesAProbeAndJoinsChunksByNumber(@TempDir Path folder) throws IOException {
        byte[] samples = traffic(new Waveform(true), "").samples(12_000_000, 3, 10, false);
        byte[] file = zip(new TreeMap<>(chunked(metadata("12 MHz", 3, "probe2=Door\nprobe11=Line A"), samples, 13)));

        Reading found =
                Reading.ofFiles(Files.write(folder.resolve("a.sr"), file).toString());
        assertThat(bytesOf(found)).isEqualTo(sent);
        assertThat(found.notices).singleElement().asString().contains("read probe Line A");
        for (String probe : List.of("line a", "10")) {
            assertThat(bytesOf(Reading.of(file, new ReadOptions(null, 0, probe))))
                    .isEqualTo(sent);
        }
        assertThat(Reading.of(file, new ReadOptions(null, 0, "Door")).errors.get(0))
                .contains("no MVB frame on probe Door");
        assertThat(Reading.of(file, new ReadOptions(null, 0, "B")).errors.get(0))
                .contains("its probes are Door, Line A");
    }

    @Test
    void findsTheLineAmongManyProbesThatChange() {
        StringBuilder probes = new StringBuilder();
        for (int probe = 1; probe <= 40; probe++) {
            probes.append("probe" + probe + "=P" + probe + "\n");
        }
        byte[] metadata = metadata("12 MHz", 5, probes.toString());
        byte[] samples = traffic(new Waveform(true), "").samples(12_000_000, 5, 39, false);
        assertThat(bytesOf(Reading.of(zip(chunked(metadata, samples, 7))))).isEqualTo(sent);
    }

    @Test
    void flagsDamageAndSkipsBurstsAndCutFrames() {
        String long18 = symbols(true, "971e000000821406df a000a0000000000000");
        Waveform line = new Waveform(true).rest(20);
        for (String burst : List.of(
                symbols(false, "4390d7"),
                POLL.substring(0, 10) + "H" + POLL.substring(11),
                POLL.substring(0, 20),
                POLL.substring(0, 33),
                symbols(false, "4f917f8e83"),
                long18.substring(0, 81) + "L" + long18.substring(82),
                POLL.substring(9),
                POLL.substring(0, 28) + POLL)) {
            line.send(burst).rest(30);
        }
        Reading reading = Reading.of(zip(session(line.send(POLL.substring(0, 25)), 1)));
        assertThat(bytesOf(reading))
                .containsExactly(
                        "014390",
                        "014390",
                        "014300",
                        "014390",
                        "014f917f8e",
                        "21971e0000008214062000a00000000000",
                        "034390",
                        "004390");
        assertThat(reading.counts)
                .containsOnly(
                        Map.entry("frames lost as bursts without a start delimiter", 1L),
                        Map.entry("frames cut off by the end of a capture skipped", 1L));
    }

    @Test
    void readsAFrameOnWhoseFirstEdgeTheAnalyserTriggeredAndIgnoresSpikes() {
        byte[] samples = new Waveform(true).send(POLL).rest(20).samples(48_000_000, 1, 0, false);
        samples[200] ^= 1;
        samples = Arrays.copyOfRange(samples, 8, samples.length);
        assertThat(Reading.of(zip(chunked(metadata("48 MHz", 1, ""), samples, 1))).packets)
                .containsExactly("0 004390", "clock 29000");
    }

    @Test
    void aCutOrIncompleteArchiveGivesItsFramesAndAnError() {
        Map<String, byte[]> entries = session(traffic(new Waveform(true), ""), 4);
        byte[] whole = zip(entries);
        entries.remove("logic-1-3");
        for (byte[] file : List.of(Arrays.copyOf(whole, whole.length / 2), zip(entries))) {
            Reading reading = Reading.of(file);
            assertThat(bytesOf(reading))
                    .hasSizeBetween(50, 150)
                    .isEqualTo(sent.subList(0, bytesOf(reading).size()));
            assertThat(reading.errors).singleElement().asString().contains("the rest is not read");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "24, 2000000000, the limit is 1 GB",
        "24, 900000000, claims",
        "24, 5, more than it claims",
        "16, 1, checksum"
    })
    void falseClaimsInTheDirectoryAreRefused(int field, int value, String reason) {
        byte[] file = zip(session(new Waveform(true).rest(20).send(POLL).rest(20), 1));
        int entry = new String(file, ISO_8859_1).lastIndexOf("PK\1\2");
        System.arraycopy(Captures.fields(Captures.LITTLE, value), 0, file, entry + field, 4);
        assertThat(Reading.of(file).errors).singleElement().asString().contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"2 MHz, 1, from 3 MHz", "fast, 1, is not a rate", "24 MHz, 0, unitsize", "24 MHz, 2000000000, unitsize"
    })
    void unusableMetadataIsExplained(String rate, int unitBytes, String reason) {
        Reading reading = Reading.of(zip(chunked(metadata(rate, unitBytes, ""), new byte[9], 1)));
        assertThat(reading.errors).singleElement().asString().contains(reason);
    }

    @Test
    void anotherKindOfArchiveIsExplained() {
        assertThat(Reading.of(zip(Map.of("xl/workbook.xml", new byte[9])))
                        .errors
                        .get(0))
                .contains("save a spreadsheet as CSV");
    }
}
