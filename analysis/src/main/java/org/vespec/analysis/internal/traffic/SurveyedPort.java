package org.vespec.analysis.internal.traffic;

import java.util.Arrays;
import org.vespec.adapters.internal.mvb.Mvb;

/** What a recording shows of one process data port. Times are nanoseconds. */
public final class SurveyedPort {
    private static final long NEVER = -1;

    private final int address;
    private final long[] pollsByFcode = new long[5];
    private final PollPeriod rhythm = new PollPeriod();
    private long replies;
    private long wrongSizes;
    private long lastPoll = NEVER;
    private long lastReply = NEVER;
    private long longestSilence;
    private long silentSince;

    SurveyedPort(int address, long fileStart, long longestEarlierFile) {
        this.address = address;
        silentSince = fileStart;
        longestSilence = longestEarlierFile;
    }

    void polled(int fcode, long time, boolean isTimed) {
        pollsByFcode[fcode]++;
        if (isTimed) {
            if (lastPoll != NEVER) {
                rhythm.add(time - lastPoll);
            }
            lastPoll = time;
        }
    }

    void answered(long time, boolean hasRightSize) {
        replies++;
        wrongSizes += hasRightSize ? 0 : 1;
        lastReply = time;
        endSilence(time);
    }

    void startFile(long time) {
        lastPoll = NEVER;
        silentSince = time;
    }

    void endSilence(long time) {
        longestSilence = Math.max(longestSilence, time - silentSince);
        silentSince = time;
    }

    public int address() {
        return address;
    }

    /** The F-code of most of its polls. */
    public int fcode() {
        int most = 0;
        for (int fcode = 1; fcode < pollsByFcode.length; fcode++) {
            most = pollsByFcode[fcode] > pollsByFcode[most] ? fcode : most;
        }
        return most;
    }

    public int bytes() {
        return Mvb.replyBytes(fcode());
    }

    public long polls() {
        return Arrays.stream(pollsByFcode).sum();
    }

    public long replies() {
        return replies;
    }

    /** Polls without an undamaged reply. */
    public long unanswered() {
        return polls() - replies;
    }

    /** Polls that ask for another size than most do. */
    public long otherSizePolls() {
        return polls() - pollsByFcode[fcode()];
    }

    /** Replies of another size than their poll asks for. */
    public long wrongSizeReplies() {
        return wrongSizes;
    }

    public PollPeriod rhythm() {
        return rhythm;
    }

    /** Has a meaning only if there is a reply. */
    public long lastReply() {
        return lastReply;
    }

    /** The longest time without a reply, also before the first of a file and after its last. */
    public long longestSilence() {
        return longestSilence;
    }
}
