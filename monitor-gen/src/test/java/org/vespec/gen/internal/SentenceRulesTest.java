package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vespec.gen.internal.Monitored.MS;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vespec.runtime.MonitorLimitException;
import org.vespec.runtime.internal.Requirement;
import org.vespec.runtime.internal.Requirement.Margin;

/** Sentences and values over time, in the cases that random ones seldom meet or cannot judge. */
class SentenceRulesTest {
    /** The first byte of a packet is its port. */
    private static final String SIGNALS = """
            Vars{ Shared{ Source{ Type: Integer; StartPos: 0; Length: 8; } } }
            SignalSource{ When: length > 1; Port: Source; StartPos: 8; }
            Signals{
              Order{ Port: 1; Offset: 7; Type: BOOLEAN1; }
              Done{ Port: 2; Offset: 7; Type: BOOLEAN1; }
              Level{ Port: 3; Offset: 0; Type: UNSIGNED8; Scale: 0.1; }
              Wide{ Port: 4; Offset: 0; Type: REAL64; }
              Fresh{ Port: 5; Offset: 7; Type: BOOLEAN1; Timeout: 100ms; }
              Name{ Port: 6; Offset: 0; Type: CHARACTER8; }
              Single{ Port: 7; Offset: 0; Type: REAL32; }
            }
            """;

    private static Monitored monitor(String rules) {
        return Monitored.spec(SIGNALS + rules);
    }

    private static byte[] wide(double value) {
        return ByteBuffer.allocate(9).put((byte) 4).putDouble(value).array();
    }

    @Test
    void deadlinesAndTimeoutsPassOnASilentBus() {
        Monitored monitor = monitor("""
                require Acts: when Order for 50ms then Done within 100ms;
                require Known: always valid(Fresh) tolerate 100ms;
                """).feed("0 0100", "0 0200", "10 0101", "20 0501");

        monitor.engine.advanceTo(160 * MS);
        assertThat(monitor.verdicts).isEmpty();
        monitor.engine.advanceTo(220 * MS);
        assertThat(monitor.verdicts).containsExactly("Acts violated at 4 from 3");
        monitor.engine.advanceTo(220 * MS + 1);
        assertThat(monitor.verdicts).endsWith("Known violated at 4 from 4");
    }

    @Test
    void aTimeoutEndsAStretchThatWouldOnlyJustHaveBeenTooLong() {
        Monitored monitor = monitor("""
                require Ends: never Fresh tolerate 100ms;
                require TooLong: never Fresh tolerate 99ms;
                """).feed("0 0501", "500 09");

        assertThat(monitor.verdicts).containsExactly("TooLong violated at 2 from 1");
    }

    @Test
    void aRuleCountsItsChecksAndKeepsItsMargins() {
        Monitored monitor = monitor(
                        "require Acts: when Order then Done within 100ms then !Done within 1s unless !Order;")
                .feed("0 0101", "0 0200", "10 0100", "20 0101", "50 0201", "450 0200", "500 0100", "600 0101")
                .feed("610 0100", "700 0101");
        Requirement rule = (Requirement) monitor.rule(0);

        assertThat(rule.wasTrueFromStart()).isTrue();
        assertThat(rule.checks()).isEqualTo(1);
        assertThat(rule.dropped()).isEqualTo(1);
        assertThat(rule.pending()).isEqualTo(1);
        assertThat(rule.margins())
                .containsExactly(new Margin(1, 30 * MS, 100 * MS), new Margin(2, 400 * MS, 1000 * MS));
    }

    @Test
    void aViolationNamesItsStepAndItsWindow() {
        Monitored monitor = monitor("""
                Conditions{ Idle = !Done; }
                require Acts: when Order then Done within 1s then Idle within 2s;
                @violation{ print("late"); }
                """).feed("0 0100", "0 0200", "6500 0101", "7000 0201", "9500 09");

        assertThat(monitor.explanations)
                .singleElement()
                .asString()
                .startsWith("Idle within 2s | Idle did not come within 2 s of Done (7.0 s to 9.0 s)");
        assertThat(monitor.messages).containsExactly("late");
    }

    @Test
    void aPremiseThatNeverHeldIsNoTest() {
        Monitored monitor = monitor("""
                require While: while Order then Done;
                require Implies: always Order implies Done;
                require NotFull: always mean(Level, 1s) < 9;
                require Never: never Order and Done;
                """).feed("0 0100", "1 0201", "2 0301");

        assertThat(monitor.engine.ruleDetails()).map(rule -> rule.held()).containsExactly(0L, 0L, 0L, 1L);
    }

