package org.vespec.cli.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.Main;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.Shell;

@DisabledOnOs(OS.WINDOWS)
class NativeLibrariesTest {
    private static final Path SPEC = Samples.specFile("each Calm: !High");

    @TempDir
    Path folder;

    @Test
    void aMissingLibpcapSaysHowToInstallIt() {
        Call call = java("-Dorg.pcap4j.core.pcapLibName=missing", "monitor \"$2\" --interface missing0");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err())
                .contains("libpcap cannot be loaded", "apt install")
                .hasLineCount(1);
    }

    @Test
    void replayingACaptureLoadsNone() {
        Call.vespec("simulate", "bus", "--duration", "100ms", "-o", folder.resolve("bus.pcapng"));
        Call call = java("-verbose:class", "replay \"$2\" bus.pcapng --udp-port 1");
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.out().lines().filter(line -> line.matches(".*(PcapngReader|jna|pcap4j|fazecast)\\S* source.*")))
                .isNotEmpty()
                .allMatch(line -> line.contains("PcapngReader"));
    }

    private Call java(String option, String arguments) {
        return Shell.run(
                folder,
                "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 " + option + " -cp \"$1\" " + Main.class.getName()
                        + " " + arguments,
                System.getProperty("java.class.path"),
                SPEC);
    }
}
