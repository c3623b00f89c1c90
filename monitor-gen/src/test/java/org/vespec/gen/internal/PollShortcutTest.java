package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.PacketBatch;

/** A flag that means nothing keeps polls off the shortcut, and the monitor must then say exactly the same. */
class PollShortcutTest {
    private static final int UNUSED_FLAG = 0x80;

    /** Variables that a handler, a later block or opaque Java change behind the back of what a poll has fixed. */
    private static final String HEAD = """
            import mvb;
            Vars{ Shared{
              Touched{ Type: Boolean; Value: IsSlave; }
              Stepped{ Type: Integer; Value: length; }
              Stepper{ Type: Boolean; Value: Fcode == 9 && Stepped++ > 0; }
              Late{ Type: Boolean; Value: !IsPoll; }
              Setter{ Type: Integer; Update{ if (Address == 1) Late = true; } }
              Far{ Type: Integer; StartPos: 24; Length: 8; }
              Risky{ Type: Boolean; Value: data[3] > 0 && IsSlave; }
              Low{ Type: Integer; Value: (data[0] & 0x33) + length - 3; }
            } }
            HistoryVars{
              WasSlave{ Type: Boolean; Value: IsSlave; }
              EverDamaged{ Type: Boolean; When: Damaged; Value: true; }
            }
            each Early: Fcode != 15
            @violation{ Touched = true; }
            """;

    private static final List<String> CONDITIONS = List.of(
            "IsPoll",
            "IsReply",
            "IsSlave",
            "AfterLoss",
            "Damaged",
            "IsCopy",
            "ProcessData",
            "DataBytes == 2",
            "Touched",
            "Stepper",
            "Stepped == 3",
            "Late",
            "Far > 100",
            "Risky",
            "Low == 0",
            "WasSlave",
            "EverDamaged");

    @Test
    void randomRules() {
        Random random = new Random(20_261_225);
        for (int spec = 0; spec < 12; spec++) {
            StringBuilder text = new StringBuilder(HEAD);
            RandomFormulas formulas = new RandomFormulas(random, 3, 8);
            RandomFormulas untimed = new RandomFormulas(random, 3, 0);
            formulas.addEdges();
            for (int rule = 0; rule < 20; rule++) {
                boolean isEach = rule % 5 > 0;
                String formula = FormulaText.of((isEach ? formulas : untimed).next(1 + random.nextInt(5)));
                for (String atom : List.of("a", "b", "c")) {
                    formula = formula.replaceAll("\\b" + atom + "\\b", "(" + pick(random, CONDITIONS) + ")");
                }
                text.append(isEach ? "each R" : "R")
                        .append(rule)
                        .append(pick(random, List.of("", "", " per Address")))
                        .append(pick(random, List.of("", "", " when " + pick(random, CONDITIONS))))
                        .append(": " + formula + (isEach ? ";\n" : "\n@violation{ _RESET(); }\n"));
            }
            text.append("require Held: when " + pick(random, CONDITIONS) + " then IsReply within 3ms;\n");
            assertSameWithoutShortcut(text.toString(), random, Monitored.MS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mvb-link", "mvb-mastership"})
    void shippedRules(String name) throws IOException {
        assertSameWithoutShortcut(Files.readString(Path.of("../specs", name + ".vespec")), new Random(1), 20_000);
    }

    /** The handler shows what the polls before a deadline have left behind. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Value: Address;                                | true
            Value: (int) _PACKET();                        | true
            Value: Before + 1;                             | false
            When: ProcessData; Value: Address;             | false
            Value: 100 / Address;                          | false
            StartPos: 24; Length: 8;                       | false
            """)
    void pollsThatLeaveNoTraceArePassedOver(String history, boolean arePassedOver) {
        String spec = """
                import mvb;
                Signals{ Level{ Port: 1; Offset: 0; Type: UNSIGNED8; } }
                HistoryVars{ Before{ Type: Integer; %s } }
                require Comes: updated(Level) every 2ms;
                @violation{ print(Before + " " + Address + " " + _PACKET() + " " + _TIME()); }
                each Known when IsReply: Fcode != 9
                """.formatted(history);

        assertThat(Monitored.compiled(spec).source().contains("passOverAlike")).isEqualTo(arePassedOver);
        for (int seed = 0; seed < 3; seed++) {
            assertSameWithoutShortcut(spec, new Random(seed), 20_000);
        }
    }

    @Test
    void javaThatChangesThePacketIsSeenByWhatFollows() {
        Monitored monitor = Monitored.spec("""
                import mvb;
                Vars{ Shared{
                  Changer{ Type: Integer; Update{ data[0] = 4; } }
                  Flag{ Type: Boolean; StartPos: 5; }
                } }
                each Clear: IsPoll => !Flag;
                """);

        assertThat(monitor.feed("000001").verdicts).containsExactly("Clear violated at 1 from 1");
    }

    private static void assertSameWithoutShortcut(String spec, Random random, long usualGap) {
        assertThat(Monitored.compiled(spec).source()).contains("processPoll");
        MonitorClass type = Monitored.load(spec);
        Monitored quick = new Monitored(type);
        Monitored general = new Monitored(type);
        PacketBatch batch = new PacketBatch(100, 1000);
        long time = Monitored.MS;
        for (int i = 1; i <= 1500; i++) {
            time += pick(random, List.of(-1L, 0L, 5_000L, 26_000L, usualGap, usualGap, 3 * usualGap, 2 * Monitored.MS));
            byte[] packet = packet(random);
            batch.add(time, packet, 0, packet.length);
            packet[0] |= (byte) UNUSED_FLAG;
            general.engine.accept(time, packet);
            if (i % 100 == 0) {
                quick.engine.acceptAll(batch);
                batch.clear();
            }
        }

        assertThat(quick.verdicts).hasSizeGreaterThan(20).isEqualTo(general.verdicts);
        assertThat(quick.explanations).isEqualTo(general.explanations);
        assertThat(quick.messages).isEqualTo(general.messages);
        assertThat(quick.exceptions).isEqualTo(general.exceptions);
        assertThat(counts(quick)).isEqualTo(counts(general));
    }

    private static byte[] packet(Random random) {
        boolean isSlave = random.nextInt(3) == 0;
        byte[] packet = new byte[random.nextInt(isSlave ? 2 : 20) == 0 ? 1 + random.nextInt(5) : 3];
        random.nextBytes(packet);
        packet[0] = (byte) ((isSlave ? 0x20 : 0) | (random.nextInt(6) == 0 ? random.nextInt() & 0x13 : 0));
        if (!isSlave && packet.length == 3) {
            packet[1] = (byte) (pick(random, List.of(0, 0, 1, 5, 8, 9, 12, 15, 15)) << 4);
            packet[2] &= 3;
        }
        return packet;
    }

    private static List<String> counts(Monitored monitor) {
        List<String> counts = new ArrayList<>(
                List.of(monitor.engine.shortPackets() + " short", monitor.engine.backwardTimes() + " back"));
        monitor.engine
                .ruleDetails()
                .forEach(rule -> counts.add(rule.held() + " " + rule.pending() + " " + rule.whyUntested()));
        return counts;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
