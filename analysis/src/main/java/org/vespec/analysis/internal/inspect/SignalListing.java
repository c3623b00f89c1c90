package org.vespec.analysis.internal.inspect;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.lang.internal.SpecReader;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;

/** The signals of a spec as they were understood, so that an engineer can hold them against the list. */
public final class SignalListing {
    private SignalListing() {}

    /** For a spec that is known to have no errors. */
    public static void print(String file, Map<String, String> constants, TextOutput out) throws IOException {
        Path path = Path.of(file);
        Spec spec = Files.isRegularFile(path) ? SpecReader.read(path, constants).spec() : null;
        if (spec == null) {
            throw new UserException("--signals needs the spec as a file, not compiled or piped");
        }
        List<Signal> signals = new ArrayList<>(spec.signals());
        signals.sort(Comparator.comparingLong(Signal::port)
                .thenComparing(signal -> signal.bits() == 0)
                .thenComparingInt(Signal::offset));
        TextTable table = new TextTable(
                "llrllrrlll", "Signal", "Port", "Offset", "Bytes", "Type", "Scale", "Bias", "Unit", "From", "");
        for (Signal signal : signals) {
            boolean isComputed = signal.details().computed() != null;
            table.row(
                    signal.symbol().name(),
                    String.format(Locale.ROOT, "0x%03X", signal.port()),
                    isComputed ? "" : Integer.toString(signal.offset()),
                    isComputed ? "" : bytes(signal.offset(), signal.bits()),
                    isComputed ? "computed" : type(signal),
                    signal.scale().compareTo(BigDecimal.ONE) == 0 ? "" : plain(signal.scale()),
                    signal.bias().signum() == 0 ? "" : plain(signal.bias()),
                    signal.unit(),
                    signal.symbol().position().fileAndLine(),
                    String.join("; ", details(signal)));
        }
        if (!signals.isEmpty()) {
            table.print(out);
            out.newline();
        }
        out.line(Counts.of(signals.size(), "signal") + " in "
                + Counts.of(signals.stream().mapToLong(Signal::port).distinct().count(), "port") + ".");
    }

    /** Counted from 0, and with a mask, which needs no convention for numbering bits. */
    private static String bytes(int offset, int bits) {
        int first = offset / Byte.SIZE;
        int last = (offset + bits - 1) / Byte.SIZE;
        String range = first == last ? Integer.toString(first) : first + "-" + last;
        if (offset % Byte.SIZE == 0 && bits % Byte.SIZE == 0) {
            return range;
        }
        BigInteger mask = BigInteger.ONE
                .shiftLeft(bits)
                .subtract(BigInteger.ONE)
                .shiftLeft((last + 1) * Byte.SIZE - offset - bits);
        return range + String.format(Locale.ROOT, " & 0x%0" + 2 * (last - first + 1) + "X", mask);
    }

    private static String type(Signal signal) {
        String name = switch (signal.encoding()) {
            case TEXT -> "CHARACTER8[" + signal.bits() / Byte.SIZE + "]";
            case SIGNED -> "INTEGER" + signal.bits();
            default -> signal.encoding().name() + signal.bits();
        };
        return name + (signal.littleEndian() ? "_LE" : "");
    }

    private static String plain(BigDecimal number) {
        return number.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString();
    }

    private static List<String> details(Signal signal) {
        Signal.Details details = signal.details();
        List<String> all = new ArrayList<>();
        if (signal.checkOffset() != Signal.NO_CHECK) {
            all.add("check at offset " + signal.checkOffset());
        }
        if (details.when() != null) {
            all.add("when " + FormulaText.of(details.when()));
        }
        if (details.valid() != null) {
            all.add("valid if " + FormulaText.of(details.valid()));
        }
        if (details.timeout() > 0) {
            all.add("timeout " + TimeText.duration(details.timeout()));
        }
        if (!details.values().isEmpty()) {
            all.add(details.values().entrySet().stream()
                    .map(value -> value.getValue() + " = " + value.getKey())
                    .collect(Collectors.joining(", ")));
        }
        return all;
    }
}
