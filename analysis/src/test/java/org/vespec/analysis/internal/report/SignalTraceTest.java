package org.vespec.analysis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SignalTraceTest {
    @Test
    void thinningKeepsEachSpikeAtItsPlaceAndTheLastSample() {
        SignalTrace trace = new SignalTrace(0, 512);
        for (int position = 0; position < 1_000_000; position++) {
            trace.add(position, position == 1234 ? 99 : position == 777_777 ? -99 : position % 3);
        }
        SignalExcerpt whole = trace.whole();
        long[] positions = Arrays.copyOf(whole.positions, whole.size);
        assertThat(positions).isSorted().endsWith(999_999).hasSizeLessThanOrEqualTo(1025);
        assertThat(whole.values[Arrays.binarySearch(positions, 1234)]).isEqualTo(99);
        assertThat(whole.values[Arrays.binarySearch(positions, 777_777)]).isEqualTo(-99);
    }

    @Test
    void anExcerptHasTheSamplesBeforeAndAfterItWasAskedFor() {
        SignalTrace trace = new SignalTrace(0, 512);
        for (int position = 0; position < 100; position++) {
            trace.add(position, position);
        }
        SignalExcerpt excerpt = trace.excerpt();
        for (int position = 100; position < 200; position++) {
            trace.add(position, position);
        }
        assertThat(excerpt.positions).isSorted().hasSize(80).startsWith(36).endsWith(115);
    }
}
