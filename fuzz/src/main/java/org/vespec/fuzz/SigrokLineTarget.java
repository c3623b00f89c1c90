package org.vespec.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vespec.adapters.internal.ReadOptions;

/** What lies behind the archive's checksums. The input is the metadata, a zero byte, and the samples. */
public final class SigrokLineTarget {
    private SigrokLineTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Transcript.inSmallBatches(archive(data), ReadOptions.DEFAULT);
    }

    static byte[] archive(byte[] data) throws IOException {
        int samples = new String(data, ISO_8859_1).indexOf(0) + 1;
        int half = (samples + data.length) / 2;
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(data, 0, Math.max(0, samples - 1));
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            zip.write(data, samples, half - samples);
            zip.putNextEntry(new ZipEntry("logic-1-2"));
            zip.write(data, half, data.length - half);
        }
        return file.toByteArray();
    }
}
