package org.vespec.analysis.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.runtime.internal.PacketBatch;

class PacketHistoryTest {
    private static byte[] packet(long number) {
        return HexFormat.of().parseHex(HexFormat.of().toHexDigits((int) number).repeat((int) (number % 7)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 70, 600, 20_000})
    void holdsEveryPacketWithinReachHoweverTheyAreBatched(int reach) {
        Random random = new Random(reach);
        PacketHistory history = new PacketHistory(reach, TelegramTracker.USUAL_REPLY_WINDOW, List.of());
        PacketBatch batch = new PacketBatch(4096, 64 << 10);
        long next = 1;
        for (int round = 0; round < 300; round++) {
            long first = next;
            batch.clear();
            for (int size = random.nextInt(random.nextBoolean() ? 3 : 4096); size > 0; size--, next++) {
                batch.add(next, packet(next), 0, packet(next).length);
            }
            history.begin(batch, first);
            for (long number : new long[] {first - reach, first - 1 - random.nextInt(reach), first - 1, next - 1}) {
                if (number >= 1) {
                    assertThat(history.show(number, false))
                            .extracting(ShownPacket::moment, ShownPacket::hex, ShownPacket::meaning)
                            .containsExactly(
                                    new Moment(number, number), HexFormat.of().formatHex(packet(number)), "");
                }
            }
            assertThat(history.show(next, false)).isNull();
            assertThat(history.show(first - reach - 5000, false)).isNull();
            history.end();
        }
    }
}
