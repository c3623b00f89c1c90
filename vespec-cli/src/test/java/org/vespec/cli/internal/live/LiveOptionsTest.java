package org.vespec.cli.internal.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.adapters.internal.live.LiveStatus;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

class LiveOptionsTest {
    private static final Path SPEC = Samples.specFile("each Calm: !High");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            monitor --summary                          | name one source
            monitor - --udp 0                          | name one source
            monitor bus.log                            | 'vespec replay' checks a file
            monitor --serial tty                       | --serial needs --protocol
            monitor --udp 0 --protocol ppp             | --udp takes --protocol raw or
            monitor --udp 0 --baud 9600                | --baud goes with --serial
            monitor --udp 70000                        | port number up to 65535
            monitor --udp 0 --filter udp               | --filter goes with --interface
            monitor --udp 0 --stop-after 0             | above zero
            monitor --adapter nothing                  | VESPEC_CLASSPATH
            monitor - --record-size 1MB                | need --record FILE
            monitor - --record a --record-size big     | such as 500MB
            monitor - --record a --record-limit 5000   | must hold two files
            monitor - --record a.csv                   | end the name in .pcapng or .log
            monitor - --record missing/a.pcapng        | its folder does not exist
            play --speed 2                             | name one destination
            play --udp 0                               | not 0
            play --speed 0                             | above zero
            """)
    void aWrongCallSaysWhatToDo(String words, String message) {
        String[] parts = words.split(" ");
        Call call = Call.vespec(
                Stream.concat(Stream.of(parts[0], SPEC), Stream.of(parts).skip(1))
                        .toArray());
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message).doesNotContain("ready");
    }

    @Test
    void standardInputGivesWhatAReplayGives() {
        byte[] log = "1.0 01\n2.0 09\n3.0 00\n".getBytes(US_ASCII);
        Call live = Call.with(log, Call.ENVIRONMENT, "monitor", SPEC, "-", "--format", "jsonl");
        Call replay = Call.with(log, Call.ENVIRONMENT, "replay", SPEC, "-", "--format", "jsonl");
        assertThat(live.status()).isEqualTo(1);
        assertThat(live.records()).isEqualTo(replay.records());
    }

    @Test
    void aDurationEndsARunThatHeardNothingAndTheSummarySaysSo() {
        Call call = Call.vespec("monitor", SPEC, "--udp", 0, "--duration", "50ms");
        assertThat(call.err()).contains("ready, listening to UDP 127.0.0.1:");
        assertThat(call.out()).contains("nothing was checked");
    }

    @Test
    void aBusyMetricsPortLeavesNoRecordingBehind() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Call call = Call.vespec(
                    "monitor", SPEC, "-", "--metrics", busy.getLocalPort(), "--record", folder.resolve("a.pcapng"));
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains("metrics", "choose another");
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void listNamesEachKindOfSource() {
        Call call = Call.vespec("list");
        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("(--serial):", "(--interface):", "(--adapter):\n  none");
    }

    @ParameterizedTest
    @CsvSource({"4096, 4096", "100MB, 100000000", "1.5g, 1500000000", "2 KiB, 2048"})
    void sizesAreDecimalUnlessTheySayOtherwise(String text, long bytes) {
        assertThat(new Converters.Size().convert(text)).isEqualTo(bytes);
    }

    @Test
    void theStatusLinePutsTroubleFirstAndNeverWraps() {
        LiveStatus status = new LiveStatus(false, 123_456_789_000L, Map.of(Loss.KERNEL, 1_000_000L));
        assertThat(StatusLine.text(status, 38_462, 1_000_000, true))
                .isEqualTo("DISCONNECTED  NOT RECORDING  1,000,000 violations, 1,000,000 lost");
    }
}
