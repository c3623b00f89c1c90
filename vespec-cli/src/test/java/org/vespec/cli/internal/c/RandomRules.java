package org.vespec.cli.internal.c;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** Seeded specs with every kind of rule, over events and over signals that may be invalid, and traffic for them. */
final class RandomRules {
    private static final String HEAD = """
            Random(data, length){
              Vars{ Shared{
                Key{ Type: Integer; StartPos: 8; Length: 8; }
                Port{ Type: Integer; StartPos: 16; Length: 8; }
                Odd{ Type: Boolean; StartPos: 15; }
                Name{ Type: String; Value: Key == 1 ? "one" : "k" + Key % 2; }
              } }
              SignalSource{ When: length > 3; Port: Port; StartPos: 24; }
              Signals{
                p{ Port: 1; Offset: 0; Type: ANTIVALENT2; }
                X{ Port: 1; Offset: 4; Type: BCD4; }
                q{ Port: 2; Offset: 0; Type: BOOLEAN1; Timeout: 9ms; }
                Y{ Port: 2; Offset: 8; Type: INTEGER8; Scale: 0.1; }
              }
              Events{ a = (data[0] & 1) != 0; b = (data[0] & 2) != 0; c = (data[0] & 4) != 0; w = (data[0] & 8) != 0; }
              Properties{
            """;

    private final Random random;
    private boolean readsSignals;

    RandomRules(long seed) {
        random = new Random(seed);
    }

    String spec(int rules) {
        StringBuilder text = new StringBuilder(HEAD);
        for (int rule = 0; rule < rules; rule++) {
            readsSignals = rule % 4 >= 2;
            String heading = "R" + rule + (rule % 4 == 0 ? "" : pick("", "", "", " { Excuse: Odd; }"))
                    + pick("", "", " per Key", " per Odd, Key", " per Name") + pick("", "", " when w");
            text.append(
                            switch (rule % 4) {
                                case 0 ->
                                    rule % 8 == 0
                                            ? heading + ": " + formula(4, false)
                                                    + " @violation{ _RESET(); } @validation{ print(_CURRENTEVENT()); _RESET(); }"
                                            : "each " + heading + ": " + formula(2, true);
                                case 1, 2 -> "each " + heading + ": " + formula(1 + random.nextInt(5), true);
                                default -> "require " + heading + ": " + sentence() + ";";
                            })
                    .append('\n');
        }
        return text.append("} }\n").toString();
    }

    /** With equal times, pauses, short packets and readings of the clock. */
    String log(int packets) {
        StringBuilder text = new StringBuilder("# vespec:format 1\n");
        long millis = 0;
        for (int packet = 0; packet < packets; packet++) {
            millis += random.nextInt(30) == 0 ? random.nextInt(25) : random.nextInt(3);
            String time = BigDecimal.valueOf(millis, 3).toPlainString();
            if (random.nextInt(25) == 0) {
                text.append("# vespec:clock ").append(time).append('\n');
                continue;
            }
            int antivalent = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(2);
            int flags = packet / 100 % 3 == 0 ? random.nextInt(16) | random.nextInt(16) : random.nextInt(16);
            String hex = String.format(
                    "%02x%02x%02x%02x%02x",
                    flags,
                    random.nextInt(4),
                    1 + random.nextInt(2),
                    antivalent << 6 | random.nextInt(11),
                    random.nextInt(256));
            text.append(time)
                    .append(' ')
                    .append(hex, 0, random.nextInt(20) == 0 ? 6 + 2 * random.nextInt(2) : 10)
                    .append('\n');
        }
        return text.toString();
    }

    private String formula(int operators, boolean isTimed) {
        if (operators == 0) {
            return readsSignals ? pick(condition(), value() + " > 3", "a", "updated(X)") : pick("a", "b", "c");
        }
        int left = random.nextInt(operators);
        String prefix = pick("!", "o", "<>", "[]", "(*)", "<*>", "[*]", "", "", "", "", "");
        if (!prefix.isEmpty()) {
            return prefix + (isTimed ? bound(prefix) : "") + "(" + formula(operators - 1, isTimed) + ")";
        }
        String infix = pick("/\\", "\\/", "=>", "=>", "<=>", "U", "S");
        return "(" + formula(left, isTimed) + ") " + infix + (isTimed ? bound(infix) : "") + " ("
                + formula(operators - 1 - left, isTimed) + ")";
    }

    private String bound(String operator) {
        boolean mayBeEndless = List.of("o", "(*)", "<*>", "[*]", "S").contains(operator);
        if (!mayBeEndless && !List.of("<>", "[]", "U").contains(operator)) {
            return "";
        }
        int low = random.nextBoolean() ? 0 : random.nextInt(6);
        int high = low + (random.nextInt(8) == 0 ? random.nextInt(200) : random.nextInt(9));
        return "[" + low + "ms, " + (mayBeEndless && random.nextInt(3) == 0 ? "inf" : high + "ms") + "]";
    }

    private String sentence() {
        return switch (random.nextInt(8)) {
            case 0 -> pick("always ", "never ") + level() + pick("", " tolerate " + time());
            case 1 -> "while " + level() + " then " + level() + pick("", " tolerate " + time());
            case 2 -> condition() + " every " + time();
            case 3 -> "X goes 0 -> 1 -> 2 -> 3, 5 -> 7 -> 9 -> 0, 4 -> 8";
            default ->
                "when " + level() + pick("", " for " + time()) + step() + pick("", step())
                        + pick("", " unless " + condition());
        };
    }

    private String step() {
        return " then " + pick(level(), "X >= initial(X)") + pick(" within " + time(), " after 2ms within 12ms", "")
                + pick("", "", " for " + time(), " until " + condition());
    }

    private String condition() {
        return pick(level(), level(), "rose(p)", "changed(X)", "fell(q)");
    }

    private String level() {
        return pick(
                "p",
                "q",
                "!p",
                "X < 5",
                "Y > -1.5",
                "(p \\/ q)",
                "Y % 0.3 == 0.1",
                "(duration(p) > 2ms \\/ q)",
                value() + " <= 4");
    }

    private String value() {
        String signal = pick("X", "Y");
        return pick(
                "previous(" + signal + ")",
                "abs(Y - X)",
                "count(rose(p), " + time() + ")",
                "rate(" + signal + ")",
                "(X ^ 5) << 1",
                pick("min(", "max(", "mean(", "ago(") + signal + ", " + time() + ")");
    }

    private String time() {
        return 1 + random.nextInt(15) + "ms";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
