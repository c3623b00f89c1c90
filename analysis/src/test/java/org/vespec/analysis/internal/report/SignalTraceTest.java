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
        SignalExcerpt excerpt = trace.excerpt(99);
        for (int position = 100; position < 200; position++) {
            trace.add(position, position);
        }
        assertThat(excerpt.positions).isSorted().startsWith(35).endsWith(116);
    }

    @Test
    void anExcerptReachesBackToATriggerLongAgoAndStaysSmall() {
        SignalTrace trace = new SignalTrace(0, 512);
        for (int position = 0; position < 1_000_000; position++) {
            trace.add(position, position == 500_000 ? 99 : position % 7);
        }
        SignalExcerpt excerpt = trace.excerpt(250_000);
        long[] positions = Arrays.copyOf(excerpt.positions, excerpt.size);

        assertThat(positions).isSorted().startsWith(250_000).endsWith(999_999).hasSizeLessThan(2000);
        assertThat(excerpt.values[Arrays.binarySearch(positions, 500_000)]).isEqualTo(99);
    }
}
