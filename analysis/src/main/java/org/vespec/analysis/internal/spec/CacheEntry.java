package org.vespec.analysis.internal.spec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A compiled spec with all that went into it. The sources are kept whole: comparing them is exact, and quicker than
 * starting up a cryptographic hash. The bytes are the key, the sources, the warnings, the classes and a CRC-32.
 *
 * @param sources the spec and all that it imports, by absolute path
 * @param warnings as they were printed, or empty
 */
record CacheEntry(Map<Path, byte[]> sources, String warnings, Bytecode code) {
    byte[] encode(String key) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        writeText(out, key);
        out.writeInt(sources.size());
        for (Map.Entry<Path, byte[]> source : sources.entrySet()) {
            writeText(out, source.getKey().toString());
            writeBytes(out, source.getValue());
        }
        writeText(out, warnings);
        writeText(out, code.className());
        out.writeInt(code.classes().size());
        for (Map.Entry<String, byte[]> type : code.classes().entrySet()) {
            writeText(out, type.getKey());
            writeBytes(out, type.getValue());
        }
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        return bytes.toByteArray();
    }

    /** Null if the bytes are damaged or of another key. */
    static @Nullable CacheEntry decode(String key, byte[] bytes) throws IOException {
        int end = bytes.length - Integer.BYTES;
        if (end <= 0 || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
            return null;
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (!readText(in).equals(key)) {
            return null;
        }
        Map<Path, byte[]> sources = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            sources.put(Path.of(readText(in)), readBytes(in));
        }
        String warnings = readText(in);
        String className = readText(in);
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            classes.put(readText(in), readBytes(in));
        }
        return new CacheEntry(sources, warnings, new Bytecode(className, classes));
    }

    /** Whether every source still has the same bytes. Times of files are not trusted. */
    boolean isCurrent() throws IOException {
        for (Map.Entry<Path, byte[]> source : sources.entrySet()) {
            File file = source.getKey().toFile();
            if (!file.isFile()) {
                return false;
            }
            try (InputStream in = new FileInputStream(file)) {
                if (!Arrays.equals(in.readNBytes(source.getValue().length + 1), source.getValue())) {
                    return false;
                }
            }
        }
        return true;
    }

    static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}
