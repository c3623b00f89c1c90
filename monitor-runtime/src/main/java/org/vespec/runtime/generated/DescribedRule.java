package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.KeyRole;
import org.vespec.runtime.internal.RuleSeverity;

/** What generated code says of a {@link PlannedRule} once, at the start. */
public abstract class DescribedRule extends RuleBase {
    private record Failure(String part, String reason, boolean isDeadline) {}

    private final List<Failure> failures = new ArrayList<>();
    private String id = "";
    private RuleSeverity severity = RuleSeverity.ERROR;
    private @Nullable KeySet keySet;
    private KeyRole keyRole = KeyRole.PLAIN;
    private boolean hasOrigins = true;
    private boolean needsTimes;
    private long finestBound = Long.MAX_VALUE;
    private boolean needsPremise;
    private boolean needsFrames;
    private boolean asksForNext;
    private List<String> libraryVariables = List.of();
    private List<String> neededToFail = List.of();

    DescribedRule(PlannedMonitor monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    public final void identify(String requirement) {
        id = requirement;
    }

    public final void onlyWarns() {
        severity = RuleSeverity.WARNING;
    }

    /** The role is {@code PLAIN}, {@code PORT}, {@code DEVICE} or {@code ADDRESS}. */
    public final void per(KeySet keys, String role) {
        keySet = keys;
        keyRole = KeyRole.valueOf(role);
        useKeys(keys);
    }

    /** The rule is of the paper's form. */
    public final void judgesWholeStream() {
        hasOrigins = false;
    }

    /** The rule needs times. Its finest bound is {@code Long.MAX_VALUE} if none is above 1 ns. */
    public final void timed(long finest) {
        needsTimes = true;
        finestBound = finest;
        monitor.requireTimes();
    }

    public final void hasPremise() {
        needsPremise = true;
    }

    public final void readsFrames() {
        needsFrames = true;
    }

    public final void hasNextOperator() {
        asksForNext = true;
    }

    public final void readsLibrary(String... variables) {
        libraryVariables = List.of(variables);
    }

    /** Names Boolean variables that must be true at some packet for the rule ever to be violated. */
    public final void failsOnlyWith(String... variables) {
        neededToFail = List.of(variables);
    }

    /** Gives the next number, from 0, to a way in which a packet can violate the rule. */
    public final void failsByPacket(String part, String reason) {
        failures.add(new Failure(part, reason, false));
    }

    /** Gives the next number to a way in which the time can. */
    public final void failsByTime(String part, String reason) {
        failures.add(new Failure(part, reason, true));
    }

    abstract void useKeys(KeySet keys);

    final boolean needsPremise() {
        return needsPremise;
    }

    final boolean needsFrames() {
        return needsFrames;
    }

    final long numberOfKey() {
        return Objects.requireNonNull(keySet).number(verdict.keyNumber());
    }

    @Override
    final @Nullable String keyText() {
        return keySet == null ? null : keySet.text(verdict.keyNumber());
    }

    @Override
    final String failedPart(int failure) {
        return failures.get(failure).part();
    }

    @Override
    String reason(int failure) {
        return failures.get(failure).reason();
    }

    @Override
    final boolean isDeadline(int failure) {
        return verdict.isViolation() && failures.get(failure).isDeadline();
    }

    @Override
    public final String keyName() {
        return keySet == null ? "" : keySet.names();
    }

    @Override
    public final KeyRole keyRole() {
        return keyRole;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final RuleSeverity severity() {
        return severity;
    }

    @Override
    public final boolean isEach() {
        return hasOrigins;
    }

    @Override
    public final boolean hasTimeBounds() {
        return needsTimes;
    }

    @Override
    public final long finestBound() {
        return finestBound;
    }

    @Override
    public final boolean asksForNextPacket() {
        return asksForNext;
    }

    @Override
    public final List<String> libraryVariables() {
        return libraryVariables;
    }

    @Override
    public final List<String> neededToFail() {
        return neededToFail;
    }
}
