package org.vespec.adapters.internal.live.serial;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vespec.adapters.internal.live.Await;
import org.vespec.adapters.internal.live.Needs;

/** A pseudo-terminal that stands in for a serial adapter. What is written here comes out of {@link #path}. */
public final class NullModem implements AutoCloseable {
    public final Path path;
    private Process socat;

    public NullModem(Path folder) throws IOException {
        Needs.program("socat");
        path = folder.resolve("tty");
        plugIn();
    }

    public void plugIn() throws IOException {
        socat = new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + path, "STDIO").start();
        Await.until("socat has made its terminal", () -> Files.exists(path));
    }

    public void unplug() {
        socat.destroy();
        Await.until("socat has ended", () -> !socat.isAlive());
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        OutputStream out = socat.getOutputStream();
        out.write(bytes, offset, length);
        out.flush();
    }

    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    /** Waits for so many of the bytes that were written to {@link #path}. */
    public byte[] read(int count) throws IOException {
        Await.until(count + " bytes arrive", () -> socat.getInputStream().available() >= count);
        return socat.getInputStream().readNBytes(count);
    }

    @Override
    public void close() {
        unplug();
    }
}
