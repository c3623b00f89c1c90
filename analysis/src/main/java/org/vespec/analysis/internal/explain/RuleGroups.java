package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Requirement;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;

/** Sorts one rule's violations: by its key if it has one, else by its signals' ports, else by the telegram at fault. */
final class RuleGroups {
    /** An origin that lies further back is not tied to its telegram. */
    static final int NEAR = 64;

    /** Room for every MVB address, twice. */
    static final int MOST_KEYS = 8192;

    private static final int NAMED_PORTS = 3;
    private static final int LONGEST_KEY = 100;

    private enum Kind {
        PORT("port "),
        DEVICE("device "),
        /** A port or a device. */
        ADDRESS("address "),
        FCODE("F-code ");

        final String prefix;

        Kind(String prefix) {
            this.prefix = prefix;
        }
    }

    private final RuleDetails rule;
    private final TreeSet<Long> signalPorts = new TreeSet<>();
    private final @Nullable Kind keyKind;
    private final boolean blamesPacketBefore;
    private final boolean isOneCheckAtATime;
    private long heldBefore;
    private final Map<String, ViolationGroup> byKey = new LinkedHashMap<>();
    private final List<ViolationGroup> others = new ArrayList<>();

    /** By kind and the top bits of the address, so that a rule with few groups takes little memory. */
    private final @Nullable ViolationGroup[] @Nullable [] byAddress = new ViolationGroup[4 * 64][];

    private @Nullable ViolationGroup whole;
    private @Nullable ViolationGroup rareKeys;

    RuleGroups(RuleDetails rule, List<SignalInfo> signals) {
        this.rule = rule;
        for (int signal : rule.signals()) {
            signalPorts.add(signals.get(signal).port());
        }
        keyKind = kindOfKey(rule);
        isOneCheckAtATime = rule.keyName().isEmpty() && rule.countsChecks();
        // Such a rule has no origin. If it asks for a next packet and gets a poll, the telegram before was at fault.
        blamesPacketBefore = !rule.isEach() && rule.condition().isEmpty() && rule.asksForNextPacket();
    }

    private static @Nullable Kind kindOfKey(RuleDetails rule) {
        return switch (rule.keyRole()) {
            case PLAIN -> null;
            case PORT -> Kind.PORT;
            case DEVICE -> Kind.DEVICE;
            case ADDRESS -> kindOfAddress(rule.neededToFail());
            case UNDECLARED -> kindInFormat1(rule);
        };
    }

    /** What a rule needs of the {@code mvb} library to fail may tell, even if the telegram lies too far back. */
    private static Kind kindOfAddress(List<String> needed) {
        boolean isPort = needed.contains("ProcessData") || needed.contains("IsPortData");
        boolean isDevice =
                needed.contains("IsStatus") || needed.contains("IsMessage") || needed.contains("IsOfferReply");
        return isPort == isDevice ? Kind.ADDRESS : isPort ? Kind.PORT : Kind.DEVICE;
    }

    /** Such a monitor declares nothing, and goes on being shown as the release that stored it did. */
    private static @Nullable Kind kindInFormat1(RuleDetails rule) {
        String name = rule.keyName();
        if (name.endsWith("Port") || name.equals("port")) {
            return Kind.PORT;
        }
        if (name.endsWith("Device") || name.equals("device")) {
            return Kind.DEVICE;
        }
        if (!name.endsWith("Address") && !name.endsWith("Addr") && !name.equals("address")) {
            return null;
        }
        String condition = rule.condition();
        if (condition.contains("!") || condition.contains("\\/")) {
            return Kind.ADDRESS;
        }
        if (condition.contains("ProcessData") || condition.contains("IsPortData")) {
            return Kind.PORT;
        }
        return condition.contains("IsStatus") || condition.contains("IsMessage") ? Kind.DEVICE : Kind.ADDRESS;
    }

