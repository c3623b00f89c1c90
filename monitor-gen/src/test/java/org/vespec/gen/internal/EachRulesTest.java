package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.runtime.MonitorLimitException;
import org.vespec.runtime.internal.Engine;

/** What {@code each} rules do beyond their verdicts: explanations, time, limits and memory. */
class EachRulesTest {
    private static String spec(String rules) {
        return RandomFormulas.SPEC_HEAD + "Properties{ " + rules + " }}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
                    a => b /\\ c                    # 0 03         # c | false at this packet
                    a => o(b /\\ c)                 # 0 01, 1 04   # b | false at the next packet
                    a => o[2ms, 3ms] b              # 0 01, 1 02   # o[2ms, 3ms] b | the next packet came too early
                    a => o[0ms, 3ms] b              # 0 01, 4 02   # o[0s, 3ms] b | no packet followed in time
                    a => b /\\ <>[0ms, 3ms] c       # 0 01         # b | false at this packet
                    a => [][0ms, 3ms] b             # 0 03, 1 00   # [][0s, 3ms] b | made false by a later packet
                    a => o b /\\ <>[0ms, 3ms] c     # 0 01, 1 02, 4 00 # <>[0s, 3ms] c | the time ran out
                    """)
    void aViolationNamesThePartThatFailed(String formula, String packets, String explanation) {
        Monitored monitor = Monitored.spec(spec("each R: " + formula)).feed(packets.split(", "));
        assertThat(monitor.explanations).singleElement().asString().startsWith(explanation + " | ");
    }

    @Test
    void aRuleWhosePremiseNeverHeldWasNotTriggered() {
        Monitored monitor = Monitored.spec(spec("each A: a => o b; each C: c => o b; [](c => o b); each W when w: a"));
        monitor.feed("01", "02");
        assertThat(monitor.engine.ruleDetails())
                .map(rule -> rule.wasTriggered())
                .containsExactly(true, false, false, false);
    }

    @Test
    void timeThatRunsBackwardsIsHeldAndCounted() {
        Monitored monitor = Monitored.spec(spec("each R: a => o[0ms, 1ms] b")).feed("9 01", "3 02", "4 01", "10 02");
        assertThat(monitor.verdicts).isEmpty();
        assertThat(monitor.engine.backwardTimes()).isEqualTo(2);
    }

    @Test
    void rulesWithoutBoundsCarryOnFromTimedToUntimedPackets() {
        Monitored monitor =
                Monitored.spec(spec("each R: a => o b; each Q: b => (*)a")).feed("9 01", "02", "01", "00");
        assertThat(monitor.verdicts).containsExactly("R violated at 4 from 3");
    }

    @Test
    void aRuleWithBoundsRefusesPacketsWithoutTimes() {
        Monitored monitor = Monitored.spec(spec("each R: <*>[0ms, 1ms] a"));
        assertThatThrownBy(() -> monitor.feed("00")).hasMessageContaining("need times");
    }

    @Test
    void aRuleThatIsSetAsideSaysNothing() {
        Monitored monitor = Monitored.spec(spec("each Fine: o[0ms, 0.5ms] a; each Coarse: o[0ms, 2ms] a"));
        assertThat(monitor.rule(0).finestBound()).isEqualTo(500_000);
        monitor.rule(0).setAside();
        assertThat(monitor.feed("0 00", "9 00").verdicts).containsExactly("Coarse violated at 2 from 1");
    }

    @Test
    void tooManyKeysEndTheRunWithAMessage() {
        Engine engine = Monitored.spec("Vars{ Shared{ Id{ Type: Integer; StartPos: 0; Length: 32; } } }"
                        + " Properties{ each R per Id: !changed(Id) }")
                .engine;
        ByteBuffer packet = ByteBuffer.allocate(4);
        for (int id = 0; id < 1_000_000; id++) {
            engine.accept(packet.putInt(0, id * 7).array());
        }
        assertThatThrownBy(() -> engine.accept(packet.putInt(0, 1).array()))
                .isInstanceOf(MonitorLimitException.class)
                .hasMessageContainingAll("rule R", "Id has had more than 1,000,000 different values");
    }

    @Test
    void tooManyOpenWindowsEndTheRunWithAMessage() {
        Engine engine = Monitored.spec(spec("each R: <>[0s, 1h] a")).engine;
        byte[] packet = new byte[2];
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 20_000_000; i++) {
                        engine.accept(i, packet);
                    }
                })
                .isInstanceOf(MonitorLimitException.class)
                .hasMessageContainingAll("rule R", "more than 256 MB");
    }

    @Test
    void aPacketAllocatesNothing() {
        Engine engine = Monitored.load(spec("""
                        [](a => o b) @violation{ _RESET(); }
                        each Past per Key: a => b S[2ms, 90ms] c
                        each Waits per Key when w: a => <>[0ms, 70ms] (b /\\ c) @violation{ data[0] = 0; }
                        each Nested per Key: <*>[0ms, 50ms] (a U[1ms, 40ms] o b)
                        each Value: Key != previous(Key when a)
                        """)).newMonitor(verdict -> {});
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] packet = new byte[2];
        int packets = 500_000;
        long before = 0;
        for (int i = 0; i < 2 * packets; i++) {
            before = i == packets ? threads.getCurrentThreadAllocatedBytes() : before;
            int mixed = i * 0x9E3779B1;
            packet[0] = (byte) (mixed >>> 28);
            packet[1] = (byte) (mixed >>> 13 & 7);
            engine.accept(i * Monitored.MS, packet);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(packets / 100);
        assertThat(engine.rules()).allMatch(rule -> rule.violations() > 0);
    }
}
