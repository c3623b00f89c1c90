package org.vespec.runtime.generated;

import java.util.HashSet;
import java.util.Set;
import org.vespec.runtime.MonitorListener;

/** Counts the exceptions in a spec's Java, and reports the first at each of its lines. */
final class SpecFailures {
    /** A piece of a spec's Java: where it starts in the spec, how many lines it has, where it starts in its class. */
    record Code(Class<?> owner, String file, int line, int lines, int generatedLine) {}

    private final MonitorListener listener;
    private final Set<String> reportedPlaces = new HashSet<>();
    private final Set<Integer> reportedCode = new HashSet<>();
    private long count;

    SpecFailures(MonitorListener listener) {
        this.listener = listener;
    }

    long count() {
        return count;
    }

    void add(Throwable thrown, Code code, long packet) {
        if (thrown instanceof SpecOutput.ListenerFailure passing) {
            throw passing.failure();
        }
        count++;
        boolean known = !reportedCode.add(code.generatedLine());
        int within = code.lines() == 1 ? -1 : lineWithin(thrown, code);
        // Once a place has thrown often, the JVM leaves out the stack trace.
        if (known && within < 0) {
            return;
        }
        String place = code.file() + ":" + (code.line() + Math.max(0, within));
        if (reportedPlaces.add(place)) {
            listener.onException(place, packet, thrown);
        }
    }

    private static int lineWithin(Throwable thrown, Code code) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            int within = frame.getLineNumber() - code.generatedLine();
            if (within >= 0
                    && within < code.lines()
                    && frame.getClassName().startsWith(code.owner().getName())) {
                return within;
            }
        }
        return -1;
    }
}
