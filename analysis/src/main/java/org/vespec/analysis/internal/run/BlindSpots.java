package org.vespec.analysis.internal.run;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.RuleDetails;

/** Tells which rules need what a source cannot show, from the variables of the {@code mvb} library that they read. */
public final class BlindSpots {
    /** The longest telegram takes less, so a finer bound is about the time within one. */
    private static final long TELEGRAM_NANOS = 250_000;

    private static final Set<String> REPLIES =
            Set.of("IsSlave", "IsReply", "IsPortData", "IsStatus", "IsMessage", "IsOfferReply");
    private static final Set<String> POLLS = Set.of("IsMaster", "IsPoll");

    private BlindSpots() {}

    /** What the rule needs and none of the inputs can show, or empty. */
    static String lackedBy(RuleDetails rule, List<InputInfo> inputs) {
        if (inputs.isEmpty()) {
            return "";
        }
        for (String spot : inputs.get(0).blindSpots()) {
            if (needs(rule, spot) && isInAll(spot, inputs)) {
                return spot;
            }
        }
        return "";
    }

    private static boolean isInAll(String spot, List<InputInfo> inputs) {
        for (InputInfo input : inputs) {
            if (!input.blindSpots().contains(spot)) {
                return false;
            }
        }
        return true;
    }

    public static boolean needs(RuleDetails rule, String spot) {
        List<String> needed = rule.neededToFail();
        boolean startsAtPoll = !Collections.disjoint(needed, POLLS);
        boolean startsAtReply = !Collections.disjoint(needed, REPLIES);
        boolean readsReply = !Collections.disjoint(rule.libraryVariables(), REPLIES);
        return switch (spot) {
            // A rule that does not use the library may read the frames in its own way, so its bound alone must tell.
            case Mvb.REPLY_DELAYS ->
                rule.finestBound() < TELEGRAM_NANOS
                        && (startsAtReply
                                || startsAtPoll && readsReply
                                || rule.libraryVariables().isEmpty());
            case Mvb.DAMAGED_FRAMES -> needed.contains("Damaged");
            case Mvb.UNANSWERED_POLLS ->
                startsAtPoll && readsReply && (rule.asksForNextPacket() || rule.hasTimeBounds());
            default -> false;
        };
    }
}
