package org.vespec.adapters.internal.sigrok;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The ZIP file of a session. One that has lost its directory, as a file cut short has, is read in stored order. */
final class SessionArchive implements Closeable {
    /** sigrok writes chunks of 4 to 10 MB. */
    static final long MAX_ENTRY_BYTES = 1L << 30;

    private static final int MAX_METADATA_BYTES = 1 << 20;

    /** Beyond the best that deflate can do, so the sizes are false or the entries overlap. */
    private static final int MAX_RATIO = 1100;

    private final File file;
    private final @Nullable ZipFile directory;
    private final long claimedBytes;
    private final CRC32 crc = new CRC32();

    private @Nullable ZipInputStream sequence;
    private @Nullable InputStream content;
    private ZipEntry entry = new ZipEntry("");
    private long entryBytes;
    private volatile double progress;
    private long totalBytes;

    private SessionArchive(File file, @Nullable ZipFile directory, long claimedBytes) {
        this.file = file;
        this.directory = directory;
        this.claimedBytes = claimedBytes;
    }

    static SessionArchive open(File file) throws IOException {
        ZipFile directory;
        try {
            directory = new ZipFile(file, ISO_8859_1);
        } catch (IOException e) {
            return new SessionArchive(file, null, 0);
        }
        try {
            return new SessionArchive(file, directory, claimedBytes(entries(directory), file.length()));
        } catch (IOException e) {
            directory.close();
            throw e;
        }
    }

    private static List<? extends ZipEntry> entries(ZipFile directory) throws IOException {
        try {
            return Collections.list(directory.entries());
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private static long claimedBytes(List<? extends ZipEntry> entries, long fileBytes) throws IOException {
        long total = 0;
        for (ZipEntry entry : entries) {
            requireWithinLimit(entry.getSize());
            total += Math.max(0, entry.getSize());
        }
        if (total / MAX_RATIO > fileBytes) {
            throw new IOException("this archive claims " + total + " bytes, more than a file of its size can hold");
        }
        return total;
    }

    private static void requireWithinLimit(long bytes) throws IOException {
        if (bytes > MAX_ENTRY_BYTES) {
            throw new IOException("a part of this archive claims " + bytes + " bytes, and the limit is 1 GB");
        }
    }

    boolean hasDirectory() {
        return directory != null;
    }

    /** Null if there is none. */
    @Nullable
    String metadata() throws IOException {
        if (!openEntry("metadata")) {
            return null;
        }
        byte[] text = new byte[MAX_METADATA_BYTES];
        int length = 0;
        for (int count; (count = read(text, length, text.length - length)) >= 0; ) {
            length += count;
            if (length == text.length) {
                throw new IOException("its metadata is larger than the limit of 1 MB");
            }
        }
        return new String(text, 0, length, UTF_8);
    }

    /** The number of entries whose names start so; 0 if there is no directory. */
    long count(String prefix) {
        return directory == null
                ? 0
                : directory.stream().filter(e -> e.getName().startsWith(prefix)).count();
    }

    /** Goes back to the start, to read the samples. */
    void rewind() throws IOException {
        totalBytes = 0;
        if (sequence != null) {
            sequence.close();
            sequence = null;
        }
    }

    /** Makes the entry with one of these names the one that {@link #read} reads; false if there is none. */
    boolean openEntry(String... names) throws IOException {
        if (directory != null && content != null) {
            content.close();
        }
        content = null;
        try {
            ZipEntry found = directory != null ? lookUp(directory, names) : scanFor(List.of(names));
            if (found == null) {
                return false;
            }
            requireWithinLimit(found.getSize());
            entry = found;
            content = directory != null ? directory.getInputStream(found) : sequence;
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
        entryBytes = 0;
        crc.reset();
        return true;
    }

    private static @Nullable ZipEntry lookUp(ZipFile directory, String... names) {
        for (String name : names) {
            ZipEntry found = directory.getEntry(name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable ZipEntry scanFor(List<String> names) throws IOException {
        if (sequence == null) {
            sequence = new ZipInputStream(new BufferedInputStream(new FileInputStream(file)), ISO_8859_1);
        }
        try {
            ZipEntry next = sequence.getNextEntry();
            while (next != null && !names.contains(next.getName()) && next.getSize() <= MAX_ENTRY_BYTES) {
                next = sequence.getNextEntry();
            }
            return next;
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Gives -1 at the end of the entry. */
    int read(byte[] target, int offset, int length) throws IOException {
        if (content == null) {
            return -1;
        }
        int count;
        try {
            count = content.read(target, offset, length);
        } catch (IOException e) {
            throw damaged(e);
        }
        if (count < 0) {
            if (entry.getCrc() != crc.getValue()) {
                throw new IOException("a checksum of this archive is wrong, so its frames may have been misread");
            }
            return -1;
        }
        crc.update(target, offset, count);
        entryBytes += count;
        totalBytes += count;
        progress = Math.min(1, totalBytes / (claimedBytes + 1.0));
        if (entryBytes > (entry.getSize() < 0 ? MAX_ENTRY_BYTES : entry.getSize())) {
            throw new IOException("a part of this archive holds more than it claims; the rest is not read");
        }
        return count;
    }

    /** Any thread may ask. */
    double progress() {
        return directory == null ? 0 : progress;
    }

    private static IOException damaged(Exception cause) {
        return new IOException("this archive is cut short or damaged; the rest is not read", cause);
    }

    @Override
    public void close() throws IOException {
        try (directory) {
            rewind();
        }
    }
}
