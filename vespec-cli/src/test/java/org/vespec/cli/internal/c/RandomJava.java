package org.vespec.cli.internal.c;

import java.util.Random;

/** Seeded specs that print expressions of the common Java, and packets that hold the values at which arithmetic breaks. */
final class RandomJava {
    private static final long[] WHOLES = {
        0, 1, -1, 2, 31, 32, 63, 64, 255, Integer.MAX_VALUE, Integer.MIN_VALUE, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE
    };
    private static final double[] REALS = {
        0,
        -0.0,
        0.5,
        -0.5,
        2.5,
        0.49999999999999994,
        1e-320,
        3.5e38,
        0x1p63,
        -0x1p63,
        0x1p52 - 0.5,
        1e308,
        Double.NaN,
        Double.NEGATIVE_INFINITY
    };

    private final Random random;

    RandomJava(long seed) {
        random = new Random(seed);
    }

    String spec(int expressions) {
        StringBuilder text = new StringBuilder("""
                Arithmetic(data, length){
                  Vars{ Shared{ Port{ Type: Integer; Value: 1; } Small{ Type: Integer; StartPos: 61; Length: 3; } } }
                  SignalSource{ When: true; Port: Port; StartPos: 0; }
                  Signals{
                    L{ Port: 1; Offset: 0; Type: INTEGER64; }
                    M{ Port: 1; Offset: 64; Type: INTEGER64; }
                    I{ Port: 1; Offset: 32; Type: INTEGER32; }
                    J{ Port: 1; Offset: 96; Type: INTEGER32; }
                    D{ Port: 1; Offset: 128; Type: REAL64; }
                    E{ Port: 1; Offset: 192; Type: REAL64; }
                  }
                  Properties{ each Show: !updated(L)
                """);
        for (int i = 0; i < expressions; i++) {
            // Java 17 prints some reals with a digit too many, so a real shows itself by its parts.
            String value = i % 3 != 0 ? whole(4) : "(long) r + \" \" + (long) (r % 1 * 1e18) + (r != r) + (1 / r > 0)";
            text.append("@violation{ ").append(i % 3 == 0 ? "double r = " + real(3) + "; " : "");
            text.append("print(\"").append(i).append(": \" + ").append(value).append("); }\n");
        }
        return text.append("} }\n").toString();
    }

    String log(int packets) {
        StringBuilder text = new StringBuilder();
        for (int packet = 0; packet < packets; packet++) {
            text.append(String.format("%016x%016x%016x%016x\n", wholeValue(), wholeValue(), realBits(), realBits()));
        }
        return text.toString();
    }

    private long wholeValue() {
        return random.nextInt(3) == 0 ? random.nextLong() >> random.nextInt(64) : WHOLES[random.nextInt(WHOLES.length)];
    }

    private long realBits() {
        return Double.doubleToLongBits(
                random.nextBoolean()
                        ? Math.scalb(random.nextGaussian(), random.nextInt(80) - 20)
                        : REALS[random.nextInt(REALS.length)]);
    }

    private String whole(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return pick(
                    "L",
                    "M",
                    "I",
                    "J",
                    "Small",
                    "Small",
                    "data[7]",
                    "data[Small * 5]",
                    "length",
                    "3",
                    "40",
                    "0x7fffffff",
                    "0x80000000",
                    "5000000000L");
        }
        String left = whole(depth - 1);
        return "("
                + switch (random.nextInt(10)) {
                    case 0 -> pick("-", "~", "(int) ", "(long) ", "(byte) ", "(short) ") + left;
                    case 1 -> pick("(int) ", "(long) ", "Math.round") + "(" + real(depth - 1) + ")";
                    case 2 ->
                        random.nextBoolean()
                                ? "Math.abs(" + left + ")"
                                : pick("Math.min(", "Math.max(") + left + ", " + whole(depth - 1) + ")";
                    case 3 ->
                        left + pick(" < ", " == ", " >= ") + pick(whole(depth - 1), real(depth - 1)) + " ? "
                                + whole(depth - 1) + " : " + whole(depth - 1);
                    default ->
                        left
                                + pick(" + ", " - ", " * ", " / ", " % ", " & ", " | ", " ^ ", " << ", " >> ", " >>> ")
                                + whole(depth - 1);
                }
                + ")";
    }

    private String real(int depth) {
        if (depth == 0) {
            return pick("D", "E", "D", "E", "((float) D)", "((float) L)", "((double) M)", "0.1", "1.5f");
        }
        String left = real(depth - 1);
        return "("
                + switch (random.nextInt(6)) {
                    case 0 ->
                        pick("-", "(float) ", "Math.abs", "Math.floor", "Math.ceil", "Math.sqrt") + "(" + left + ")";
                    case 1 -> pick("Math.min(", "Math.max(") + left + ", " + real(depth - 1) + ")";
                    default ->
                        left
                                + pick(" + ", " - ", " * ", " / ", " % ")
                                + pick(real(depth - 1), real(depth - 1), whole(depth - 1));
                }
                + ")";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