    @Test
    void aMeanForgetsAHugeSampleAndDoesNotDrift() {
        Monitored monitor = monitor("require Exact: while Order then mean(Wide, 1s) == 0.5;");
        Random random = new Random(1);
        monitor.feed("0 0100");
        long time = 0;
        for (; time < 3 * 24 * 3600_000 * MS; time += 250 * MS) {
            monitor.engine.accept(time, wide(random.nextInt(100) == 0 ? 1e300 : random.nextDouble()));
        }
        for (int i = 0; i < 5; i++, time += 250 * MS) {
            monitor.engine.accept(time, wide(i % 2 == 0 ? 0.25 : 0.75));
        }
        monitor.engine.accept(time, new byte[] {1, 1});

        assertThat(monitor.verdicts).isEmpty();
        assertThat(monitor.rule(0).held()).isEqualTo(1);
    }

    @Test
    void decimalsAndSingleRealsMeetTheirLimitsExactly() {
        Monitored monitor = monitor("""
                require Mean: always mean(Level, 600ms) == 0.2;
                require Rate: always abs(rate(Level)) == 2;
                require Steady: always mean(Single, 200ms) <= 0.1;
                """);
        for (int i = 0; i < 20; i++) {
            monitor.feed(100 * i + (i % 2 == 0 ? " 0301" : " 0303"), 100 * i + " 073dcccccd");
        }

        assertThat(monitor.verdicts).isEmpty();
        assertThat(monitor.engine.ruleDetails()).allMatch(rule -> rule.held() > 10);
    }

    @Test
    void aNaNBreaksALimitUntilItHasLeftTheWindow() {
        Monitored monitor = monitor("""
                each High: max(Wide, 2ms) <= 5
                each Low: min(Wide, 2ms) >= 0
                each Mean: mean(Wide, 2ms) <= 5
                """);
        double[] values = {1, 2, Double.NaN, 3, 1, 2, 3};
        for (int i = 0; i < values.length; i++) {
            monitor.engine.accept(i * MS, wide(values[i]));
        }

        assertThat(monitor.verdicts).hasSize(9).allMatch(line -> line.matches(".* from [345]"));
    }

    @Test
    void previousGoesBySamplesInASentenceAndByPacketsInAFormula() {
        Monitored monitor = monitor("""
                require Samples: while Order then Name != previous(Name);
                each Packets when Source > 0: Order => Name != previous(Name)
                """).feed("0 0641", "1 0642", "2 0101", "3 0101");

        assertThat(monitor.verdicts).containsExactly("Packets violated at 4 from 4");
    }

    @Test
    void aSentenceWithNoTimeRunsOnPacketsWithoutTimes() {
        assertThat(monitor("require Off: never Order;").feed("0101", "0101", "0100", "0101").verdicts)
                .containsExactly("Off violated at 1 from 1", "Off violated at 4 from 4");
        assertThatThrownBy(
                        () -> monitor("require AtOnce: when Order then Done;").feed("0101"))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void tooManyOpenChecksAreRefusedByName() {
        Monitored monitor = monitor("require Long: when updated(Order) then Order for 1000h;");
        byte[] packet = {1, 1};

        assertThatThrownBy(() -> {
                    for (long time = 0; time < 100_000_000; time++) {
                        monitor.engine.accept(time, packet);
                    }
                })
                .isInstanceOf(MonitorLimitException.class)
                .hasMessageContainingAll("rule Long", "open checks");
    }

    @Test
    void aPacketAllocatesNothing() {
        Monitored monitor = monitor("""
                require Checks: when changed(Level) then Level >= initial(Level) within 50ms then Level < 30 for 50ms;
                require Windows: always mean(Level, 1s) + max(Level, 1s) + ago(Level, 1s) + rate(Level) > -1e6;
                require Counts: always count(changed(Level), 1s) < 2000;
                require Ticks: changed(Level) every 10ms;
                """);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] packet = {3, 0};
        long before = 0;
        for (int i = 0; i < 100_000; i++) {
            before = i == 10_000 ? threads.getCurrentThreadAllocatedBytes() : before;
            packet[1] = (byte) (i % 20);
            monitor.engine.accept(i * MS, packet);
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
        assertThat(monitor.engine.ruleDetails()).allMatch(rule -> rule.held() > 90_000);
    }
}
