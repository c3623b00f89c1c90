package org.vespec.analysis.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.runtime.internal.SourceListener;

/** Passes on what a source says at once, and keeps its counts. Any thread may call it. */
public final class SourceLog implements SourceListener {
    /** A file of the wrong kind could otherwise give millions of messages. */
    private static final int SHOWN_UNREADABLE = 100;

    private static final int MAX_UNHEARD = 1000;

    private final Messages messages;
    private final boolean showAll;
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private List<String> unheard = new ArrayList<>();
    private long unreadable;
    private String firstUnreadable = "";

    /** Unless all are to be shown, only the first unreadable places are named, and the rest counted. */
    public SourceLog(Messages messages, boolean showAll) {
        this.messages = messages;
        this.showAll = showAll;
    }

    @Override
    public void unreadable(String place, String cause) {
        long number;
        synchronized (this) {
            number = ++unreadable;
            if (number == 1) {
                firstUnreadable = place + ": " + cause;
            }
        }
        if (showAll || number <= SHOWN_UNREADABLE) {
            say(place + ": error: " + cause);
        } else if (number == SHOWN_UNREADABLE + 1) {
            notice("further unreadable lines and records are only counted");
        }
    }

    @Override
    public synchronized void counted(String what, long count) {
        if (count != 0) {
            counts.put(what, counts.getOrDefault(what, 0L) + count);
        }
    }

    @Override
    public void notice(String text) {
        say("vespec: " + text);
    }

    /** How many lines, records and files could not be read.  */
    public synchronized long unreadableCount() {
        return unreadable;
    }

    /** The first such place with its cause, or empty. */
    public synchronized String firstUnreadable() {
        return firstUnreadable;
    }

    /** A copy of the counts, by the phrase that follows each. */
    public synchronized Map<String, Long> counts() {
        return new LinkedHashMap<>(counts);
    }

    void report(Throwable failure) {
        messages.failure(failure);
    }

    void say(String line) {
        synchronized (this) {
            if (unheard.size() < MAX_UNHEARD) {
                unheard.add(line);
            }
        }
        messages.notice(line);
    }

    /** The lines printed since the last call. */
    synchronized List<String> takeUnheard() {
        if (unheard.isEmpty()) {
            return List.of();
        }
        List<String> taken = unheard;
        unheard = new ArrayList<>();
        return taken;
    }
}
