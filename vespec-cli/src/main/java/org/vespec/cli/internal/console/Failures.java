package org.vespec.cli.internal.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.vespec.runtime.MonitorLimitException;

/** Puts exceptions into words. */
public final class Failures {
    private Failures() {}

    /** Tells the user why a command ended, and returns the exit status for that. */
    public static int report(Console console, Throwable failure) {
        if (failure instanceof OutputException e && e.isClosedPipe()) {
            return ExitStatus.OK;
        }
        if (failure instanceof OutputException e && !e.markReported()) {
            return ExitStatus.ERROR;
        }
        if (failure instanceof CommandException && failure.getMessage() == null) {
            return ExitStatus.ERROR;
        }
        console.error(describe(failure));
        if (!console.environment("VESPEC_DEBUG").isEmpty()) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            console.diagnostic(trace.toString().replace("\r", ""));
        }
        return ExitStatus.ERROR;
    }

    /** One line for the user. */
    public static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException e && e.getCause() != null) {
            return describe(e.getCause());
        }
        if (failure instanceof FileSystemException e && e.getReason() == null) {
            return e.getMessage() + ": " + reason(e);
        }
        if (failure instanceof InvalidPathException e) {
            return e.getInput() + ": not a file name that this system and locale allow";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; allow more, for example with VESPEC_JAVA_OPTS=-Xmx4g";
        }
        if (failure instanceof IOException
                || failure instanceof CommandException
                || failure instanceof OutputException
                || failure instanceof MonitorLimitException) {
            return failure.getMessage() != null ? failure.getMessage() : failure.toString();
        }
        return "a fault in vespec itself: " + failure + " (VESPEC_DEBUG=1 shows where)";
    }

    /** Why a file could not be used, without its name. */
    public static String reason(IOException failure) {
        if (!(failure instanceof FileSystemException e)) {
            return describe(failure);
        }
        if (e.getReason() != null) {
            return e.getReason();
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NotDirectoryException) {
            return "not a folder";
        }
        return e instanceof FileAlreadyExistsException ? "a file of that name is in the way" : "cannot be used";
    }
}
