package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vespec.runtime.internal.MonitorClass;

/** Large specs compile, and long windows take memory only for what is open. */
class SizeTest {
    @Test
    void aMonitorOfSeveralClassesJudgesItsFirstAndItsLastRule() {
        int ports = 1_500;
        StringBuilder spec = new StringBuilder("""
                Vars{ Shared{ Port{ Type: Integer; StartPos: 0; Length: 16; } } }
                SignalSource{ When: length > 2; Port: Port; StartPos: 16; }
                """);
        for (int port = 0; port < ports; port++) {
            spec.append("""
                    Signals{ V%1$d{ Port: %1$d; Offset: 0; Type: UNSIGNED8; } }
                    each R%1$d: V%1$d > 0 => <>[0ms, 1ms] V%1$d == 0
                    @violation{ print(10 / (V%1$d - 7)); }
                    """.formatted(port));
        }
        MonitorClass type = Monitored.load(spec.toString());
        Monitored monitor = new Monitored(type).feed("0 05db07", "0 000008", "2 ffff00");

        assertThat(monitor.engine.getClass().getSuperclass().getName()).contains("MonitorPart");
        assertThat(monitor.verdicts).containsExactly("R0 violated at 3 from 2", "R1499 violated at 3 from 1");
        assertThat(monitor.messages).containsExactly("10");
        assertThat(monitor.exceptions).containsExactly("test.vespec:4502 ArithmeticException at 3");
    }

    /** Keeping every packet of the window would pass the limit on a rule's memory. */
    @Test
    void aWindowOfMillionsOfPacketsKeepsOnlyWhatIsUndecided() {
        Monitored monitor = Monitored.spec(
                RandomFormulas.SPEC_HEAD + "Properties{ each R: a => [][0s, 2min] (b => <>[0s, 1s] c) } }");
        monitor.feed("0 0100");
        byte[][] pollAndReply = {{2, 0}, {4, 0}};
        for (int packet = 0; packet < 4_400_000; packet++) {
            monitor.engine.accept(packet * 26_000L, pollAndReply[packet % 2]);
        }
        assertThat(monitor.rule(0).pending()).isOne();
        monitor.feed("119000 0200", "120001 0000");
        assertThat(monitor.verdicts).containsExactly("R violated at 4400003 from 1");
    }
}
