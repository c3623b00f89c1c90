package org.vespec.benchmarks.rules;

import java.io.IOException;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Does a step cost more under a longer time bound, or than under none? */
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class TimescalesBenchmark extends FeedBenchmark {
    @Param
    public Pattern pattern;

    @Param({"10", "100", "1000"})
    public int bound;

    @Setup
    public void compile() throws IOException, ReflectiveOperationException {
        feed = new Feed(pattern.spec(bound), Episodes.of(pattern, bound));
    }
}
