package org.vespec.adapters.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/**
 * What a reader has learnt of a recording's source, and the notes in which our writers store that. A note is a line of
 * text: a comment in a text file, or in the description of a pcapng interface. Traits only add up within a file.
 */
public final class SourceTraits {
    public static final String NOTE = "vespec:";
    public static final String CLOCK_NOTE = NOTE + "clock ";

    /** A clock reading, by its distance from the packet that has this comment. It stays right if times are shifted. */
    public static final String CLOCK_AFTER_NOTE = NOTE + "clock-after ";

    /** Frames were lost before the next packet, which has no bit to say so. */
    public static final String LOST_NOTE = NOTE + "lost";

    public static final String NOTED_LOSSES = "losses noted in the recording";

    private static final String VERSION = "1";
    private static final String VERSION_NOTE = NOTE + "format ";
    private static final String UNTIMED_NOTE = NOTE + "untimed";
    private static final String UNCERTAINTY_NOTE = NOTE + "time-uncertainty ";
    private static final String STEP_NOTE = NOTE + "time-step ";
    private static final String RATE_NOTE = NOTE + "sample-rate ";
    private static final String BLIND_NOTE = NOTE + "cannot-show ";
    private static final int MAX_BLIND_SPOTS = 16;
    private static final int MAX_BLIND_SPOT_CHARS = 200;

    private final String name;
    private final List<String> blindSpots = new ArrayList<>();
    private String format;
    private boolean timed = true;
    private long uncertainty;
    private long statedStep;
    private long evidentStep;
    private long sampleRate;

    /** Null while there is news that no batch has carried. */
    private @Nullable InputInfo announced;

    public SourceTraits(String name, String format) {
        this.name = name;
        this.format = format;
    }

    /** The version, and then a note for each trait in which the input differs from an exact one. */
    public static List<String> notes(InputInfo input) {
        List<String> notes = new ArrayList<>();
        notes.add(VERSION_NOTE + VERSION);
        if (!input.timed()) {
            notes.add(UNTIMED_NOTE);
        }
        if (input.timeUncertainty() > 0) {
            notes.add(UNCERTAINTY_NOTE + Timestamps.format(input.timeUncertainty()));
        }
        if (input.timeStep() > 0) {
            notes.add(STEP_NOTE + Timestamps.format(input.timeStep()));
        }
        if (input.sampleRate() > 0) {
            notes.add(RATE_NOTE + input.sampleRate());
        }
        for (String blindSpot : input.blindSpots()) {
            notes.add(BLIND_NOTE + printable(blindSpot));
        }
        return notes;
    }

    /** As {@link #notes}, without the version and without what the lines of a text show themselves. */
    public static List<String> textNotes(InputInfo input) {
        List<String> notes = notes(input);
        notes.remove(UNTIMED_NOTE);
        return notes.subList(1, notes.size());
    }

    /** Takes in a note. Within one version, notes that we do not know may be passed over. */
    public void read(String note) throws MalformedException {
        if (note.startsWith(VERSION_NOTE) && !note.equals(VERSION_NOTE + VERSION)) {
            throw new MalformedException("this recording is in a newer format than " + VERSION + "; update vespec");
        } else if (note.equals(UNTIMED_NOTE)) {
            setTimed(false);
        } else if (note.startsWith(UNCERTAINTY_NOTE)) {
            long nanos = Timestamps.parse(note.substring(UNCERTAINTY_NOTE.length()));
            if (nanos > uncertainty) {
                uncertainty = nanos;
                announced = null;
            }
        } else if (note.startsWith(STEP_NOTE)) {
            stateStep(Timestamps.parse(note.substring(STEP_NOTE.length())));
        } else if (note.startsWith(RATE_NOTE)
                && note.substring(RATE_NOTE.length()).matches("[0-9]{1,18}")) {
            setSampleRate(Long.parseLong(note.substring(RATE_NOTE.length())));
        } else if (note.startsWith(BLIND_NOTE)) {
            addBlindSpot(printable(note.substring(BLIND_NOTE.length())));
        }
    }

    public boolean isTimed() {
        return timed;
    }

    public void setTimed(boolean timed) {
        if (timed != this.timed) {
            this.timed = timed;
            announced = null;
        }
    }

    public void setFormat(String format) {
        if (!format.equals(this.format)) {
            this.format = format;
            announced = null;
        }
    }

    public void setSampleRate(long rate) {
        if (rate != sampleRate) {
            sampleRate = rate;
            announced = null;
        }
    }

    /** The time between two packets may be wrong by so much, though no rule need be set aside for it. */
    public void stateStep(long nanos) {
        if (nanos > statedStep) {
            statedStep = nanos;
            announced = null;
        }
    }

    public void setEvidentStep(long nanos) {
        if (Math.max(nanos, statedStep) != Math.max(evidentStep, statedStep)) {
            announced = null;
        }
        evidentStep = nanos;
    }

    /** For a batch that is filled already, since its own times are the evidence. */
    void setEvidentStep(PacketBatch batch, long nanos) {
        if (nanos != evidentStep) {
            setEvidentStep(nanos);
            batch.input = current();
        }
    }

    public void addBlindSpot(String blindSpot) {
        if (!blindSpots.contains(blindSpot) && blindSpots.size() < MAX_BLIND_SPOTS) {
            blindSpots.add(blindSpot);
            announced = null;
        }
    }

    /** Sets the batch's input; false if that has changed since its first packet, so that it must be handed on first. */
    public boolean announce(PacketBatch batch) {
        if (announced == null && batch.count > 0) {
            return false;
        }
        batch.input = current();
        return true;
    }

    /** Whether nothing has changed since a batch was last given the traits. */
    public boolean isAnnounced() {
        return announced != null;
    }

    /** The same object for as long as nothing changes. */
    public InputInfo current() {
        if (announced == null) {
            announced = new InputInfo(
                    name,
                    format,
                    timed,
                    uncertainty,
                    List.copyOf(blindSpots),
                    Math.max(statedStep, evidentStep),
                    sampleRate);
        }
        return announced;
    }

    private static String printable(String text) {
        return Excerpts.printable(text, MAX_BLIND_SPOT_CHARS);
    }
}
