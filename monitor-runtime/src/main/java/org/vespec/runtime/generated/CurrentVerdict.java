package org.vespec.runtime.generated;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.Rule;
import org.vespec.runtime.internal.VerdictDetails;

/** A rule's latest verdict. It holds numbers only, and finds the words when a listener asks for them. */
final class CurrentVerdict implements VerdictDetails {
    private final RuleBase rule;
    private boolean violation;
    private int key;
    private long origin;
    private long originTime;
    private int part;
    private int cause;

    CurrentVerdict(RuleBase rule) {
        this.rule = rule;
    }

    void setKey(int keyNumber) {
        key = keyNumber;
    }

    /** What the part and the cause stand for is up to the rule. */
    void set(boolean isViolation, int failedPart, int failureCause) {
        violation = isViolation;
        part = failedPart;
        cause = failureCause;
    }

    void setOrigin(long packet, long time) {
        origin = packet;
        originTime = time;
    }

    int cause() {
        return cause;
    }

    int keyNumber() {
        return key;
    }

    @Override
    public Rule rule() {
        return rule;
    }

    @Override
    public boolean isViolation() {
        return violation;
    }

    @Override
    public long packet() {
        return rule.monitor.packets();
    }

    @Override
    public long time() {
        return rule.monitor.shown(rule.monitor.time());
    }

    @Override
    public long origin() {
        return origin;
    }

    @Override
    public long originTime() {
        return rule.monitor.shown(originTime);
    }

    @Override
    public @Nullable String key() {
        return rule.keyText();
    }

    @Override
    public String failedPart() {
        return violation ? rule.failedPart(part) : rule.formula();
    }

    @Override
    public String reason() {
        return violation ? rule.reason(cause) : "";
    }

    @Override
    public Map<String, String> values() {
        // The packet that passes a deadline may be any device's, so its variables would mislead.
        return rule.monitor.values().describe(rule.slots(), rule.isDeadline(cause));
    }

    @Override
    public boolean isDeadline() {
        return violation && rule.isDeadline(cause);
    }

    @Override
    public Map<String, String> originValues() {
        return rule.valuesAt(origin);
    }
}
