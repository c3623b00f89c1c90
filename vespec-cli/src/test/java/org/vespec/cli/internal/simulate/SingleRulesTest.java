package org.vespec.cli.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.cli.internal.simulate.RuleSet.Packet;
import org.vespec.cli.internal.simulate.RuleSet.Violation;

/**
 * Written traces, for the rules that no fault of a model breaks and for the rare cases that must pass. A step is a time
 * in ms and what happens then; the last column has the rules that fire, in order.
 */
class SingleRulesTest {
    private static final long REPLY_AFTER = 26_000;

    private static final Map<String, String> MESSAGE_BODIES = Map.of(
            "request",
            "800001" + "00000064" + "20",
            "short-request",
            "800001" + "0000000e" + "20",
            "confirm",
            "41000120",
            "other-confirm",
            "41000220",
            "wide-confirm",
            "41000170",
            "disconnect",
            "82",
            "refusal",
            "42",
            "refusal-confirmed",
            "83",
            "cancel-confirmed",
            "43");

    private static final Map<String, Integer> SEQUENCED = Map.of("data", 0x90, "last", 0x98, "ack", 0x60, "nack", 0x70);

    /** What happens is {@code POLL} or {@code POLL=REPLY}; 4380 is a master's status, and 4280 one on standby. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0 f001=4380, 1 f002=4280, 2 8002=9234, 3 f002=4380, 4 f001=4280 |
                    0 f001=4380, 1 f002=4280, 2 8002=1234, 3 f001=4380              |
                    0 f001=4380, 1 f002=4280, 2 8002, 3 f002=4380                   |
                    0 f001=4380, 1 f002=4280, 2 8002=1234, 3 f002=4380              | OneMaster
                    0 f001=4380, 1 f002=4280, 2 8002=9234, 3 f001=4380              | OneMaster
                    0 f001=4380, 1 f002=1100, 2 f001=4380                           |
                    0 f001=4380, 5 f002=4380                                        | SomeMaster
                    0 f001=4380, 1 f001=4280                                        | MasterStays
                    0 f002=4080, 1 8002=9234                                        | OfferToAble
                    0 f002=4280, 1 8002=1234, 2 8002=1234                           | OfferToAble
                    0 f002=4080, 1 f002=4280/damaged, 2 8002=9234                   |
                    0 f002=4080, 1 f003=4280/damaged, 2 8002=9234                   | OfferToAble
                    0 f002=4080, 1 f002/damaged=4280, 2 8002=9234                   |
                    0 f002=4080, 1 9110/after-loss, 2 8002=9234                     |
                    0 f002=4080, 1 f002, 2 8002=9234                                | OfferToAble
                    0 9110/after-loss, 1 f002=4080, 2 8002=9234                     | OfferToAble
                    0 9110, 0.03 9110                                               | PollsApart
                    0 9110, 5000 9110/after-loss                                    |
                    0 9110, 5000 9110                                               | SomeMaster
                    0 0101=0001, 50 0101=0002                                       |
                    0 0101, 0 0102, 16 0101                                         |
                    """)
    void mastership(String steps, String fired) {
        assertFires(RuleSet.MASTERSHIP, steps, fired, (time, what, packets) -> {
            String[] frames = what.split("=");
            packets.add(frame(time, 0, frames[0]));
            if (frames.length > 1) {
                packets.add(frame(time + REPLY_AFTER, 0x20, frames[1]));
            }
        });
    }

    /** Device 4 calls device 5, with a credit of 2, or of 7 after {@code wide-confirm}. {@code idle} lets deadlines pass; {@code foreign} is of another protocol. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0 request, 2 confirm, 20 data0, 21 data1, 22 ack2, 40 last2, 42 ack3, 20000 idle              |
                    0 short-request, 2 confirm, 20000 idle                                                        |
                    0 short-request, 2 confirm, 20000 other-confirm                                               |
                    0 short-request, 2 confirm, 20000 ack1                                                        |
                    0 last0, 2 ack1, 20000 request, 20002 other-confirm                                           | ConfirmMatches
                    0 foreign, 20000 idle                                                                         |
                    0 request, 2 other-confirm                                                                    | ConfirmMatches
                    0 request, 20 data0, 21 data1                                                                 | ConnectsFirst
                    0 request, 2 damaged, 20 data0                                                                |
                    0 last0, 2 ack1, 20 request, 21 ack1, 22 confirm, 40 data0                                    |
                    0 last0, 2 ack1, 20 request, 21 ack2                                                          | ConnectsFirst
                    0 last0, 2 ack1, 20 request, 21 ack1, 22 data1                                                | ConnectsFirst
                    0 request, 1408 confirm, 1409 request, 1410 data0, 1411 confirm, 1412 ack1                    |
                    0 request, 2 refusal, 4 refusal-confirmed, 20000 idle                                         |
                    0 request, 2 confirm, 4 data0, 6 refusal, 8 refusal-confirmed, 20000 idle                     |
                    0 request, 2 confirm, 4 data0, 6 disconnect, 8 cancel-confirmed, 20000 idle                   |
                    0 request, 2 confirm, 20 data0, 21 data1, 22 data2                                            | DataInWindow
                    0 request, 2 confirm, 20 data1                                                                | DataInWindow
                    0 request, 2 confirm, 20 data0, 21 data1, 22 damaged, 23 data2                                |
                    0 request, 2 confirm, 20 data0, 21 data1, 22 ack2, 40 data1                                   | DataInWindow
                    0 request, 2 confirm, 20 data0, 21 data1, 22 ack2, 23 data1                                   |
                    0 request, 2 confirm, 20 data0, 21 data1, 22 ack2, 23 data3                                   | DataInWindow
                    0 request, 2 confirm, 20 data0, 21 data1, 22 ack2, 23 data4                                   | DataInWindow
                    0 request, 2 confirm, 4 data0, 5 data1, 6 ack2, 1412 data0, 1450 data1                        |
                    0 request, 2 confirm, 4 data0, 5 last1, 6 ack2, 1412 data0, 1414 ack2, 1415 last1, 20000 idle |
                    0 request, 2 wide-confirm, 4 data0, 5 data1, 6 data3                                          | DataInWindow
                    0 request, 2 wide-confirm, 4 data0, 5 data1, 6 ack2, 30 data3                                 | DataInWindow
                    0 request, 2 wide-confirm, 4 data0, 5 data1, 6 ack2, 8 data3                                  | DataInWindow
                    0 request, 2 confirm, 20 data0, 22 ack2                                                       | AckInWindow
                    0 request, 2 confirm, 20 data0, 22 ack3                                                       | AckInWindow
                    0 request, 2 confirm, 20 data0, 22 nack5                                                      | AckInWindow
                    0 request, 2 confirm, 22 ack1                                                                 | AckInWindow
                    0 data1, 2 nack0, 3 data2, 20 data0                                                           |
                    0 data1, 2 nack0, 3 data1, 20 data0                                                           | ResendsAskedPacket
                    0 data1, 2 nack0, 20 data2                                                                    | ResendsAskedPacket
                    0 request, 2 confirm, 4 data0, 5 data1, 6 nack1, 8 data2                                      | ResendsAskedPacket
                    0 request, 2 confirm, 4 data0, 5 data1, 6 nack1, 1412 data0, 1413 data1                       |
                    0 data1, 2 nack0, 20 damaged, 21 data1                                                        |
                    0 data1, 2 nack0, 1408 data0                                                                  | NackHeeded
                    0 data1, 2 nack0, 3 data2, 1408 data0                                                         | NackHeeded
                    0 data1, 2 nack0, 20 data0, 1428 data0                                                        |
                    0 request, 3000 request                                                                       | RepeatsInTime
                    0 last0, 3000 last0                                                                           | RepeatsInTime
                    0 request, 20000 idle                                                                         | ConnectEnds
                    0 request, 1408 request, 2816 request, 4224 disconnect, 20000 idle                            |
                    0 last0, 20000 idle                                                                           | DataAcknowledged
                    0 request, 2 confirm, 20000 idle                                                              | TransferGoesOn
                    0 data0, 2 ack1, 20000 idle                                                                   | TransferGoesOn
                    0 nack1, 20000 idle                                                                           | TransferGoesOn
                    0 request, 2 damaged, 20000 idle                                                              |
                    0 last0, 20000 after-loss                                                                     |
                    0 request, 2 confirm, 5000 after-loss, 20000 idle                                             |
                    0 after-loss, 2 last0, 20000 idle                                                             | DataAcknowledged
                    0 short-request, 2 confirm, 2300 other-confirm                                                |
                    """)
    void messages(String steps, String fired) {
        assertFires(RuleSet.MESSAGES, steps, fired, (time, what, packets) -> {
            boolean fromCaller = what.matches("foreign|.*request|data.|last.|disconnect|refusal-confirmed");
            packets.add(packet(time, what.equals("after-loss") ? "029110" : fromCaller ? "00c004" : "00c005"));
            if (!what.matches("idle|after-loss")) {
                String frame = switch (what) {
                    case "damaged" -> "21";
                    case "foreign" -> "20" + "10051004" + "1b00010001" + messageBody("request");
                    default -> "20" + (fromCaller ? "10058004" : "10048005") + "1b00010001" + messageBody(what);
                };
                packets.add(packet(time + REPLY_AFTER, frame + "0".repeat(66 - frame.length())));
            }
        });
    }

    private static String messageBody(String what) {
        int digit = what.length() - 1;
        return MESSAGE_BODIES.containsKey(what)
                ? MESSAGE_BODIES.get(what)
                : Integer.toHexString(SEQUENCED.get(what.substring(0, digit)) | what.charAt(digit) - '0');
    }

    /** What happens is the packet: 01 approaching, 03 rear past, 04 level 2, 17 close order, 18 closed, 9f open, 00 a loss. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0 03010001, 20000 01010002                                                           | CloseAfterRear
                    0 03010001, 500 17100002, 20000 01010002                                             | CloseAfterRear
                    0 01010001, 500 04010001, 900 17100001, 1000 18010001                                |
                    0 01010001, 500 9f020002, 900 18010001                                               | AlwaysSupervised
                    0 01010001, 500 16200002, 100000 01010002                                            | HandoverEnds
                    0 01010001, 500 9f020001, 600 16200001, 700 01010001, 800 18010001, 100000 01010002  |
                    0 01010001, 500 03010001, 600 17100001, 700 18010001                                 | AlwaysSupervised
                    0 01010001, 500 03010001, 600 17100001, 700 9f020001, 20000 16200001                 | AlwaysSupervised
                    0 01010001, 500 03010001, 600 17100001, 700 9f020001, 800 18010001, 20000 16200001   |
                    0 01010001, 500 9f020001, 600 18020001, 700 18010001                                 | AlwaysSupervised
                    0 01010001, 500 9f020001, 600 18020001, 650 9f020001, 700 18010001                   |
                    0 01010001, 500 9f020001, 600 18010001, 700 18020001                                 | AlwaysSupervised
                    0 01010001, 500 9f020001, 550 16200001, 600 18010001, 200000 18020001                |
                    0 01010001, 500 9f020001, 550 16200001, 600 18010001, 60000 01010001, 61000 18010001 | AlwaysSupervised
                    0 01010001, 500 00000000, 600 17100001, 700 18010001                                 |
                    0 01010001, 200000 00000000                                                          |
                    0 03010001, 500 00000000, 20000 01010002                                             |
                    0 00000000, 500 03010001, 20000 01010002                                             | CloseAfterRear
                    """)
    void handover(String steps, String fired) {
        assertFires(RuleSet.HANDOVER, steps, fired, (time, what, packets) -> packets.add(packet(time, what)));
    }

    /** What happens is the kind (1 request, 2 accept, 3 data, 4 disconnect, 0 a loss), the side, the number and the one heard. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0 1/0/ffff/0000, 100 2/1/0050/ffff, 1000 3/0/0000/0050                                         |
                    0 1/0/0010/0000, 100 2/1/0050/0011, 6000 1/0/0020/0000                                         | AcceptEchoes
                    0 1/0/0010/0000, 6000 1/0/0020/0000, 6100 2/1/0050/0010, 20000 1/0/0030/0000                   |
                    0 1/0/0010/0000, 6000 1/0/0020/0000, 6100 2/1/0050/0010, 7000 3/0/0021/0050                    | DataAfterAccept
                    0 1/0/0010/0000, 1000 3/0/0011/0000, 2000 3/0/0012/0000                                        | DataAfterAccept
                    0 1/0/0010/0000, 1000 3/1/0050/0010, 2000 3/1/0051/0010                                        | DataAfterAccept
                    0 1/0/0010/0000, 6000 1/0/0020/0000, 7000 3/1/0050/0000                                        | DataAfterAccept
                    0 3/1/0050/0008, 500 1/0/0010/0000, 1000 3/1/0051/0008                                         |
                    0 1/0/0010/0000, 500 0/0/0000/0000, 1000 3/0/0012/0050                                         |
                    0 1/0/0010/0000, 6000 2/1/0050/0010, 7000 3/0/0011/0050                                        | ConnectTimesOut
                    0 4/1/0010/0000, 1000 3/1/0011/0000                                                            | NoDataWhenClosed
                    0 3/1/0010/0000, 1000 3/1/0010/0000                                                            | NoReplay
                    0 3/1/000f/0000, 500 3/1/0010/0000, 1000 3/1/0012/0000                                         | NoSkip
                    0 3/1/0010/0005, 1000 3/1/0011/0004                                                            | OldDataRefused
                    0 3/1/0010/0004, 500 3/0/0005/0000, 1000 3/1/0011/0005, 9000 1/0/0001/0000                     | KeepsSending
                    0 3/1/0010/0004, 500 3/0/0005/0000, 1000 3/1/0011/0004, 9000 1/0/0001/0000                     |
                    0 3/1/0010/0004, 500 3/0/0005/0000, 1000 3/1/0011/0005, 9000 0/0/0000/0000                     |
                    0 3/1/0010/0004, 500 3/0/0005/0000, 1000 3/1/0011/0005, 1100 4/0/0006/0000, 9000 1/0/0001/0000 |
                    """)
    void safeConnection(String steps, String fired) {
        assertFires(RuleSet.SAFE_CONNECTION, steps, fired, (time, what, packets) -> {
            String[] fields = what.split("/");
            packets.add(packet(time, "0" + fields[0] + "00010" + fields[1] + fields[2] + fields[3]));
        });
    }

    private interface Notation {
        void add(long time, String what, List<Packet> packets);
    }

    private static void assertFires(RuleSet rules, String steps, String fired, Notation notation) {
        List<Packet> packets = new ArrayList<>();
        for (String step : steps.split(", ")) {
            String[] parts = step.split(" ");
            notation.add(Math.round(Double.parseDouble(parts[0]) * 1e6), parts[1], packets);
        }
        assertThat(rules.check(packets))
                .extracting(Violation::rule)
                .containsExactly(fired == null ? new String[0] : fired.split(" "));
    }

    private static Packet frame(long time, int flags, String text) {
        int marks = text.endsWith("/damaged") ? 1 : text.endsWith("/after-loss") ? 2 : 0;
        return packet(time, HexFormat.of().toHexDigits((byte) (flags | marks)) + text.split("/")[0]);
    }

    private static Packet packet(long time, String hex) {
        return new Packet(time, HexFormat.of().parseHex(hex));
    }
}
