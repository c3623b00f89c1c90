package org.vespec.adapters.internal.live.play;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.live.InboxBench.MS;
import static org.vespec.adapters.internal.live.InboxBench.SECOND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.adapters.internal.live.InboxBench;
import org.vespec.adapters.internal.live.SourceOutput;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.device.TextLineDecoder;
import org.vespec.adapters.internal.live.serial.NullModem;
import org.vespec.adapters.internal.live.serial.PppTest;
import org.vespec.adapters.internal.live.serial.SerialLine;

class PlayerTest {
    private final InboxBench bench = new InboxBench();
    private final TextLineDecoder lines = new TextLineDecoder("wire", bench.inbox, Timing.ARRIVAL);
    private final List<Long> arrivals = new ArrayList<>();

    private final Player.Timer timer = new Player.Timer() {
        @Override
        public long now() {
            return bench.elapsed();
        }

        @Override
        public void sleep(long nanos) {
            bench.run(nanos);
        }
    };

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 50})
    void packetsLeaveAtTheirPaceAndKeepTheirTimes(double speed) throws IOException {
        play(
                "100.0 000001\n101.0 20971e\n110.0 000002\n110.000001 000002\n",
                new TextPlayTarget(this::receive, () -> {}, true),
                speed);
        assertThat(bench.drain().times())
                .containsExactly(100 * SECOND, 101 * SECOND, 110 * SECOND, 110 * SECOND + 1000);
        assertThat(arrivals.get(1)).isBetween((long) (SECOND / speed), (long) (SECOND / speed) + MS);
        assertThat(arrivals.get(2)).isBetween((long) (10 * SECOND / speed), (long) (10 * SECOND / speed) + MS);
        assertThat(bench.seen.overtaken()).isZero();
        assertThat(bench.seen.messages()).isEmpty();
    }

    @Test
    void whatTheRecordingCannotShowAndItsEndTravelToo() throws IOException {
        String log = "# vespec:cannot-show reply delays\n# vespec:time-uncertainty 0.040\n1.0 000001\n"
                + "# vespec:clock 3.0\n";
        play(log, new TextPlayTarget(this::receive, () -> {}, true), 1);
        assertThat(bench.drain().input().blindSpots()).containsExactly("reply delays");
        assertThat(bench.seen.input().timeUncertainty()).isEqualTo(40 * MS);
        assertThat(bench.seen.clock()).isEqualTo(3 * SECOND);
    }

    @Test
    void everyPacketOfALostDatagramIsCountedEvenAtTheEnd() throws IOException {
        int[] datagrams = {0};
        PlayTarget.Wire lossy = (bytes, offset, length) -> {
            if (++datagrams[0] % 2 == 1 || length < 30) {
                receive(bytes, offset, length);
            }
        };
        play("1.0 000001\n".repeat(1000), new TextPlayTarget(lossy, () -> {}, true), 1);
        assertThat(bench.losses(Loss.SEQUENCE)).isPositive().isEqualTo(1000 - arrivals.size());
    }

    @Test
    void uartPppCarriesAnsweredPortsAndCountsTheRest(@TempDir Path folder) throws IOException {
        try (NullModem modem = new NullModem(folder);
                PlayTarget outlet = PlayTarget.serial(modem.path.toString(), SerialLine.DEFAULT_BAUD, Protocol.PPP)) {
            play("009110\n000001\n21971e\n" + PppTest.POLL + "\n" + PppTest.REPLY + "\n", outlet, 1);
            assertThat(HexFormat.of().formatHex(modem.read(16))).isEqualTo(PppTest.FRAME);
            assertThat(outlet.skipped()).isEqualTo(3);
        }
    }

    private void receive(byte[] bytes, int offset, int length) {
        lines.feed(bytes, offset, length);
        while (arrivals.size() < bench.status().packets()) {
            arrivals.add(bench.elapsed());
        }
    }

    private void play(String log, PlayTarget outlet, double speed) throws IOException {
        var stream = new ByteArrayInputStream(log.getBytes(US_ASCII));
        new Player(outlet, speed, timer).play(Recordings.open("log", stream, ReadOptions.DEFAULT, new SourceOutput()));
    }
}
