package org.vespec.runtime.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PlainFormatTest {
    @Test
    void givesWhatJavaDoes() {
        List<Object> numbers = List.of(0, 7, -7, 0xabc, Integer.MIN_VALUE, 0L, -1L, 1L << 40, Long.MIN_VALUE);
        for (String width : List.of("", "1", "3", "03", "20", "020")) {
            for (String letter : List.of("d", "x", "X")) {
                String pattern = "%s: 100%% of %" + width + letter + ", %s%s";
                for (Object number : numbers) {
                    assertThat(PlainFormat.format(pattern, "a%b", number, 1.5, null))
                            .isEqualTo(String.format(Locale.ROOT, pattern, "a%b", number, 1.5, null));
                }
            }
        }
    }
}
