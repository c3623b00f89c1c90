package org.vespec.lang.internal.tree;

import java.util.List;

/** The words that have a meaning where their place gives them one. None is reserved. */
public final class Vocabulary {
    /** The functions that may have a space before their bracket in any rule. */
    public static final List<String> FIRST_FUNCTIONS =
            List.of("abs", "previous", "changed", "rose", "fell", "updated", "valid");

    /** The functions of rules. */
    public static final List<String> FUNCTIONS = List.of(
            "abs",
            "previous",
            "changed",
            "rose",
            "fell",
            "updated",
            "valid",
            "initial",
            "count",
            "min",
            "max",
            "mean",
            "ago",
            "rate",
            "duration",
            "listed");

    /** The functions that read a port's bytes. */
    public static final List<String> DIGESTS = List.of("bytes", "sum", "xor", "crc", "reflectedCrc");

    /** The functions that hold a loop. */
    public static final List<String> QUANTIFIERS = List.of("all", "any", "sum");

    /** The words that open a sentence. */
    public static final List<String> OPENERS = List.of("always", "never", "while", "when");

    /** The words that follow a condition or a time in a sentence. */
    public static final List<String> CLAUSES =
            List.of("then", "after", "within", "for", "until", "unless", "tolerate", "every", "goes");

    public static final List<String> SECTIONS = List.of(
            "Conditions",
            "Constants",
            "Events",
            "HistoryVars",
            "PortCheck",
            "Properties",
            "SignalSource",
            "Signals",
            "Vars");

    public static final List<String> UNITS = List.of("ns", "us", "ms", "s", "min", "h");

    private Vocabulary() {}

    /** How a function of formulas is called, or empty if there is none of this name. */
    public static String formOf(String function) {
        return switch (function) {
            case "abs", "previous", "changed", "initial" -> function + "(VALUE)";
            case "rose", "fell", "duration" -> function + "(CONDITION)";
            case "updated", "valid", "rate" -> function + "(SIGNAL)";
            case "count" -> "count(CONDITION, TIME)";
            case "min", "max", "mean", "ago" -> function + "(VALUE, TIME)";
            case "listed" -> "listed(TABLE, KEY)";
            case "bytes", "sum", "xor" -> function + "(FIRST_BYTE, COUNT)";
            case "crc", "reflectedCrc" -> function + "(FIRST_BYTE, COUNT, BITS, POLYNOMIAL, START)";
            default -> "";
        };
    }

    /** The nanoseconds in a unit of time, or 0 if the word is none. */
    public static long nanosecondsOf(String unit) {
        return switch (unit) {
            case "ns" -> 1;
            case "us", "µs", "μs" -> 1_000;
            case "ms" -> 1_000_000;
            case "s" -> 1_000_000_000;
            case "min" -> 60_000_000_000L;
            case "h" -> 3_600_000_000_000L;
            default -> 0;
        };
    }
}
