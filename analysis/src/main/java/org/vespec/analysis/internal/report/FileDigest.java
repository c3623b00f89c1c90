package org.vespec.analysis.internal.report;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.text.Failures;

/**
 * A file by its content, so that a reader can tell later whether a report is of that very file.
 *
 * @param sha256 in hex, as {@code sha256sum} prints it; empty if there is none
 * @param problem why there is none, or empty
 */
public record FileDigest(String name, long bytes, String sha256, String problem) {

    public static FileDigest of(String name, byte[] content) {
        return new FileDigest(
                name, content.length, HexFormat.of().formatHex(newDigest().digest(content)), "");
    }

    /** Reads the file once more. A file whose size or time is not what it was may differ from what was checked. */
    public static FileDigest of(String name, String stateBefore) {
        File file = new File(name);
        if (name.equals(Recordings.STANDARD_INPUT) || !file.isFile()) {
            return without(
                    name.equals(Recordings.STANDARD_INPUT) ? "standard input" : name,
                    "not a file that can be read again");
        }
        MessageDigest digest = newDigest();
        byte[] buffer = new byte[64 << 10];
        long bytes = 0;
        try (InputStream in = new FileInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
                bytes += read;
            }
        } catch (IOException e) {
            return without(name, Failures.describe(e));
        }
        return new FileDigest(name, bytes, HexFormat.of().formatHex(digest.digest()), "")
                .unlessChangedSince(stateBefore);
    }

    /** The size and time of a file, to be compared later. */
    public static String stateOf(String name) {
        File file = new File(name);
        return file.length() + " " + file.lastModified();
    }

    FileDigest unlessChangedSince(String state) {
        return sha256.isEmpty() || stateOf(name).equals(state)
                ? this
                : without(name, "it changed while it was checked");
    }

    private static FileDigest without(String name, String problem) {
        return new FileDigest(name, 0, "", problem);
    }

    String hashText() {
        return sha256.isEmpty() ? "no hash: " + problem : sha256;
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
