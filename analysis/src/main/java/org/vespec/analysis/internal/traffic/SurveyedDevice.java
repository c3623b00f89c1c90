package org.vespec.analysis.internal.traffic;

/** A device that has answered a poll to its address. */
public final class SurveyedDevice {
    public static final int NO_STATUS = -1;

    private final int address;
    private int status = NO_STATUS;
    private long statusReplies;
    private long statusChanges;
    private long messageFrames;
    private final PollPeriod rhythm = new PollPeriod();
    private long lastStatus;
    private long lastReply;

    SurveyedDevice(int address) {
        this.address = address;
    }

    void answered(long time) {
        lastReply = time;
    }

    void gaveStatus(int word, long time) {
        if (status != NO_STATUS && time > lastStatus) {
            rhythm.add(time - lastStatus);
        }
        lastStatus = time;
        statusChanges += status != NO_STATUS && status != word ? 1 : 0;
        statusReplies++;
        status = word;
    }

    void sentMessageFrame() {
        messageFrames++;
    }

    public int address() {
        return address;
    }

    /** The latest status word, or {@link #NO_STATUS}. */
    public int status() {
        return status;
    }

    /** Of its status replies. */
    public PollPeriod rhythm() {
        return rhythm;
    }

    public long lastReply() {
        return lastReply;
    }

    public long statusReplies() {
        return statusReplies;
    }

    public long statusChanges() {
        return statusChanges;
    }

    public long messageFrames() {
        return messageFrames;
    }
}
