package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.adapters.internal.Reading;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.runtime.internal.PacketBatch;

/** The fast path must give just what the general parser gives. Fed a byte at a time, a reader can use only that. */
class UsualLinesTest {
    private static final String PATTERNS = """
            ''                      | 0 | ''
            0.                      | 1 | ' '
            17.                     | 6 | ,
            1700000000.             | 9 | '\t'
            1700000000,             | 8 | ;
            2023-11-14T22:13:20.    | 9 | 'Z '
            2023-11-14 22:13:20.    | 3 | ', '
            """;

    /** What stands between bytes, and what ends the line. */
    private static final String[][] STYLES = {{"", "\n"}, {"", "\r\n"}, {" ", "\n"}, {" ", " \r\n"}, {"", " \n"}};

    private static String line(Random random, String prefix, int decimals, String suffix, String[] style) {
        byte[] packet = new byte[1 + random.nextInt(20)];
        random.nextBytes(packet);
        StringBuilder line = new StringBuilder(prefix);
        random.ints(decimals, 0, 10).forEach(line::append);
        HexFormat hex = HexFormat.ofDelimiter(style[0]);
        return line + suffix + (random.nextBoolean() ? hex : hex.withUpperCase()).formatHex(packet) + style[1];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = PATTERNS + "-0. | 1 | ' '\n 1. | 2 | 'e-3 '\n 1. | 10 | ' '")
    void agreesWithTheGeneralParserOnDamagedLogs(String prefix, int decimals, String suffix) {
        Random random = new Random(prefix.hashCode());
        for (String[] style : STYLES) {
            StringBuilder log = new StringBuilder();
            for (int i = 0; i < 2500; i++) {
                StringBuilder line = new StringBuilder(line(random, prefix, decimals, suffix, style));
                if (i > 100 && random.nextInt(4) == 0) {
                    String nearMisses = "/:@G`g019 .,;\r\n#-\0\u00b0\u00e1\u0010";
                    int at = random.nextInt(line.length());
                    line.replace(
                            at, at + random.nextInt(2), "" + nearMisses.charAt(random.nextInt(nearMisses.length())));
                }
                log.append(line);
            }
            byte[] bytes = log.toString().getBytes(ISO_8859_1);
            Reading general = Reading.inPieces(bytes, 1);
            for (Reading fast : new Reading[] {Reading.of(bytes), Reading.inPieces(bytes, 50_000)}) {
                assertThat(fast.packets).isNotEmpty().isEqualTo(general.packets);
                assertThat(fast.errors).isNotEmpty().isEqualTo(general.errors);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = PATTERNS)
    void takesTheCommonForms(String prefix, int decimals, String suffix) throws Exception {
        for (String[] style : STYLES) {
            Random random = new Random(1);
            String first = line(random, prefix, decimals, suffix, style);
            String second = line(random, prefix, decimals, suffix, style);
            String log = first.compareTo(second) < 0 ? first + second : second + first;
            InputWindow input = new InputWindow("in", new ByteArrayInputStream(log.getBytes(ISO_8859_1)));
            input.readMore();
            int end = TextLines.lineEnd(input.buffer, 0, input.limit);
            LogLineParser parser = new LogLineParser();
            parser.parse(input.buffer, 0, end);
            UsualLines lines = new UsualLines();
            lines.learn(input.buffer, 0, end, input.limit, parser.time(), parser.length());
            assertThat(lines.read(input, new PacketBatch(10, 1000), parser.time()))
                    .as(log)
                    .isEqualTo(2);
        }
    }
}
