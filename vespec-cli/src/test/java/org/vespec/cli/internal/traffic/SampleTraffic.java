package org.vespec.cli.internal.traffic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

/** Made-up bus traffic that a test can bend before it is written as a packet log. */
public record SampleTraffic(List<Telegram> telegrams) {
    public static final long MS = 1_000_000;

    /** A reply of no bytes is none. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Telegram(long time, int fcode, int address, byte[] reply) {
        public Telegram withReply(byte[] other) {
            return new Telegram(time, fcode, address, other);
        }
    }

    /** Ports 0x100 to 0x10b, in turn every 32, 64 and 128 ms. The last byte of 0x100 to 0x103 is a life counter. */
    public static SampleTraffic healthy(int seconds) {
        List<Telegram> telegrams = new ArrayList<>();
        for (int port = 0; port < 12; port++) {
            long period = (32 * MS) << port % 3;
            for (int cycle = 0; cycle * period < seconds * 1000 * MS; cycle++) {
                byte[] data = new byte[2 << port % 5];
                data[data.length - 1] = (byte) (port < 4 ? cycle : 7);
                telegrams.add(new Telegram(cycle * period + port * MS, port % 5, 0x100 + port, data));
            }
        }
        return new SampleTraffic(telegrams);
    }

    /** The rules of the link that matter for a dead port. This traffic has pauses that a real bus has not. */
    public static Path replyRules() {
        return Samples.write(Call.ROOT.resolve("vespec-cli/target/test-specs/replies.vespec"), """
                import mvb;
                each Answered: IsPoll /\\ ProcessData => o IsSlave
                each PortAlive per Address when IsReply /\\ ProcessData: o[0s, 2.1s] true
                """);
    }

    public SampleTraffic without(Predicate<Telegram> unwanted) {
        return new SampleTraffic(telegrams.stream().filter(unwanted.negate()).toList());
    }

    public SampleTraffic losing(double share, long seed) {
        Random random = new Random(seed);
        return without(telegram -> random.nextDouble() < share);
    }

    public SampleTraffic changing(Predicate<Telegram> which, UnaryOperator<Telegram> change) {
        return new SampleTraffic(telegrams.stream()
                .map(telegram -> which.test(telegram) ? change.apply(telegram) : telegram)
                .toList());
    }

    public SampleTraffic with(Telegram... more) {
        List<Telegram> all = new ArrayList<>(telegrams);
        all.addAll(List.of(more));
        return new SampleTraffic(all);
    }

    public Path write(Path file) throws IOException {
        StringBuilder log = new StringBuilder();
        telegrams.stream().sorted(Comparator.comparingLong(Telegram::time)).forEach(telegram -> {
            log.append(TimeText.seconds(telegram.time()))
                    .append(" 00")
                    .append(HexFormat.of().toHexDigits((short) (telegram.fcode() << 12 | telegram.address())))
                    .append('\n');
            if (telegram.reply().length > 0) {
                log.append(TimeText.seconds(telegram.time() + 26_000))
                        .append(" 20")
                        .append(HexFormat.of().formatHex(telegram.reply()))
                        .append('\n');
            }
        });
        return Files.writeString(file, log);
    }
}
