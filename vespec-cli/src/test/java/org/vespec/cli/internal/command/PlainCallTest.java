package org.vespec.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.vespec.cli.internal.replay.PlainCall;
import org.vespec.cli.internal.replay.Replay;
import picocli.CommandLine;

class PlainCallTest {

    @Provide
    Arbitrary<List<String>> words() {
        Arbitrary<String> plain = Arbitraries.of(
                "a",
                "b",
                "-",
                "",
                "@f",
                "\"q\"",
                "replay",
                "k=v",
                "--summary",
                "--all",
                "--report",
                "--format text",
                "--format jsonl");
        Arbitrary<String> other = Arbitraries.of("--", "-h", "-1", "--format", "--format xml", "--independent");
        return Arbitraries.oneOf(plain, plain, plain, plain, other).list().ofMaxSize(6);
    }

    @Property(seed = "3", tries = 600)
    void whateverItAcceptsPicocliReadsAlike(@ForAll("words") List<String> words) {
        String[] arguments = Stream.concat(Stream.of("replay"), words.stream().flatMap(w -> Stream.of(w.split(" "))))
                .toArray(String[]::new);
        Replay plain = PlainCall.parse(arguments);
        Statistics.collect(plain != null);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 10));
        if (plain != null) {
            CommandLine root = Commands.commandLine("replay");
            ReplayCommand command = (ReplayCommand)
                    root.parseArgs(arguments).subcommand().commandSpec().userObject();
            assertThat(command.independent).isFalse();
            assertThat(plain).isEqualTo(command.replay());
        }
    }
}
