package org.vespec.analysis.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** An {@link TextOutput} could not be written. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean closedPipe;
    private boolean reported;

    public OutputException(String name, IOException cause) {
        super("cannot write to " + name + ": " + Failures.describe(cause), cause);
        closedPipe = meansClosedPipe(String.valueOf(cause.getMessage()));
    }

    /** Whether the reader went away, as {@code head} does. That is no error. */
    public boolean isClosedPipe() {
        return closedPipe;
    }

    /** Each later write throws this same object, and the user hears of it once: true the first time. */
    public synchronized boolean markReported() {
        boolean isNews = !reported;
        reported = true;
        return isNews;
    }

    /** Java gives only the system's words for an error. The last two are those of Windows. */
    private static boolean meansClosedPipe(String message) {
        return message.contains("Broken pipe")
                || message.contains("pipe is being closed")
                || message.contains("pipe has been ended")
                || message.equals(closedPipeInUsersLanguage());
    }

    private static String closedPipeInUsersLanguage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "Broken pipe";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