    /** Whether the violation that is being reported in this group has a cause of its own. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSeparate(ViolationGroup group) {
        if (rule instanceof Requirement) {
            return true;
        }
        if (!isOneCheckAtATime || group != whole) {
            // The checks that held in between may be those of other places.
            return false;
        }
        long before = heldBefore;
        heldBefore = rule.held();
        return heldBefore != before;
    }

    ViolationGroup groupOf(Verdict verdict, PacketHistory history, boolean isMvb) {
        String key = verdict.key();
        if (key != null) {
            return ofKey(
                    key, isMvb && keyKind == Kind.ADDRESS ? pollAtFault(verdict, history) : FrameText.NO_POLL, isMvb);
        }
        int poll = isMvb && signalPorts.isEmpty() ? pollAtFault(verdict, history) : FrameText.NO_POLL;
        if (poll != FrameText.NO_POLL) {
            return ofPoll(poll);
        }
        if (whole == null) {
            whole = keep(
                    portsOfSignals(),
                    signalPorts.size() == 1 && isMvb ? signalPorts.first().intValue() : ViolationGroup.NO_PORT);
        }
        return whole;
    }

    private int pollAtFault(Verdict verdict, PacketHistory history) {
        if (rule.isEach()) {
            return verdict.packet() - verdict.origin() <= NEAR ? history.pollOf(verdict.origin()) : FrameText.NO_POLL;
        }
        // Before a reply comes its own poll, so going back does no harm there.
        return history.pollOf(verdict.packet() - (blamesPacketBefore ? 1 : 0));
    }

    private ViolationGroup ofPoll(int poll) {
        if (FrameText.isForPort(poll)) {
            return ofAddress(Kind.PORT, FrameText.address(poll));
        }
        return FrameText.isForDevice(poll)
                ? ofAddress(Kind.DEVICE, FrameText.address(poll))
                : ofAddress(Kind.FCODE, FrameText.fcode(poll));
    }

    private ViolationGroup ofAddress(Kind kind, int address) {
        int pageIndex = kind.ordinal() << 6 | address >> 6;
        @Nullable ViolationGroup[] page = byAddress[pageIndex];
        if (page == null) {
            page = new ViolationGroup[64];
            byAddress[pageIndex] = page;
        }
        ViolationGroup group = page[address & 63];
        if (group == null) {
            group = keep(
                    kind.prefix + (kind == Kind.FCODE ? Integer.toString(address) : FrameText.hex(address)),
                    kind == Kind.PORT ? address : ViolationGroup.NO_PORT);
            page[address & 63] = group;
        }
        return group;
    }

    private ViolationGroup ofKey(String key, int poll, boolean isMvb) {
        int address = isMvb && keyKind != null ? addressIn(key) : -1;
        if (keyKind != null && address >= 0) {
            return poll != FrameText.NO_POLL && FrameText.address(poll) == address
                    ? ofPoll(poll)
                    : ofAddress(keyKind, address);
        }
        ViolationGroup group = byKey.get(key);
        if (group == null) {
            if (byKey.size() == MOST_KEYS) {
                dropRareKeys();
            }
            String shown = key.length() > LONGEST_KEY ? key.substring(0, LONGEST_KEY) + "..." : key;
            group = new ViolationGroup(rule, ShownViolation.keyText(rule.keyName(), shown), ViolationGroup.NO_PORT);
            byKey.put(key, group);
        }
        return group;
    }

    /** Negative unless the text is the number of an MVB address. */
    private static int addressIn(String key) {
        int address = key.isEmpty() ? -1 : 0;
        for (int i = 0; i < key.length(); i++) {
            int digit = key.charAt(i) - '0';
            address = 10 * address + digit;
            if (digit < 0 || digit > 9 || address >= FrameText.ADDRESSES) {
                return -1;
            }
        }
        return address;
    }

    /** Makes room by merging the half with the fewest violations, so a key that fails often stays in sight. */
    private void dropRareKeys() {
        long[] counts = new long[byKey.size()];
        int next = 0;
        for (ViolationGroup group : byKey.values()) {
            counts[next++] = group.count();
        }
        Arrays.sort(counts);
        if (rareKeys == null) {
            rareKeys = keep("other values of " + rule.keyName(), ViolationGroup.NO_PORT);
        }
        for (Iterator<ViolationGroup> groups = byKey.values().iterator(); groups.hasNext(); ) {
            ViolationGroup group = groups.next();
            if (group.count() <= counts[counts.length / 2]) {
                rareKeys.absorb(group);
                groups.remove();
            }
        }
    }

    private String portsOfSignals() {
        if (signalPorts.isEmpty() || signalPorts.size() > NAMED_PORTS) {
            return "";
        }
        StringBuilder text = new StringBuilder(signalPorts.size() == 1 ? "port" : "ports");
        for (long port : signalPorts) {
            text.append(port == signalPorts.first() ? " " : ", ");
            text.append(FrameText.hex(port));
        }
        return text.toString();
    }

    private ViolationGroup keep(String where, int port) {
        ViolationGroup group = new ViolationGroup(rule, where, port);
        others.add(group);
        return group;
    }

    void addTo(List<ViolationGroup> all) {
        all.addAll(others);
        all.addAll(byKey.values());
    }
}
