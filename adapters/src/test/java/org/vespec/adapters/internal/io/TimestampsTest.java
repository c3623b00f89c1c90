package org.vespec.adapters.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12                              | 12000000000
            12.                             | 12000000000
            .5                              | 500000000
            +0,25                           | 250000000
            -0.000                          | 0
            1700000000.123456789            | 1700000000123456789
            0.29999999999999999             | 300000000
            0.0000000004                    | 0
            2.992e-05                       | 29920
            5E-10                           | 1
            1,7E+09                         | 1700000000000000000
            0e999                           | 0
            1e-999                          | 0
            2023-11-14T22:13:20.5Z          | 1700000000500000000
            2023-11-14 22:13:20,5           | 1700000000500000000
            2023-11-14t23:13:20+01:00       | 1700000000000000000
            2023-11-14 16:43:20 -0530       | 1700000000000000000
            2023-11-14 22:13 UTC            | 1699999980000000000
            """)
    void reads(String text, long nanos) throws MalformedException {
        assertThat(Timestamps.parse(text)).isEqualTo(nanos);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                    | is not a time
            .                     | is not a time
            1.2.3                 | is not a time
            1e                    | is not a time
            14:30:12              | is not a time
            14.11.2023 22:13      | is not a time
            2023-11-14            | is not a time
            2023-11-14T25:00:00   | is not a time
            2023-02-30T10:00:00   | there is no date
            -0.5                  | is negative
            1e10                  | is not between
            1700000000000         | is not between
            1969-12-31T23:59:59   | is not between
            """)
    void refuses(String text, String reason) {
        assertThatThrownBy(() -> Timestamps.parse(text)).hasMessageContaining(reason);
    }

    @Property(seed = "1", tries = 300)
    void readsWhatWeAndTheJdkWrite(@ForAll @LongRange(max = 9_000_000_000_000_000_000L) long nanos)
            throws MalformedException {
        assertThat(Timestamps.parse(Timestamps.format(nanos))).isEqualTo(nanos);
        assertThat(Timestamps.parse(Instant.ofEpochSecond(0, nanos).toString())).isEqualTo(nanos);
    }
}
