package org.vespec.analysis.internal.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalRow;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetCell;

/** Reads the cells of one signal's column into samples. */
final class SampleCells {
    static final String INVALID = "invalid";

    private static final Set<String> TRUE = Set.of("true", "wahr", "vrai", "yes", "on");
    private static final Set<String> FALSE = Set.of("false", "falsch", "faux", "no", "off");

    /** A spreadsheet shows 15 digits. With no more than this many, the digits that it hides are the noise of a formula. */
    private static final int ROUND_DIGITS = 12;

    private final int index;
    private final SignalInfo signal;
    private final DecimalCells decimals;
    private final Map<String, Long> byName = new HashMap<>();
    private final Map<String, Long> byWord = new HashMap<>();

    SampleCells(int index, SignalInfo signal, DecimalCells decimals) {
        this.index = index;
        this.signal = signal;
        this.decimals = decimals;
        Map<String, Integer> uses = new HashMap<>();
        signal.valueNames().forEach((value, name) -> {
            byName.put(name, value);
            byWord.put(Headings.word(name), value);
            uses.merge(Headings.word(name), 1, Integer::sum);
        });
        byWord.keySet().removeIf(word -> uses.getOrDefault(word, 0) > 1 || word.matches("\\d*"));
    }

    /** Adds the sample of a cell that is not empty. */
    void add(SheetCell cell, SignalRow row) throws MalformedException {
        String text = cell.text();
        if (!cell.defect().isEmpty()) {
            throw new MalformedException("it " + cell.defect());
        }
        Long named = text.equals(INVALID) ? null : byName.get(text);
        if (named != null) {
            row.addWhole(index, named);
        } else if (text.equalsIgnoreCase(INVALID)) {
            row.addInvalid(index);
        } else if (signal.content() == SignalInfo.Content.TEXT) {
            boolean isQuoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
            row.addText(index, isQuoted ? text.substring(1, text.length() - 1) : text);
        } else if (!text.equals("-")) {
            BigDecimal number = cell.kind() == SheetCell.Kind.NUMBER ? stored(cell) : decimals.parse(text, false);
            if (number != null) {
                addNumber(number, text, row);
            } else {
                addWord(text, row);
            }
        }
    }

    private BigDecimal stored(SheetCell cell) throws MalformedException {
        BigDecimal stored = new BigDecimal(cell.stored());
        if (cell.text().endsWith("%") && signal.unit().equals("%")) {
            stored = stored.movePointRight(2);
        } else if (cell.text().endsWith("%")) {
            throw new MalformedException(
                    Excerpts.quote(cell.text()) + " is in per cent, and " + signal.name() + " is not");
        }
        BigDecimal shown = stored.round(new MathContext(15)).stripTrailingZeros();
        return stored.scale() > 0 && shown.precision() <= ROUND_DIGITS ? shown : stored;
    }

    private void addNumber(BigDecimal number, String text, SignalRow row) throws MalformedException {
        if (signal.content() == SignalInfo.Content.REAL) {
            row.addReal(index, number.doubleValue());
            return;
        }
        if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0 || !holds(number.toBigInteger())) {
            throw cannotBe(text);
        }
        row.addWhole(index, number.longValue());
    }

    /** Whether the monitor's variable has room for it. A table may try a rule on more than the signal's bits can hold. */
    private boolean holds(BigInteger whole) {
        if (signal.isBoolean()) {
            return whole.signum() >= 0 && whole.bitLength() <= 1;
        }
        boolean isSigned = signal.encoding().equals("SIGNED");
        if (!isSigned && signal.bits() == Long.SIZE) {
            return whole.signum() >= 0 && whole.bitLength() <= Long.SIZE;
        }
        boolean isInt = signal.bits() > 0 && signal.bits() < (isSigned ? Integer.SIZE + 1 : Integer.SIZE);
        return whole.bitLength() < (isInt ? Integer.SIZE : Long.SIZE);
    }

    private void addWord(String text, SignalRow row) throws MalformedException {
        String lower = Headings.narrow(text).toLowerCase(Locale.ROOT);
        String word = Headings.word(text);
        Long named = byWord.get(word);
        if (named != null) {
            row.addWhole(index, named);
        } else if (signal.isBoolean() && (TRUE.contains(word) || FALSE.contains(word))) {
            row.addWhole(index, TRUE.contains(word) ? 1 : 0);
        } else if (lower.matches("0x\\p{XDigit}{1,16}") && signal.content() != SignalInfo.Content.REAL) {
            addNumber(new BigDecimal(new BigInteger(lower.substring(2), 16)), text, row);
        } else if (signal.encoding().equals("REAL") && lower.matches("nan|[+-]?inf(inity)?")) {
            row.addReal(
                    index,
                    word.equals("nan")
                            ? Double.NaN
                            : lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        } else if (lower.matches("nan|n/?a|null") || word.equals(INVALID)) {
            // That is how other tools mark a sample that has no value.
            row.addInvalid(index);
        } else {
            boolean hasUnit = !signal.unit().isEmpty()
                    && text.endsWith(signal.unit())
                    && text.length() > signal.unit().length();
            BigDecimal number = hasUnit
                    ? decimals.parse(
                            text.substring(0, text.length() - signal.unit().length())
                                    .strip(),
                            false)
                    : null;
            if (number == null) {
                throw cannotBe(text);
            }
            addNumber(number, text, row);
        }
    }

    private MalformedException cannotBe(String text) {
        String names = Counts.firstOf(List.copyOf(signal.valueNames().values()), 8);
        String wanted = switch (signal.content()) {
            case BOOLEAN -> "true, false, 1, 0";
            case WHOLE -> (names.isEmpty() ? "" : names + ", ") + "a whole number that its type holds";
            default -> "a number" + (signal.unit().isEmpty() ? "" : " in " + signal.unit());
        };
        return new MalformedException(
                signal.name() + " cannot be " + Excerpts.quote(text) + "; write " + wanted + ", or " + INVALID);
    }
}
