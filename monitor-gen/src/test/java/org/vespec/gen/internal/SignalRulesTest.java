package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these specs a packet is a port's number in two bytes, and then its data. */
class SignalRulesTest {
    private static final String HEAD = """
            Vars{ Shared{ Port{ Type: Integer; StartPos: 0; Length: 16; } } }
            SignalSource{ When: length > 2; Port: Port; StartPos: 16; }
            """;

    private static Monitored spec(String signals, String rules) {
        return Monitored.spec(HEAD + "Signals{ " + signals + " }\nProperties{ " + rules + " }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Offset: 3; Type: BOOLEAN1;                            | 10               | true
                    Offset: 2; Type: ANTIVALENT2;                         | 10               | false
                    Offset: 4; Type: BCD4;                                | f9               | 9
                    Offset: 4; Type: UNSIGNED16;                          | f1234f           | 4660
                    Offset: 0; Type: UNSIGNED32;                          | ffffffff         | 4294967295
                    Offset: 0; Type: UNSIGNED64;                          | ffffffffffffffff | 18446744073709551615
                    Offset: 0; Type: INTEGER16;                           | fffe             | -2
                    Offset: 0; Type: INTEGER64;                           | 8000000000000000 | -9223372036854775808
                    Offset: 0; Type: REAL32;                              | 3dcccccd         | 0.1
                    Offset: 0; Type: UNSIGNED8; Scale: 0.1; Unit: "bar";  | 03               | 0.3 bar
                    Offset: 0; Type: UNSIGNED8; Scale: 0.5; Bias: -40;    | 01               | -39.5
                    Offset: 0; Type: CHARACTER8;                          | e4               | \u00e4
                    """)
    void signalsAreDecoded(String declaration, String data, String shown) {
        Monitored monitor = spec("V{ Port: 1; " + declaration + " }", "each R: !updated(V)");
        assertThat(monitor.feed("0001" + data).engine.signalText(0)).isEqualTo(shown);
    }

    @Test
    void aRuleOverTwoPortsWaitsForBothAndSaysWhatItSaw() {
        Monitored monitor = spec("""
                Speed{ Port: 1; Offset: 0; Type: UNSIGNED8; Scale: 0.1; Unit: "km/h"; }
                Closed{ Port: 2; Offset: 7; Type: BOOLEAN1; }
                """, "each Doors: Speed > 5 => <>[0ms, 200ms] Closed");
        monitor.feed("0 000164", "500 000164", "600 000201", "700 000200", "800 000300", "901 000300");
        assertThat(monitor.verdicts).containsExactly("Doors violated at 6 from 4");
        assertThat(monitor.explanations)
                .containsExactly("<>[0s, 200ms] Closed | the time ran out | {Speed=10.0 km/h, Closed=false}");
    }

    @Test
    void aRuleOverOnePortWaitsForItsLastSignalAndThenSeesAShortPacket() {
        Monitored monitor = spec("""
                A{ Port: 1; Offset: 0; Type: UNSIGNED8; }
                B{ Port: 1; Offset: 16; Type: UNSIGNED8; }
                C{ Port: 1; Offset: 8; Type: UNSIGNED8; }
                """, "each Sum: B - A - (C - A) + A > 5");
        monitor.feed("00010101", "0001090102", "000101", "0001000009");
        assertThat(monitor.verdicts).containsExactly("Sum violated at 3 from 3");
        assertThat(monitor.explanations.get(0)).startsWith("B - A - (C - A) + A > 5 |");
    }

    @Test
    void anInvalidSampleCausesNoViolationAndHidesNoOther() {
        Monitored monitor = spec(
                "A{ Port: 1; Offset: 0; Type: UNSIGNED8; Check: 16; } B{ Port: 1; Offset: 8; Type: UNSIGNED8; }",
                "each Both: A < 5 /\\ B < 5; each Sound: valid(A); Paper: [](A < 5 \\/ B < 5)");
        monitor.feed("0001090900", "0001090040", "0001090000", "00010909c0", "0001090980");
        assertThat(monitor.verdicts)
                .containsExactly(
                        "Sound violated at 1 from 1",
                        "Both violated at 2 from 2",
                        "Sound violated at 3 from 3",
                        "Both violated at 4 from 4",
                        "Sound violated at 4 from 4",
                        "Both violated at 5 from 5",
                        "Paper violated at 5");
        assertThat(monitor.explanations.get(3)).isEqualTo("B < 5 | false at this packet | {A=invalid, last 9, B=9}");
    }

    @Test
    void aMissingPreviousValueCausesNoViolation() {
        Monitored monitor = spec(
                "Life{ Port: 1; Offset: 0; Type: UNSIGNED8; }",
                "each Counts: Life == (previous(Life) + 1) % 256; each Moves: <*>[0ms, 25ms] changed(Life)");
        monitor.feed("0 0001ff", "10 0001ff", "20 0001ff", "30 0001ff", "40 000100");
        assertThat(monitor.verdicts)
                .containsExactly(
                        "Counts violated at 2 from 2",
                        "Counts violated at 3 from 3",
                        "Counts violated at 4 from 4",
                        "Moves violated at 4 from 4");
        assertThat(monitor.explanations.get(0)).endsWith("{Life=255, previous(Life)=255}");
    }

    @Test
    void aValueRightAtItsLimitPasses() {
        Monitored monitor =
                spec("""
                P{ Port: 1; Offset: 0; Type: UNSIGNED8; Scale: 0.1; }
                F{ Port: 2; Offset: 0; Type: REAL32; }
                Big{ Port: 3; Offset: 0; Type: UNSIGNED64; }
                """, "each Slope: abs(P - previous(P)) <= 0.1; each Real: F <= 0.1; each Huge: Big > 5");
        monitor.feed("000107", "000108", "00010a", "00023dcccccd", "00023dccccce", "0003ffffffffffffffff");
        assertThat(monitor.verdicts).containsExactly("Slope violated at 3 from 3", "Real violated at 5 from 5");
    }

    @Test
    void hundredsOfSleepingRulesReportInOrderAndKeepTheirDeadlines() {
        int ports = 450;
        StringBuilder signals = new StringBuilder();
        StringBuilder rules = new StringBuilder();
        for (int port = 0; port < ports; port++) {
            signals.append("V" + port + "{ Port: " + port + "; Offset: 0; Type: UNSIGNED8; }\n");
            rules.append("each R" + port + ": V" + port + " > 0 => <>[0ms, " + (1 + port % 2) + "ms] V" + port + " == 0"
                    + " @violation{ print(V" + port + "); }\n");
        }
        Monitored monitor = spec(signals.toString(), rules.toString());
        List<String> expected = new ArrayList<>();
        for (int port = ports - 1; port >= 0; port--) {
            monitor.feed(String.format("0 %04x07", port));
            int rule = port < ports / 2 ? 2 * port : 2 * port - ports + 1;
            expected.add(0, Monitored.line("R" + rule, null, true, ports + 1 + rule % 2, ports - rule));
        }
        monitor.feed("2 ffff00", "3 ffff00");
        assertThat(monitor.verdicts).containsExactlyElementsOf(expected);
        assertThat(monitor.messages).hasSize(ports).containsOnly("7");
        assertThat(monitor.explanations.get(ports - 1)).endsWith("{V449=7}");
    }

    @Test
    void aSignalThatNoRuleReadsLeavesOnlyItsName() {
        String source = Monitored.compiled(HEAD
                        + "Signals{ Read{ Port: 1; Offset: 0; Type: UNSIGNED8; } Idle{ Port: 2; Offset: 0; Type: UNSIGNED8; } }"
                        + "Properties{ each R: Read < 5 }")
                .source();
        assertThat(source).contains("Read =", "declareUndecoded(\"Idle\")").containsOnlyOnce("Idle");
    }
}
