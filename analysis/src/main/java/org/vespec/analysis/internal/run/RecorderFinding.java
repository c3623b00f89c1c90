package org.vespec.analysis.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import org.vespec.adapters.internal.mvb.CaptureQuality;
import org.vespec.adapters.internal.mvb.MissingReplies;
import org.vespec.analysis.internal.text.Counts;

/** The sentence that every output leads with when the evidence points at the recorder. */
final class RecorderFinding {
    private static final String LEAD = "Poor capture quality: ";

    private RecorderFinding() {}

    /** While the run goes on, so without counts. */
    static String early(CaptureQuality quality) {
        return LEAD
                + (quality.harmfulSampleRate() > 0 ? sampling(quality) : "most ports lose replies alike")
                + ". Violations may be the recorder's, not the train's.";
    }

    /** At the end of a run in which so many violations were found, and so many of those beside a loss; or empty. */
    static String of(CaptureQuality quality, long violations, long besideLoss) {
        if (quality.harmfulSampleRate() > 0) {
            return LEAD + sampling(quality) + " (" + Counts.grouped(quality.damagedFrames())
                    + " damaged, and losses in "
                    + Counts.of(quality.losses(), "place") + "). Violations may be the recorder's, not the train's;"
                    + " sample at " + megahertz(CaptureQuality.SAFE_SAMPLE_RATE) + " or more.";
        }
        MissingReplies missing = quality.missingReplies();
        if (missing.areAlike()) {
            return LEAD + missing.portsHit() + " of " + missing.ports() + " ports lose replies alike, about "
                    + percent(missing.usualShare()) + " each. That points at the recorder, not at the train.";
        }
        if (besideLoss > 0 && 2 * besideLoss >= violations) {
            return LEAD + "the recorder lost frames, and "
                    + (violations == 1
                            ? "the violation lies"
                            : Counts.grouped(besideLoss) + " of " + Counts.of(violations, "violation")
                                    + (besideLoss == 1 ? " lies" : " lie"))
                    + " beside such a loss.";
        }
        return "";
    }

    private static String sampling(CaptureQuality quality) {
        return "at a sample rate of " + megahertz(quality.harmfulSampleRate())
                + " the recorder itself damages and loses frames";
    }

    private static String megahertz(long rate) {
        return BigDecimal.valueOf(rate, 6).stripTrailingZeros().toPlainString() + " MHz";
    }

    private static String percent(double share) {
        return new BigDecimal(100 * share, new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
