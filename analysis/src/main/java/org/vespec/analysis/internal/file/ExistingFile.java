package org.vespec.analysis.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.runtime.internal.pipeline.RingSize;

/** A file that is in the way of an output, judged by its name and its first bytes. */
final class ExistingFile {
    private static final int SAMPLE_BYTES = 64 << 10;
    private static final int MARK_CHARACTERS = 2048;

    /** A first line with several cells, or the start of a workbook. */
    private static final Pattern TABLE = Pattern.compile("\\A(\\s*[^\\n]*[,;\\t]|PK\\x03\\x04)");

    private static final Pattern SPEC = Pattern.compile("\\b(Properties|Signals|Constants|Vars)\\s*\\{");

    private final Path file;
    private final byte[] sample;
    private final String text;

    ExistingFile(Path file) throws IOException {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        text = new String(sample, StandardCharsets.UTF_8);
    }

    /** Why an output of this kind must not replace the file, as words that follow its name; empty if it may. */
    String obstacleTo(FileKind kind) throws IOException {
        if (Pattern.compile(kind.mark())
                .matcher(text)
                .region(0, Math.min(text.length(), MARK_CHARACTERS))
                .find()) {
            return "";
        }
        if (isRecording()) {
            return kind.equals(FileKind.RECORDING) ? "" : "is a recording";
        }
        if (SPEC.matcher(text).find()) {
            return kind.equals(FileKind.SPEC) ? "" : "is a spec";
        }
        // The name of a table does not say which table: a signal list and a recording both end in .csv.
        if (endsIn(List.of(".csv", ".tsv", ".txt", ".xlsx"))
                && TABLE.matcher(text).find()) {
            return "is a table of another kind";
        }
        return endsIn(kind.endings()) ? "" : "holds something else";
    }

    private boolean endsIn(List<String> endings) {
        return endings.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    /** Whether the readers find more packets in the sample than places that they cannot read. */
    private boolean isRecording() throws IOException {
        UnreadableCount unreadable = new UnreadableCount();
        PacketBatch batch = RingSize.RECORDING.newBatch();
        try (PacketSource source =
                Recordings.open("", new ByteArrayInputStream(sample), ReadOptions.DEFAULT, unreadable)) {
            long packets = 0;
            // The sample may be packed, and a few thousand packets are proof enough.
            for (; packets < batch.times.length && source.fill(batch); batch.clear()) {
                packets += batch.count;
            }
            return packets > unreadable.count;
        }
    }

    private static final class UnreadableCount implements SourceListener {
        long count;

        @Override
        public void unreadable(String place, String cause) {
            count++;
        }

        @Override
        public void counted(String what, long number) {}

        @Override
        public void notice(String line) {}
    }
}
