package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.runtime.internal.Inconclusive;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalRow;

/** What counts as put to the test. A packet is a port's number, the flags A and B, the number P and its check bits. */
class ChecksTest {
    private static final String HEAD = """
            Vars{ Shared{ Port{ Type: Integer; StartPos: 0; Length: 8; } } }
            SignalSource{ When: length > 1; Port: Port; StartPos: 8; }
            Signals{
              A{ Port: 1; Offset: 3; Type: BOOLEAN1; }
              B{ Port: 1; Offset: 7; Type: BOOLEAN1; }
              P{ Port: 1; Offset: 8; Type: UNSIGNED8; Check: 22; }
            }
            """;

    /** Each sample is {@code MILLISECONDS AB PP}, where PP is {@code xx} if it is invalid. */
    private static Monitored run(String rule, String samples) {
        Monitored monitor = Monitored.spec(HEAD + rule);
        monitor.engine.keepOriginValues();
        for (String sample : samples.split(",")) {
            String[] words = sample.strip().split(" ");
            monitor.feed(words[0] + " 01" + words[1] + (words[2].equals("xx") ? "0000" : words[2] + "01"));
        }
        return monitor;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            each R: A => P > 5                                     | 0 00 09, 1 00 00                  | PREMISE_NEVER_HELD
            each R: (A => P > 5) /\\ (B => P < 5)                  | 0 00 09, 1 00 00                  | PREMISE_NEVER_HELD
            each R: <>[0ms, 5ms] A => B                            | 0 01 00, 9 01 00                  | PREMISE_NEVER_HELD
            each R when B: P > 5                                   | 0 00 09                           | NO_PACKET
            each R: A => <>[0ms, 5ms] P > 5                        | 0 10 00, 1 00 00                  | PENDING
            each R: A => o B                                       | 0 00 00, 1 10 00                  | PENDING
            each R: A => P > 5                                     | 0 00 09, 1 10 xx                  | UNKNOWN_VALUE
            each R: P == previous(P)                               | 0 00 09                           | UNKNOWN_VALUE
            each R: A => <>[0ms, 5ms] P > 5                        | 0 10 00, 1 00 xx, 9 00 09         | UNKNOWN_VALUE
            each R: A => [][0ms, 5ms] P > 5                        | 0 10 09, 1 00 xx, 9 00 09         | UNKNOWN_VALUE
            each R: A => o o P > 5                                 | 0 10 09, 1 00 09, 2 00 xx         | UNKNOWN_VALUE
            each R: A => [][2ms, 5ms] P > 5                        | 0 10 00, 1 00 00, 9 00 00         | EMPTY_WINDOW
            each R: A => [*][2ms, 5ms] P > 5                       | 0 00 00, 9 10 00                  | EMPTY_WINDOW
            each R: A => [][2ms, 5ms] !B                           | 0 10 00, 9 00 00                  | EMPTY_WINDOW
            each R: A => o [][2ms, 5ms] P > 5                      | 0 10 00, 1 00 00, 9 00 00         | EMPTY_WINDOW
            R: [](A => o B)                                        | 0 00 00, 1 10 00                  | PENDING
            R: [](A => B)                                          | 0 00 00, 1 01 00                  | PREMISE_NEVER_HELD
            R: [](A => o (P > 5 U B))                              | 0 11 09, 1 00 09                  | PENDING
            R: <> B                                                | 0 00 00, 1 10 00                  | PENDING
            R: A => o B                                            | 0 00 00, 1 01 00                  | PREMISE_NEVER_HELD
            """)
    void aRuleThatWasNotPutToTheTestSaysWhy(String rule, String samples, Inconclusive why) {
        RuleDetails details = run(rule, samples).rule(0);
        assertThat(List.of(details.violations(), details.held())).containsExactly(0L, 0L);
        assertThat(details.whyUntested()).isEqualTo(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            each R: A => P > 5                                     | 0 10 09, 1 10 xx, 2 00 09, 3 10 09 | 2
            each R: A => false                                     | 0 00 09, 1 00 09                   | 2
            each R: A => <>[0ms, 5ms] P > 5                        | 0 10 00, 1 00 xx, 2 00 09          | 1
            each R: A => [][2ms, 5ms] P > 5                        | 0 10 00, 3 00 09, 9 00 00          | 1
            each R: A => [][2ms, 5ms] !updated(B)                  | 0 10 00, 9 00 00                   | 1
            each R: A => [*][2ms, 5ms] !rose(B)                    | 0 00 00, 9 10 00                   | 1
            each R: <>[0ms, 5ms] A => B                            | 0 01 00, 1 11 00                   | 2
            R: [](A => o B)                                        | 0 10 00, 1 11 00, 2 11 00          | 2
            R: [](A => o (P > 5 U B))                              | 0 10 09, 1 10 09, 2 01 00          | 2
            R: [] P > 5                                            | 0 00 09, 1 00 09                   | 2
            R: !<> B                                               | 0 00 00, 1 00 00                   | 1
            R: <> B                                                | 0 00 00, 1 01 00                   | 1
            """)
    void checksThatHeldAreCounted(String rule, String samples, long held) {
        RuleDetails details = run(rule, samples).rule(0);
        assertThat(List.of(details.violations(), details.held())).containsExactly(0L, held);
    }

    @Test
    void aViolationShowsTheValuesAtItsOwnOrigin() {
        Monitored monitor = run("each R: P > 5 => <>[0ms, 5ms] B", "0 00 07, 1 00 08, 2 00 08, 3 00 00, 9 00 01");
        assertThat(monitor.originValues).containsExactly("{P=7, B=false}", "{P=8, B=false}", "{P=8, B=false}");
        assertThat(monitor.explanations).allMatch(text -> text.endsWith("{P=1, B=false}"));
    }

    @Test
    void aRowOfATableCarriesAnySignalsAndNoFrame() {
        Monitored monitor = Monitored.spec(HEAD + "each Sum: A => P > 5; each Frames: Port == 1");
        monitor.engine.readRows(true);
        SignalRow row = new SignalRow();
        row.addWhole(1, 3);
        monitor.engine.accept(0, row.bytes(), 0, row.length());
        row.clear();
        row.addWhole(0, 1);
        monitor.engine.accept(1, row.bytes(), 0, row.length());
        row.clear();
        row.addInvalid(1);
        monitor.engine.accept(2, row.bytes(), 0, row.length());

        assertThat(monitor.verdicts).containsExactly("Sum violated at 2 from 2");
        assertThat(monitor.rule(1).whyUntested()).isEqualTo(Inconclusive.READS_FRAMES);
    }
}
