package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;

/** Checks that signals fit into their ports and do not overlap, and finds their check variables. */
public final class Layout {
    private static final int LAST_MVB_PORT = 0xFFF;
    private static final List<Integer> MVB_PORT_BYTES = List.of(2, 4, 8, 16, 32);
    private static final int CHECK_BITS = 2;
    private static final String CONVENTION_HINT = "if many rows are at fault, check the Bits and First of the import";

    /** The signals of one port. */
    private static final class Port {
        final List<SignalDraft> signals = new ArrayList<>();
        final Map<String, SignalDraft> byName = new LinkedHashMap<>();

        /** The first signal that states the port's size. */
        @Nullable
        SignalDraft sized;
    }

    private final Diagnostics diagnostics;
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<SignalDraft> drafts = new ArrayList<>();
    private final Map<Integer, Port> ports = new HashMap<>();

    private final Set<Span> multiplexed = new HashSet<>();

    public Layout(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Signals that are sent only at times, as pages of a port are, may share their bits with each other. */
    public void add(Symbol symbol, SignalDraft draft, boolean isMultiplexed) {
        if (isMultiplexed) {
            multiplexed.add(draft.place());
        }
        symbols.add(symbol);
        drafts.add(draft);
        Port port = portOf(draft);
        port.signals.add(draft);
        port.byName.put(draft.name(), draft);
        if (draft.portBytes() == 0) {
            return;
        }
        if (port.sized == null) {
            port.sized = draft;
        } else if (port.sized.portBytes() != draft.portBytes()) {
            error(
                    draft,
                    "gives its port " + draft.portBytes() + " bytes, but " + port.sized.reference(draft) + " gives it "
                            + port.sized.portBytes(),
                    "");
        }
    }

    private Port portOf(SignalDraft draft) {
        return ports.computeIfAbsent(draft.port(), number -> new Port());
    }

    /** The signals in the order in which they were added. On an MVB, that bus's own limits apply too. */
    public List<Signal> check(boolean onMvb) {
        List<Signal> signals = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            SignalDraft draft = drafts.get(i);
            SignalType type = draft.type();
            checkType(draft);
            int checkOffset = checkOffset(draft);
            checkFit(draft, checkOffset, onMvb);
            if (onMvb && draft.row() == 0) {
                checkAlignment(draft);
            }
            signals.add(new Signal(
                    symbols.get(i),
                    draft.port(),
                    draft.offset(),
                    type.bits(),
                    type.encoding(),
                    type.littleEndian(),
                    type.scale().multiply(draft.scale()),
                    draft.bias(),
                    draft.unit().isEmpty() && !draft.hasScaling() ? type.unit() : draft.unit(),
                    checkOffset));
        }
        for (Port port : ports.values()) {
            checkOverlaps(port.signals, multiplexed);
            pagesOf(port.signals).forEach(page -> checkOverlaps(page, Set.of()));
        }
        return List.copyOf(signals);
    }

    /** MVB data of whole bytes starts at a byte, so the offset was likely counted in bytes. */
    private void checkAlignment(SignalDraft draft) {
        SignalType type = draft.type();
        boolean mustBeAligned = type.littleEndian() || type.encoding() == Signal.Encoding.TEXT;
        if (type.bits() % Byte.SIZE == 0 && draft.offset() % Byte.SIZE != 0 && draft.offset() < 32 && !mustBeAligned) {
            diagnostics.warning(
                    draft.place(),
                    draft.subject() + " has " + type.bits() + " bits, and starts inside a byte",
                    "Offset counts bits: byte " + draft.offset() + " is Offset: " + draft.offset() * Byte.SIZE + ";");
        }
    }

    private void checkType(SignalDraft draft) {
        SignalType type = draft.type();
        boolean bytewise = type.littleEndian() || type.encoding() == Signal.Encoding.TEXT;
        if (bytewise && (draft.offset() % Byte.SIZE != 0 || type.bits() % Byte.SIZE != 0)) {
            error(
                    draft,
                    "is " + (type.littleEndian() ? "little-endian" : "text") + ", so it must fill whole bytes",
                    "");
        }
        if (draft.hasScaling() && !type.isNumber()) {
            error(draft, "is not a number, so it takes no scale or bias", "");
        } else if (draft.scale().compareTo(BigDecimal.ZERO) == 0) {
            error(draft, "has a scale of 0, so it could never change", "");
        }
    }

