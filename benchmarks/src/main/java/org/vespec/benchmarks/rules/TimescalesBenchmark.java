package org.vespec.benchmarks.rules;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Does a step cost more under a longer time bound, or than under none? */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class TimescalesBenchmark {
    @Param
    public Pattern pattern;

    @Param({"10", "100", "1000"})
    public int bound;

    private Feed feed;

    @Setup
    public void compile() throws IOException, ReflectiveOperationException {
        feed = new Feed(pattern.spec(bound), Episodes.of(pattern, bound));
    }

    @Benchmark
    @OperationsPerInvocation(Feed.PACKETS)
    public long step() {
        return feed.run();
    }

    @TearDown
    public void check() {
        feed.requireHeld();
    }
}
