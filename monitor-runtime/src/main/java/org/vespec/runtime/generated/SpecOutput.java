package org.vespec.runtime.generated;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.MonitorListener;

/** Takes what a spec prints to the listener, a line at a time. */
final class SpecOutput {
    /** Carries a listener's exception through the spec's Java, which must not be blamed for it. */
    static final class ListenerFailure extends Error {
        private static final long serialVersionUID = 1;

        private final RuntimeException failure;

        ListenerFailure(RuntimeException failure) {
            super(failure);
            this.failure = failure;
        }

        RuntimeException failure() {
            return failure;
        }
    }

    private final MonitorBase monitor;
    private final MonitorListener listener;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private @Nullable PrintStream stream;

    SpecOutput(MonitorBase monitor, MonitorListener listener) {
        this.monitor = monitor;
        this.listener = listener;
    }

    void print(String text) {
        if (stream != null) {
            endLine();
        }
        send(text);
    }

    PrintStream stream() {
        if (stream == null) {
            stream = new PrintStream(new Lines(), false, StandardCharsets.UTF_8);
        }
        return stream;
    }

    void endLine() {
        if (line.size() > 0) {
            sendLine();
        }
    }

    private void sendLine() {
        String text = line.toString(StandardCharsets.UTF_8);
        line.reset();
        send(text.endsWith("\r") ? text.substring(0, text.length() - 1) : text);
    }

    private void send(String text) {
        try {
            listener.onMessage(monitor.handlingRule(), monitor.packets(), text);
        } catch (RuntimeException e) {
            throw new ListenerFailure(e);
        }
    }

    private final class Lines extends OutputStream {
        @Override
        public void write(int octet) {
            if (octet == '\n') {
                sendLine();
            } else {
                line.write(octet);
            }
        }
    }
}
