package org.vespec.adapters.internal.live;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A pseudo-terminal that stands in for a serial adapter. What is written here comes out of {@link #path}. */
final class NullModem implements AutoCloseable {
    final Path path;
    private Process socat;

    NullModem(Path folder) throws IOException {
        Needs.program("socat");
        path = folder.resolve("tty");
        plugIn();
    }

    void plugIn() throws IOException {
        socat = new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + path, "STDIO").start();
        Await.until("socat has made its terminal", () -> Files.exists(path));
    }

    void unplug() {
        socat.destroy();
        Await.until("socat has ended", () -> !socat.isAlive());
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        OutputStream out = socat.getOutputStream();
        out.write(bytes, offset, length);
        out.flush();
    }

    void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    /** Waits for so many of the bytes that were written to {@link #path}. */
    byte[] read(int count) throws IOException {
        Await.until(count + " bytes arrive", () -> socat.getInputStream().available() >= count);
        return socat.getInputStream().readNBytes(count);
    }

    @Override
    public void close() {
        unplug();
    }
}
