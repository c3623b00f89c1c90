package org.vespec.viewer.internal.http;

import java.io.IOException;
import java.io.OutputStream;

/**
 * What a request gets. Writing the body may wait for the browser for long, so it must hold no lock.
 *
 * @param fileName under which the browser saves it; empty for what it shows
 */
public record Answer(String type, String fileName, Body body) {
    /** Writes the content. */
    @FunctionalInterface
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Answer of(String type, byte[] content) {
        return new Answer(type + "; charset=utf-8", "", out -> out.write(content));
    }
}
