package org.vespec.analysis.internal.text;

import java.io.IOException;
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
                || failure instanceof UserException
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
