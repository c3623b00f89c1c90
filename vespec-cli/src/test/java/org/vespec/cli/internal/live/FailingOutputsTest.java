package org.vespec.cli.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.vespec.cli.internal.Call.vespec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Cli;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.console.Console;

/** On a live source, an output that stalls or fails takes no other with it. */
class FailingOutputsTest {
    private static final int PACKETS = 10_000;

    private final Path spec = Samples.specFile("each Calm: !High");
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private int monitor(OutputStream out, OutputStream errors, Object... options) {
        InputStream in = new ByteArrayInputStream("09\n".repeat(PACKETS).getBytes(UTF_8));
        Object[] call = Stream.concat(Stream.of("monitor", spec, "-", "--format", "jsonl"), Stream.of(options))
                .toArray();
        return Cli.run(new Console(in, out, errors, Call.ENVIRONMENT, false), Call.strings(call));
    }

    private long packetsIn(Path recording) {
        return vespec("replay", spec, recording, "--summary", "--format", "jsonl")
                .summary()
                .get("packets")
                .asLong();
    }

    @Test
    void whileNobodyReadsEitherStreamTheRecordingAndTheReportAreFinished() throws Exception {
        Path recording = folder.resolve("a.pcapng");
        Path page = folder.resolve("a.html");
        CountDownLatch reader = new CountDownLatch(1);
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                () -> monitor(stalled(reader, read), stalled(reader, err), "--record", recording, "--report", page),
                task -> new Thread(task).start());
        try {
            for (int waits = 0; !Files.exists(page) && !status.isDone() && waits < 6000; waits++) {
                Thread.sleep(20);
            }
            assertThat(Files.readString(page)).contains("10,000 violations");
            assertThat(packetsIn(recording)).isEqualTo(PACKETS);
        } finally {
            reader.countDown();
        }
        assertThat(status.get()).isEqualTo(1);
        assertThat(read.toString(UTF_8)).hasLineCount(PACKETS + 1);
    }

    @Test
    void aFullDiskUnderTheTableEndsOnlyTheTable() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThat(monitor(out, err, "--csv", full)).isEqualTo(2);
        assertThat(out.toString(UTF_8)).hasLineCount(PACKETS + 1).contains("\"packets\":" + PACKETS);
        assertThat(err.toString(UTF_8)).containsOnlyOnce("cannot write to /dev/full");
    }

    @Test
    void aFullDiskUnderStandardOutputLeavesTheRecordingWhole() {
        Path recording = folder.resolve("a.pcapng");

        assertThat(monitor(failing("No space left on device"), err, "--record", recording))
                .isEqualTo(2);
        assertThat(packetsIn(recording)).isEqualTo(PACKETS);
        assertThat(err.toString(UTF_8)).containsOnlyOnce("cannot write to standard output: No space left");
    }

    @Test
    void aClosedPipeEndsARunThatHasNoOtherOutputQuietly() {
        assertThat(monitor(failing("Broken pipe"), err)).isEqualTo(1);
        assertThat(err.toString(UTF_8)).doesNotContain("error");
    }

    private static OutputStream failing(String cause) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
    }

    private static OutputStream stalled(CountDownLatch reader, OutputStream target) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                try {
                    reader.await();
                } catch (InterruptedException e) {
                    throw new InterruptedIOException();
                }
                target.write(value);
            }
        };
    }
}
