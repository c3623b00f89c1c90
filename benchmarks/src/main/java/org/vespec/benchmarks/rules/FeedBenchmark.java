package org.vespec.benchmarks.rules;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Times one packet of the feed that a subclass sets up. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // The subclass's set-up fills the field.
public abstract class FeedBenchmark {
    Feed feed;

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
