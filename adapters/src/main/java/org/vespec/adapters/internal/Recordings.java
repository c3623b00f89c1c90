package org.vespec.adapters.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.io.Timeline;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;

/** Opens recordings of any format. What cannot be read goes to the listener, and reading goes on with what can. */
public final class Recordings {
    public static final String STANDARD_INPUT = "-";

    private Recordings() {}

    /**
     * The files as one stream, in the order given. Each is opened when its turn comes.
     *
     * @throws IOException at once if one is missing, a directory or forbidden; the message is for the user
     */
    public static PacketSource open(List<String> files, ReadOptions options, SourceListener listener)
            throws IOException {
        if (files.indexOf(STANDARD_INPUT) != files.lastIndexOf(STANDARD_INPUT)) {
            throw new IOException("standard input (-) can be read only once");
        }
        List<RecordingReader> recordings = new ArrayList<>();
        Timeline timeline = new Timeline(listener, true);
        for (String name : files) {
            recordings.add(
                    name.equals(STANDARD_INPUT)
                            ? new RecordingReader("standard input", System.in, options, listener, timeline)
                            : new RecordingReader(name, readableFile(name), options, listener, timeline));
        }
        return new RecordingSequence(recordings);
    }

    /** One recording from a stream, which is closed with the source. A slow stream delivers what it has. */
    public static PacketSource open(String name, InputStream stream, ReadOptions options, SourceListener listener) {
        return new RecordingReader(name, stream, options, listener, new Timeline(listener, true));
    }

    /** As {@link #open}, for a stream that is being made. No packet waits for the next, so no time is repaired. */
    public static PacketSource openLive(String name, InputStream stream, ReadOptions options, SourceListener listener) {
        return new RecordingReader(name, stream, options, listener, new Timeline(listener, false));
    }

    private static File readableFile(String name) throws IOException {
        File file = new File(name);
        if (!file.exists()) {
            throw new IOException(name + ": no such file");
        }
        if (file.isDirectory()) {
            throw new IOException(name + ": this is a directory; name the recordings in it");
        }
        if (!file.canRead()) {
            throw new IOException(name + ": no permission to read this file");
        }
        return file;
    }
}
