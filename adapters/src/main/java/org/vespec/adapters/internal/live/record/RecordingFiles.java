package org.vespec.adapters.internal.live.record;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/** One file, or a series {@code NAME-000001.pcapng}, ... that is rotated by size and held under a total. */
final class RecordingFiles {
    /** More than a packet takes besides its bytes, with a clock reading after it. */
    private static final int RECORD_OVERHEAD = 192;

    private static final int LONGEST_TELEGRAM = 2 * RECORD_OVERHEAD;

    interface Opener {
        OutputStream open(Path file) throws IOException;
    }

    private final RecordOptions options;
    private final Opener opener;
    private final Format format;
    private final String stem;
    private final String extension;

    /** The sizes of the finished files of the series, those of earlier runs too, by number. */
    private final TreeMap<Long, Long> finished = new TreeMap<>();

    private long finishedBytes;
    private long number;
    private @Nullable RecordingWriter writer;
    private InputInfo input = InputInfo.NONE;

    RecordingFiles(RecordOptions options, Opener opener) throws IOException {
        this.options = options;
        this.opener = opener;
        Path file = options.file().toAbsolutePath();
        Path folder = file.getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new IOException(options.file() + " is a folder; name a file in it");
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder) && !Files.exists(file)) {
            throw new IOException(options.file() + ": its folder does not exist, or may not be written to");
        }
        String name = file.getFileName().toString();
        format = formatOf(name);
        int point = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        stem = name.substring(0, point);
        extension = name.substring(point);
        if (options.isNumbered()) {
            findEarlierFiles(folder);
        }
    }

    private static Format formatOf(String name) throws IOException {
        Format named = Format.ofFileName(name);
        if (named == Format.CSV || named != null && named.holdsLineSamples() || Format.isGzipName(name)) {
            throw new IOException(name + ": a live run records pcapng or a packet log, uncompressed; end the name in"
                    + " .pcapng or .log, and use 'vespec convert' afterwards");
        }
        return named == Format.LOG ? Format.LOG : Format.PCAPNG;
    }

    private void findEarlierFiles(Path folder) throws IOException {
        Pattern numbered = Pattern.compile(Pattern.quote(stem) + "-([0-9]{6})" + Pattern.quote(extension));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Matcher matcher = numbered.matcher(file.getFileName().toString());
                if (matcher.matches()) {
                    number = Math.max(number, Long.parseLong(matcher.group(1)));
                    finish(Long.parseLong(matcher.group(1)), Files.size(file));
                }
            }
        }
    }

    int earlierFiles() {
        return finished.size();
    }

    /** The file that is being written, or was last. */
    Path current() {
        return options.isNumbered() ? numbered(number) : options.file();
    }

    /** Starts a file now, so that a failure shows at once. */
    RecordingWriter startFile() throws IOException {
        endFile();
        while (options.totalBytes() > 0
                && !finished.isEmpty()
                && finishedBytes > options.totalBytes() - options.fileBytes()) {
            Files.deleteIfExists(numbered(finished.firstKey()));
            finishedBytes -= Objects.requireNonNull(finished.pollFirstEntry()).getValue();
        }
        number++;
        writer = RecordingWriter.open(opener.open(current()), format, false);
        writer.describe(input);
        return writer;
    }

    void describe(InputInfo next) throws IOException {
        input = next;
        if (writer != null) {
            writer.describe(next);
        }
    }

    /** A file ends before a poll if it can, because a reply at the start of the next would look unasked for. */
    void write(PacketBatch batch, int index) throws IOException {
        int needed = RECORD_OVERHEAD + 2 * batch.lengths[index] + (isReply(batch, index) ? 0 : LONGEST_TELEGRAM);
        withRoomFor(needed).write(batch, index);
    }

    static boolean isReply(PacketBatch batch, int index) {
        return Mvb.isFrameSize(true, batch.lengths[index] - 1) && Mvb.isSlave(batch.bytes, batch.offsets[index]);
    }

    void clock(long time) throws IOException {
        withRoomFor(RECORD_OVERHEAD / 2).clock(time);
    }

    void flush() throws IOException {
        if (writer != null) {
            writer.flush();
        }
    }

    void endFile() throws IOException {
        RecordingWriter ending = writer;
        writer = null;
        if (ending != null) {
            ending.close();
            finish(number, ending.size());
        }
    }

    private RecordingWriter withRoomFor(int bytes) throws IOException {
        return writer == null || options.fileBytes() > 0 && writer.size() + bytes > options.fileBytes()
                ? startFile()
                : writer;
    }

    private void finish(long fileNumber, long bytes) {
        if (options.totalBytes() > 0) {
            finished.put(fileNumber, bytes);
            finishedBytes += bytes;
        }
    }

    private Path numbered(long fileNumber) {
        return options.file().resolveSibling(stem + String.format(Locale.ROOT, "-%06d", fileNumber) + extension);
    }
}
