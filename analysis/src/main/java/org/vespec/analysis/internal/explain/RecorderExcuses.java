package org.vespec.analysis.internal.explain;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.CaptureQuality;
import org.vespec.adapters.internal.mvb.PortReplies;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.runtime.internal.RuleDetails;

/** Sets the violations that a poor recorder explains apart from those that stand out all the same. */
final class RecorderExcuses {
    /** A silence stands out if chance would give it to one port in so many healthy recordings. */
    private static final double ODDS = 100;

    /** Losses come in bursts, so runs of them are longer than if each came by itself. */
    private static final double BURSTINESS = 1.5;

    /** A port's own share of losses counts beside so many polls at the usual share, since a slow port has few. */
    private static final double PRIOR_POLLS = 20;

    private final CaptureQuality bus;
    private final long end;
    private final boolean isRecorderAtFault;
    private final Set<Integer> lackMoreReplies;

    RecorderExcuses(CaptureQuality bus, long end) {
        this.bus = bus;
        this.end = end;
        isRecorderAtFault = bus.isRecorderAtFault();
        lackMoreReplies = isRecorderAtFault ? new HashSet<>(bus.missingReplies().portsThatStandOut()) : Set.of();
    }

    boolean isRecorderAtFault() {
        return isRecorderAtFault;
    }

    /** Whether these are violations such as the recorder causes on a healthy bus. */
    boolean explains(ViolationGroup group) {
        RuleDetails rule = group.rule();
        if (!isRecorderAtFault || group.onset().evidence() > 0) {
            return false;
        }
        if (rule.neededToFail().contains("Damaged")) {
            return bus.harmfulSampleRate() > 0;
        }
        // A rule over signals may have failed for its values, however many frames are missing.
        boolean awaitsFrames = (rule.hasTimeBounds() || rule.asksForNextPacket())
                && rule.signals().isEmpty();
        int port = group.port();
        if (!awaitsFrames || bus.portReplies().of(port) == null) {
            return false;
        }
        PortReplies.PortSilence silence = silenceOf(port);
        return silence == null ? !lackMoreReplies.contains(port) : group.last().time() < silence.start();
    }

    /** The port's longest silence, if the recorder is at fault and its losses do not explain that; else null. */
    PortReplies.@Nullable PortSilence silenceOf(int port) {
        PortReplies.Replies replies = bus.portReplies().of(port);
        if (!isRecorderAtFault || replies == null) {
            return null;
        }
        PortReplies.PortSilence silence = replies.longestSilence(end);
        double period = (double) periodOf(port);
        double otherPeriods = (double) (end - replies.firstTime() - silence.length()) / period;
        double usual = bus.missingReplies().usualShare();
        double ownShare = (otherPeriods - (replies.count() - 1) + PRIOR_POLLS * usual) / (otherPeriods + PRIOR_POLLS);
        double share = Math.max(ownShare, Math.max(0.01, BURSTINESS * usual));
        double missed = Math.floor(silence.length() / period) - 1;
        // A silence may begin at any poll, but only one of each port lasts to the end.
        long chances = silence.start() + silence.length() == end
                ? bus.missingReplies().ports()
                : bus.missingReplies().polls();
        return share < 1 && -missed * Math.log(share) > Math.log(ODDS * Math.max(1, chances)) ? silence : null;
    }

    /** No port is slower than the bus allows, even if two replies in a row were never seen. */
    long periodOf(int port) {
        PortReplies.Replies replies = bus.portReplies().of(port);
        return Math.min(JointFailure.PERIOD_NANOS, replies == null ? Long.MAX_VALUE : replies.shortestGap());
    }

    /** Whether the port had answered by the time of this violation's origin; a silence begins with a reply. */
    boolean hadAnswered(int port, Moment origin, boolean isSilence) {
        PortReplies.Replies replies = bus.portReplies().of(port);
        return replies != null && replies.firstTime() < origin.time() + (isSilence ? 1 : 0);
    }
}
