package org.vespec.cli.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.report.Provenance;
import org.vespec.analysis.internal.report.ReportFiles;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.LiveSource;

class RunTest {
    private static final long SECOND = 1_000_000_000;
    private static final InputInfo EXACT = new InputInfo("rig", "test", true, 0, List.of());

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Console console = new Console(InputStream.nullInputStream(), out, err, Call.ENVIRONMENT, false);
    private final Printing printing = new Printing(OutputFormat.TEXT, false, false, false, ReportFiles.NONE);
    private final SourceLog log = new SourceLog(console, false);

    /** One packet a second for ever: {@code High}, and then the packet's index in four bytes. */
    private static PacketSource endless(InputInfo input) {
        return new PacketSource() {
            private int index;

            @Override
            public boolean fill(PacketBatch batch) {
                batch.input = input;
                for (; !batch.isFull(); index++) {
                    batch.add(
                            index * SECOND,
                            ByteBuffer.allocate(5).put((byte) 9).putInt(index).array(),
                            0,
                            5);
                }
                return true;
            }

            @Override
            public void close() {}
        };
    }

    private Call check(String spec, PacketSource source, long packets, RunListener... first) throws IOException {
        var file = Samples.write(Call.ROOT.resolve("vespec-cli/target/test-specs/run.vespec"), spec);
        LoadedSpec loaded = console.specs().load(file.toString(), Map.of());
        List<RunListener> listeners = printing.listeners(console.out(), false, Provenance.ofReplay(loaded, List.of()));
        listeners.addAll(0, List.of(first));
        Run run = new Run(loaded, source, log, listeners);
        run.stopAfter(packets);
        return new Call(ExitStatus.of(run.check(), false), out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void rulesFinerThanTheTimesAreSetAside() throws IOException {
        var coarse = new InputInfo("rig", "test", true, 2_000_000, List.of("reply delays"));
        String spec = Samples.spec("each Fine: High => o[0us, 50us] Low\neach Wide: High => o[0s, 2s] High");
        Call call = check(spec, endless(coarse), 10_000);
        assertThat(call.status()).isZero();
        assertThat(call.err())
                .contains("rule Fine is set aside", "50 us", "2 ms")
                .doesNotContain("Wide");
        assertThat(call.out())
                .containsPattern("Fine +untested .* set aside")
                .containsPattern("Wide +passed")
                .contains("10,000 packets", "cannot show: reply delays");
    }

    @Test
    void aMonitorAtItsLimitEndsInAMessageAndTheSummary() throws IOException {
        String spec = """
                Keys(byte[] data, int length){
                  Vars{ Shared{ Id{ Type: Integer; StartPos: 16; Length: 24; } } }
                  Properties{ each Alive per Id: (*)true \\/ Id >= 0 }
                }
                """;
        Call call = check(spec, endless(EXACT), 2_000_000);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("vespec: error: ", "Alive", "1,000,000").doesNotContain("Exception");
        assertThat(call.out()).contains("Rule ", "The run stopped early");
    }

    @Test
    void aLiveRunShowsARuleAgainEachMinute() throws IOException {
        PacketSource packets = endless(EXACT);
        LiveSource live = new LiveSource() {
            @Override
            public boolean fill(PacketBatch batch) throws IOException {
                return packets.fill(batch);
            }

            @Override
            public void dropped(PacketBatch batch) {}

            @Override
            public void close() {}
        };
        Call call = check(Samples.spec("each Calm: !High"), live, 70);

        assertThat(call.out().lines().filter(line -> line.startsWith("Calm: violation")))
                .hasSize(2);
        assertThat(call.out())
                .contains("at packet 61,", "Calm: from packet 1, 70 violations in a row, until packet 70");
    }

    @Test
    void aFailingListenerKeepsNoOtherFromTheSummary() throws IOException {
        List<String> heard = new ArrayList<>();
        RunListener failing = new RunListener() {
            @Override
            public void onNotice(String line) {
                heard.add(line);
            }

            @Override
            public void onSummary(RunSummary summary) throws IOException {
                throw new IOException("cannot write the report");
            }
        };
        log.notice("unplugged");
        Call call = check(Samples.spec("each Calm: !Low"), endless(EXACT), 3, failing);
        assertThat(call.status()).isEqualTo(2);
        assertThat(heard).containsExactly("vespec: unplugged");
        assertThat(call.err()).contains("cannot write the report");
        assertThat(call.out()).contains("3 packets");
    }

    @Test
    void aFloodOfUnreadableLinesIsCountedInFull() {
        for (int line = 1; line <= 500; line++) {
            log.unreadable("a.log:" + line, "not hex");
        }
        assertThat(log.unreadableCount()).isEqualTo(500);
        assertThat(err.toString(UTF_8)).hasLineCount(101).endsWith("only counted\n");
    }
}
