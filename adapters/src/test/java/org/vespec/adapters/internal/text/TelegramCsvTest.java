package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Reading;

class TelegramCsvTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.00002,91107e,\n0.5,000134,4f917f8e83\n",
                "time,master,slave\r\n2e-05,91107E,\r\n5E-1,0x000134,4F 91 7F 8E 83\r\n",
                "0,00002;91107e;;\n;;;\n0,5;000134;4f917f8e83;\n",
                "0.00002\t91107e\t\n0.5\t000134\t4f917f8e83\n",
                "0.00002,91107e\n0.5,000134,4f917f8e83\n",
                "\"0.00002\",\"91107e\",\"\"\n\"0.5\",\"000134\",\"4f917f8e83\"",
            })
    void aRowIsAPollAndItsReply(String text) {
        Reading reading = Reading.of(text);
        assertThat(reading.errors).isEmpty();
        assertThat(reading.packets).containsExactly("20000 009110", "500000000 000001", "500000000 204f917f8e");
        assertThat(reading.input().format()).isEqualTo("telegram CSV");
        assertThat(reading.input().blindSpots()).containsExactly("reply delays");
    }

    @Test
    void theTimeMayBeEmpty() {
        Reading reading = Reading.of(",4390d6,971e000000821406dfa000a0000000000000\n,91107e,\n");
        assertThat(reading.packets).containsExactly("0 004390", "0 20971e000000821406a000a00000000000", "0 009110");
        assertThat(reading.input().timed()).isFalse();
    }

    @Test
    void wrongCheckOctetsAndSizesMarkFramesDamaged() {
        assertThat(Reading.of("1,439000,\n").packets).containsExactly("1000000000 014390");
        assertThat(Reading.of("0,000134,0000fe\n0,000134,000000ff\n").packets)
                .containsExactly("0 000001", "0 210000", "0 000001", "0 21000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,134,", "1,0001,", "1,000134,zz", "1,,", "1,000134,0000ff,7", "1x,000134,", "1.0 000134"})
    void aBadRowIsNamedEvenIfItIsTheFirst(String row) {
        Reading reading = Reading.of(row + "\n2,91107e,\n3,91107e,\n");
        assertThat(reading.packets).containsExactly("2000000000 009110", "3000000000 009110");
        assertThat(reading.errors).singleElement().asString().startsWith("in:1: ");
    }

    @Test
    void theFormatOptionSettlesADoubt() {
        byte[] text = "0,4390d6\n".getBytes(UTF_8);
        assertThat(Reading.of(text).packets).containsExactly("0 4390d6");
        assertThat(Reading.of(text, new ReadOptions(Format.CSV, 0, null)).packets)
                .containsExactly("0 004390");
    }
}
