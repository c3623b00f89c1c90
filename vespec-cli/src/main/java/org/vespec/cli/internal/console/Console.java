package org.vespec.cli.internal.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.vespec.analysis.internal.spec.SpecErrorsException;
import org.vespec.analysis.internal.spec.SpecLoader;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.analysis.internal.text.TextOutput;

/** The streams and the environment of one call. Any thread may write to standard error; one writes the results. */
public final class Console implements Messages {
    private final InputStream in;
    private final TextOutput out;
    private final TextOutput err;
    private final Map<String, String> environment;
    private final boolean errIsTerminal;
    private String status = "";

    /** Tests give their own streams and environment. */
    public Console(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Map<String, String> environment,
            boolean errIsTerminal) {
        this.in = in;
        this.out = new TextOutput("standard output", errIsTerminal ? new BelowStatus(out) : out);
        this.err = new TextOutput("standard error", err);
        this.environment = environment;
        this.errIsTerminal = errIsTerminal;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says it. */
    public static Console ofProcess() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                Boolean.getBoolean("vespec.terminal"));
    }

    public InputStream in() {
        return in;
    }

    /** Standard output, for results. It is flushed when the command ends. */
    public TextOutput out() {
        return out;
    }

    /** Empty if the variable is not set. */
    public String environment(String name) {
        return environment.getOrDefault(name, "");
    }

    /** Loads specs through the user's cache, and prints their warnings here. */
    public SpecLoader specs() {
        return new SpecLoader(environment, this);
    }

    /** Whether standard error is a terminal, on which a status line can be shown. */
    public boolean isTerminal() {
        return errIsTerminal;
    }

    public void error(String message) {
        notice("vespec: error: " + message);
    }

    @Override
    public void failure(Throwable failure) {
        report(failure);
    }

    /** Tells the user why a command ended, and returns the exit status for that. */
    public int report(Throwable failure) {
        if (failure instanceof OutputException e && e.isClosedPipe()) {
            return ExitStatus.OK;
        }
        if (failure instanceof SpecErrorsException) {
            diagnostic(String.valueOf(failure.getMessage()));
        } else if (!(failure instanceof OutputException e) || e.markReported()) {
            error(Failures.describe(failure));
            showTrace(failure);
        }
        return ExitStatus.ERROR;
    }

    private void showTrace(Throwable failure) {
        if (!environment("VESPEC_DEBUG").isEmpty()) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            diagnostic(trace.toString().replace("\r", ""));
        }
    }

    /** Prints one line on standard error. */
    @Override
    public void notice(String line) {
        diagnostic(TextOutput.visible(line));
    }

    /** Prints lines on standard error; the last needs no line end. */
    @Override
    public synchronized void diagnostic(String lines) {
        try {
            eraseStatus();
            err.lines(lines).flush();
        } catch (OutputException e) {
            // There is nowhere left to say so, and the results may still get through.
            status = "";
        }
    }

    /**
     * Shows a line at the foot of a terminal in place of the last such line; an empty one removes it. Any other
     * output removes it too. Does nothing unless {@link #isTerminal}.
     */
    public synchronized void status(String line) {
        if (!errIsTerminal || line.equals(status)) {
            return;
        }
        try {
            eraseStatus();
            err.text(line).flush();
            status = line;
        } catch (OutputException e) {
            status = "";
        }
    }

    private void eraseStatus() {
        if (!status.isEmpty()) {
            err.ascii('\r').text(" ".repeat(status.length())).ascii('\r');
            status = "";
        }
    }

    /** Standard output is likely the same terminal. */
    private final class BelowStatus extends FilterOutputStream {
        private final OutputStream results;

        BelowStatus(OutputStream results) {
            super(results);
            this.results = results;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            status("");
            results.write(bytes, offset, length);
        }
    }
}