    private int checkOffset(SignalDraft draft) {
        SignalDraft.Check check = draft.check();
        if (check == null) {
            return Signal.NO_CHECK;
        }
        int offset = check.offset();
        if (!check.signal().isEmpty()) {
            Map<String, SignalDraft> neighbours = portOf(draft).byName;
            SignalDraft named = neighbours.get(check.signal());
            if (named == null || named.type().bits() != CHECK_BITS) {
                diagnostics.error(
                        check.place(),
                        draft.subject() + " needs a two-bit signal of its own port as its check variable, and "
                                + Diagnostics.quote(check.signal()) + " is not one",
                        named == null ? Spelling.didYouMean(check.signal(), neighbours.keySet()) : "");
                return Signal.NO_CHECK;
            }
            offset = named.offset();
        }
        if (offset < draft.end() && draft.offset() < offset + CHECK_BITS) {
            diagnostics.error(check.place(), draft.subject() + " overlaps its own check variable");
        }
        return offset;
    }

    private void checkFit(SignalDraft draft, int checkOffset, boolean onMvb) {
        SignalDraft sized = portOf(draft).sized;
        int bits = sized != null ? sized.portBytes() * Byte.SIZE : onMvb ? 256 : Integer.MAX_VALUE;
        String room =
                (sized != null ? "port " + hex(draft.port()) + " has " : "an MVB port has at most ") + bits + " bits";
        if (onMvb && draft.port() > LAST_MVB_PORT) {
            error(draft, "has the port " + hex(draft.port()) + ", but MVB ports end at 0xFFF", "");
        } else if (onMvb && draft.portBytes() != 0 && !MVB_PORT_BYTES.contains(draft.portBytes())) {
            error(draft, "gives its port " + draft.portBytes() + " bytes, but an MVB port has 2, 4, 8, 16 or 32", "");
        } else if (draft.end() > bits) {
            error(draft, "lies at " + place(draft) + ", but " + room, draft.row() > 0 ? CONVENTION_HINT : "");
        } else if (checkOffset + CHECK_BITS > bits) {
            error(draft, "has its check variable at offset " + checkOffset + ", but " + room, "");
        }
    }

    /** The signals of a list that are sent together, for each value of each multiplexer. */
    private static Collection<List<SignalDraft>> pagesOf(List<SignalDraft> signals) {
        Map<String, List<SignalDraft>> pages = new LinkedHashMap<>();
        for (SignalDraft draft : signals) {
            SignalDraft.Selector selector = draft.listed().selector();
            if (selector != null) {
                for (long value : Set.copyOf(selector.values())) {
                    pages.computeIfAbsent(selector.signal() + "=" + value, page -> new ArrayList<>())
                            .add(draft);
                }
            }
        }
        return pages.values();
    }

    /** A set of bits may hold other signals. Any other overlap within a list is an error, since it is seldom meant. */
    private void checkOverlaps(List<SignalDraft> signals, Set<Span> mayShare) {
        signals.sort(Comparator.comparingInt(SignalDraft::offset));
        SignalDraft reach = null;
        for (SignalDraft draft : signals) {
            if (draft.type().holdsOthers()) {
                continue;
            }
            if (reach != null && draft.offset() < reach.end()) {
                reportOverlap(draft, reach, mayShare);
            }
            reach = reach == null || draft.end() > reach.end() ? draft : reach;
        }
        reach = null;
        for (SignalDraft draft : signals) {
            boolean sticksOut = reach != null && draft.offset() < reach.end() && draft.end() > reach.end();
            if (reach != null
                    && sticksOut
                    && draft.offset() > reach.offset()
                    && (draft.type().holdsOthers() || reach.type().holdsOthers())) {
                reportOverlap(draft, reach, mayShare);
            }
            reach = reach == null || draft.end() > reach.end() ? draft : reach;
        }
    }

    private void reportOverlap(SignalDraft draft, SignalDraft other, Set<Span> mayShare) {
        if (mayShare.contains(draft.place()) && mayShare.contains(other.place())) {
            return;
        }
        String message = draft.subject() + " at " + place(draft) + " of port " + hex(draft.port()) + " overlaps "
                + other.reference(draft) + " at " + place(other);
        if (draft.row() > 0
                && draft.place().start().file().equals(other.place().start().file())) {
            diagnostics.error(draft.place(), message, CONVENTION_HINT + "; only a BITSET may hold other signals");
        } else {
            diagnostics.warning(draft.place(), message, "");
        }
    }

    private void error(SignalDraft draft, String message, String hint) {
        diagnostics.error(draft.place(), draft.subject() + " " + message, hint);
    }

    private static String place(SignalDraft draft) {
        return draft.type().bits() == 1
                ? "offset " + draft.offset()
                : "offsets " + draft.offset() + " to " + (draft.end() - 1);
    }

    private static String hex(int port) {
        return String.format(Locale.ROOT, "0x%03X", port);
    }
}
