package org.vespec.analysis.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTextTest {
    @ParameterizedTest
    @CsvSource({"0 ns,0", "64.7 us,64700", "100 ms,100000000", "10.05 s,10050000000", "1.5 h,5400000000000"})
    void durationsGoBothWays(String text, long nanos) {
        assertThat(TimeText.parseDuration(text)).isEqualTo(nanos);
        assertThat(TimeText.duration(nanos)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5", "s", "-1s", "1.2.3s", "0.5ns", "9999999999h", "1e3s", "1,5s"})
    void badDurationsAreQuoted(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TimeText.parseDuration(text))
                .withMessageContaining("'" + text + "'");
    }

    @ParameterizedTest
    @CsvSource({
        "1204000000,1.204000 s",
        "52001,0.000052001 s",
        "1714564800000000000,2024-05-01T12:00:00.000000Z",
        "1714564801204000001,2024-05-01T12:00:01.204000001Z"
    })
    void timesFrom2000OnAreDates(long nanos, String text) {
        assertThat(TimeText.moment(nanos)).isEqualTo(text);
    }
}
