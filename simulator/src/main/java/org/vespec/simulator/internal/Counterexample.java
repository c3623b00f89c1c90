package org.vespec.simulator.internal;

import java.util.List;
import org.vespec.simulator.internal.core.Fate;

/**
 * A run that breaks a rule.
 *
 * @param packets how many packets the run has when the rule breaks
 * @param time when it breaks
 */
public record Counterexample(String rule, List<Disturbance> disturbances, long packets, long time) {
    /**
     * One lost or delayed frame.
     *
     * @param choice how many frames before this one could have been disturbed
     * @param frame a description for a person
     */
    public record Disturbance(int choice, Fate fate, long time, String frame) {}

    /** Fewer disturbed frames count first, then fewer packets. */
    public boolean isShorterThan(Counterexample other) {
        int fewer = other.disturbances.size() - disturbances.size();
        return fewer != 0 ? fewer > 0 : packets < other.packets;
    }
}
