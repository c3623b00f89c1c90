package org.vespec.lang.internal.signal;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.signal.Column.Certainty;
import org.vespec.lang.internal.signal.Column.Match;
import org.vespec.sheets.internal.Headings;

/**
 * What a heading says: which column it is, and what it remarks on the form of its cells.
 *
 * @param match null if it is no known heading
 */
record HeadingText(@Nullable Match match, Set<Remark> remarks) {
    /** What a heading may add about the form of its cells. */
    enum Remark {
        HEX("hex(adecimale?|adezimal)?\\b|0x\\w*|十六进制|16进制|\\bh\\b|base 16"),
        DECIMAL("\\bde[cz](imale?)?\\b|十进制|10进制|base 10"),
        OTHER_BASE("\\b(bin(ary|ar|aire)?|oct(al)?|oktal)\\b|二进制|八进制"),
        MASK("(bit ?)?mas(ke?|que)\\b|掩码"),
        MSB_0("\\bmsb ?(=|is)? ?(bit )?0|\\b(bit )?0 ?(=|is) ?msb|\\bmsb first|\\b(7|15) ?= ?lsb|\\blsb ?= ?(7|15)"),
        LSB_0("\\blsb ?(=|is)? ?(bit )?0|\\b(bit )?0 ?(=|is) ?lsb|\\blsb first|\\b(7|15) ?= ?msb|\\bmsb ?= ?(7|15)"),
        FROM_0(countingFrom("0") + "|zero.based"),
        FROM_1(countingFrom("1") + "|one.based"),
        INVERSE("\\b1 ?/ ?[xn]\\b|divisor|divider|inverse|reciprocal|teiler|kehrwert|diviseur"),
        WORDS("\\b(16.bit )?(words?|worte?n?|wortern?|mots?)\\b|字(?!节)"),
        BYTES("\\b(bytes?|octets?)\\b|字节"),
        BITS("\\bbits?\\b|位"),
        /** Words that none of the others explains. */
        UNKNOWN("[\\p{L}\\d]");

        private final Pattern pattern;

        Remark(String regex) {
            this.pattern = Pattern.compile(regex);
        }

        private static String countingFrom(String first) {
            return "\\b" + first + " ?(-|\\.\\.+|~|to|bis| a ) ?(\\d+|n)\\b|\\b\\d+ ?(-|\\.\\.+) ?" + first + "\\b|\\b"
                    + first + ".(based|basiert)|(from|ab|de|at|base) " + first + "\\b|从" + first + "开始";
        }
    }

    private static final int LONGEST = 100;
    private static final Pattern FILLER = Pattern.compile(
            "\\b(in|en|of|the|as|no|nr|number|counted|start(s|ing)?|a partir|mvb|port|offset|position|within)\\b");
    private static final Pattern REMARK = Pattern.compile(
            "[(\\[【].*|(?:[ _,/-]+(?:in |en )?(?:hex\\w*|de[cz](?:imale?)?|bits?|bytes?|octets?|words?|mots?))+$");

    /** What an offset is, by the unit that its heading names. */
    private static final Map<Remark, Column> BY_UNIT =
            Map.of(Remark.BITS, Column.BIT, Remark.BYTES, Column.BYTE, Remark.WORDS, Column.WORD);

    static HeadingText of(Cell heading) {
        if (heading.text().length() > LONGEST || heading.text().isEmpty() || heading.isNumber()) {
            return new HeadingText(null, Set.of());
        }
        String text = Normalizer.normalize(heading.plain(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\s+", " ");
        Matcher remark = REMARK.matcher(text);
        boolean hasRemark = remark.find();
        String stem = hasRemark ? text.substring(0, remark.start()) : text;
        Set<Remark> remarks = remarks(hasRemark ? remark.group() : "");
        if (Remark.MASK.pattern.matcher(stem).find()) {
            remarks.add(Remark.MASK);
        }
        Match whole = Column.headed(heading.word());
        Match match = whole != null && whole.certainty() != Certainty.LIKELY ? whole : matchOfStem(stem, whole);
        if (match == null) {
            match = inTwoLanguages(heading);
            remarks = match == null ? remarks : withoutUnknown(remarks);
        }
        for (Remark unit : remarks) {
            if (match != null && match.column() == Column.OFFSET && BY_UNIT.containsKey(unit)) {
                match = new Match(BY_UNIT.get(unit), match.certainty());
            }
        }
        return new HeadingText(match, remarks);
    }

    private static @Nullable Match matchOfStem(String stem, @Nullable Match whole) {
        Match match = Column.headed(Headings.word(stem));
        if (match == null || whole != null && whole.column() != match.column()) {
            return whole;
        }
        boolean isExact = match.certainty() == Certainty.EXACT;
        return isExact ? new Match(match.column(), Certainty.USUAL) : match;
    }

    /** As in "Nom / Name", or one line of the cell for each language. All that are known must agree. */
    private static @Nullable Match inTwoLanguages(Cell heading) {
        String[] parts = heading.plain().split("[/\n(\\[]|(?<=\\p{IsHan})(?=[ a-z])|(?<=[a-z]) ?(?=\\p{IsHan})");
        Column agreed = null;
        int known = 0;
        for (String part : parts) {
            Match match = Column.headed(Headings.word(part));
            if (match != null && (agreed == null || agreed == match.column())) {
                agreed = match.column();
                known++;
            }
        }
        return agreed != null && known >= 2 ? new Match(agreed, Certainty.LIKELY) : null;
    }

    private static Set<Remark> withoutUnknown(Set<Remark> remarks) {
        remarks.remove(Remark.UNKNOWN);
        return remarks;
    }

    private static Set<Remark> remarks(String text) {
        Set<Remark> found = EnumSet.noneOf(Remark.class);
        String rest = text.replace('_', ' ');
        for (Remark remark : Remark.values()) {
            Matcher words = remark.pattern.matcher(
                    remark == Remark.UNKNOWN ? FILLER.matcher(rest).replaceAll("") : rest);
            if (words.find()) {
                found.add(remark);
                rest = words.replaceAll(" ");
            }
        }
        return found;
    }

    /** Whether a cell holds nothing but a remark that is understood. */
    static boolean isRemark(Cell cell) {
        Set<Remark> remarks = remarks(cell.plain());
        return !remarks.isEmpty() && !remarks.contains(Remark.UNKNOWN);
    }

    boolean says(Remark remark) {
        return remarks.contains(remark);
    }
}
