package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;

/** Variables, events and handlers: the parts of a spec that are Java. */
class SpecJavaTest {
    private static Monitored spec(String body) {
        return Monitored.spec("T(data, length){ PacketTypes = Any;\n" + body + "}");
    }

    @Test
    void aPacketPassesThroughTheSectionsInOrder() {
        Monitored monitor = Monitored.spec("""
                T(data, length){ PacketTypes = A | B;
                Vars{
                  Shared{ PacketType{ Type: String; Update{ PacketType = data[0] == 0 ? "A" : data[0] == 1 ? "B" : null; } } }
                  A{ X{ Type: Integer; StartPos: 8; Length: 8; } }
                  B{ Y{ Type: Integer; StartPos: 12; Length: 4; } }
                }
                HistoryVars{ Before{ Type: Integer; Initiate: 7; Update{ Before = X; } } }
                Properties{ each Show: false @violation{ print(X + " " + Y + " " + Before); } }}
                """);
        monitor.feed("0011", "0122", "0233", "00");
        assertThat(monitor.messages).containsExactly("17 0 7", "17 2 17", "17 2 17", "17 2 17");
        assertThat(monitor.engine.shortPackets()).isEqualTo(1);
    }

    @Test
    void whatNothingUsesIsNotComputedButUpdatesRun() {
        Monitored monitor = spec("""
                Vars{ Shared{
                  Far{ Type: Integer; StartPos: 80; Length: 8; }
                  Count{ Type: Integer; Update{ print(++Count); } }
                } }
                Events{ Unused = data[99] == Far; }
                Properties{ each Fine: length > 0 }
                """);
        monitor.feed("00", "00");
        assertThat(monitor.messages).containsExactly("1", "2");
        assertThat(monitor.engine.shortPackets()).isZero();
        assertThat(monitor.exceptions).isEmpty();
    }

    @Test
    void javaSeesExactlyThePacketAndCannotChangeTheCallersArray() {
        Monitored monitor = spec("""
                Events{ Third = data[2] == 4; }
                Properties{ each Show: Third @violation{ data[0] = 9; print(java.util.Arrays.toString(data)); } }
                """);
        byte[] buffer = {1, 2, 3, 4};
        monitor.engine.accept(0, buffer, 1, 2);
        assertThat(monitor.messages).containsExactly("[9, 3]");
        assertThat(monitor.exceptions).containsExactly("test.vespec:2 ArrayIndexOutOfBoundsException at 1");
        assertThat(buffer).containsExactly(1, 2, 3, 4);
    }

    @Test
    void anExceptionIsReportedOnceForEachLineAndAlwaysCounted() {
        Monitored monitor = spec("""
                Properties{ each Fail: false @violation{
                  // either line may throw
                  int quotient = 1 / data[0];
                  print(data[5]);
                } }
                """);
        monitor.feed("00", "00", "01", "01");
        assertThat(monitor.exceptions)
                .containsExactly(
                        "test.vespec:4 ArithmeticException at 1", "test.vespec:5 ArrayIndexOutOfBoundsException at 3");
        assertThat(monitor.engine.exceptions()).isEqualTo(4);
    }

    @Test
    void handlersRunAsDeclaredAndOnlyOnTheirEvents() {
        Monitored monitor = spec("""
                Events{ A = (data[0] & 1) != 0; B = (data[0] & 2) != 0; C = (data[0] & 4) != 0; }
                Properties{ [](A => B)
                  @unknown(B){ print("open " + _CURRENTEVENT()); }
                  @violation(C){ System.out.print("with "); System.out.printf("%s", "C"); }
                  @violation{ System.out.println("at " + _PACKET() + " " + _TIME()); _RESET(); }
                }
                """);
        monitor.feed("0 00", "1 07", "2 01", "3 05");
        assertThat(monitor.messages).containsExactly("open [A, B]", "at 3 2000000", "with C", "at 4 3000000");
    }

    @Test
    void aVerdictEndsOnlyTheMonitorOfItsKey() {
        Monitored monitor = spec("""
                Vars{ Shared{ Port{ Type: Integer; StartPos: 0; Length: 8; } } }
                Events{ Good = data[1] == 0; }
                Properties{ Fine per Port: [] Good @violation{ if (_KEY() + 1 == 3) _RESET(); } }
                """);
        monitor.feed("0101", "0201", "0101", "0201");
        assertThat(monitor.verdicts)
                .containsExactly("Fine[1] violated at 1", "Fine[2] violated at 2", "Fine[2] violated at 4");
        assertThat(monitor.rule(0).endedMonitors()).isEqualTo(1);
    }

    @Test
    void aHandlerThatTheClockSetsOffStillSeesTheLastPacket() {
        Monitored monitor = spec("Properties{ each Alive: o[0ms, 1ms] true @violation{ print(data[0]); } }");
        byte[] buffer = {5};
        monitor.engine.accept(0, buffer);
        buffer[0] = 6;
        monitor.engine.advanceTo(2 * Monitored.MS);
        assertThat(monitor.messages).containsExactly("5");
    }

    @Test
    void namesAndTextsCannotUpsetTheGeneratedClass() {
        Monitored monitor = spec("""
                Vars{ Shared{
                  key{ Type: Integer; StartPos: 0; Length: 8; }
                  class{ Type: Integer; StartPos: 0; Length: 4; }
                  Numbers{ Type: String; Update{ Numbers = "$L */ \\\\u000a"; } }
                } }
                Events{ step = key > 0; thrown = data[0] > 1; }
                Properties{
                  // C:\\users\\x */ $T "quoted"
                  each Rule per key: step /\\ thrown /\\ class % 2 == 0 /\\ Numbers != "$L */ \\\\u000a"
                  @violation{ print(Numbers); }
                }
                """);
        monitor.feed("22");
        assertThat(monitor.messages).containsExactly("$L */ \\u000a");
        assertThat(monitor.rule(0).description()).isEqualTo("C:\\users\\x */ $T \"quoted\"");
    }

    @Test
    void aListenersExceptionIsNotBlamedOnTheSpec() {
        Engine engine = Monitored.load("T(data, length){ PacketTypes = Any; each R: false @violation{ print(1); } }")
                .newMonitor(new MonitorListener() {
                    @Override
                    public void onVerdict(Verdict verdict) {}

                    @Override
                    public void onMessage(Rule rule, long packet, String text) {
                        throw new IllegalStateException("disk full");
                    }
                });
        assertThatThrownBy(() -> engine.accept(new byte[1])).hasMessage("disk full");
        assertThat(engine.exceptions()).isZero();
    }
}
