package org.vespec.analysis.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextOutputTest {
    private static String written(Consumer<TextOutput> writer) {
        var bytes = new ByteArrayOutputStream();
        var out = new TextOutput("a test", bytes);
        writer.accept(out);
        out.flush();
        return bytes.toString(UTF_8);
    }

    @Property(seed = "1")
    void numbersAndTimesOfEverySizeAreExact(@ForAll long bits, @ForAll @IntRange(min = 1, max = 63) int shift) {
        long value = bits >>> shift;
        assertThat(written(out ->
                        out.number(bits).ascii(' ').number(value).ascii(' ').seconds(value)))
                .isEqualTo(
                        bits + " " + value + " " + BigDecimal.valueOf(value, 9).toPlainString());
    }

    @Property(seed = "2")
    void anyTextSurvivesJson(@ForAll String text) throws IOException {
        String json = written(out -> new Json(out).value(text));
        assertThat(new ObjectMapper().readTree(json).asText()).isEqualTo(text);
        assertThat(json).doesNotContainPattern("\\p{Cc}");
    }

    @Test
    void placesCommas() {
        assertThat(written(out -> new Json(out)
                        .beginObject()
                        .field("a", List.of("x", "y"))
                        .name("b")
                        .beginObject()
                        .endObject()
                        .field("c", Double.NaN)
                        .timeField("t", 52_000)
                        .endObject()
                        .endLine()
                        .value(true)))
                .isEqualTo("{\"a\":[\"x\",\"y\"],\"b\":{},\"c\":null,\"t\":\"0.000052000\"}\ntrue");
    }

    @Test
    void controlCharactersAreSpeltOut() {
        assertThat(written(out -> out.text("Tür\u001b[2J\r\n\u009b\u202e\t")))
                .isEqualTo("Tür\\x1b[2J\\x0d\\x0a\\x9b\\u202e\t");
    }

    @Test
    void textLongerThanTheBufferIsWhole() {
        String text = "é".repeat(100_001);
        assertThat(written(out -> out.ascii('a').text(text))).isEqualTo("a" + text);
    }

    @Test
    void tablesLineUp() {
        assertThat(written(new TextTable("lrl", "Rule", "N", "Note").row("Tür", Counts.grouped(1_295_534), "")::print))
                .isEqualTo("Rule          N  Note\nTür   1,295,534\n");
    }
}
