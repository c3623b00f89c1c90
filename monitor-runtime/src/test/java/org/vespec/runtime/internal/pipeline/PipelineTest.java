package org.vespec.runtime.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

@Timeout(120)
class PipelineTest {
    private static final RingSize SMALL = new RingSize(4, 1, 8);

    private final List<Long> seen = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 5, 3000})
    void deliversEveryPacketInOrder(int packets) throws IOException {
        new Pipeline(new Counter(packets), SMALL).run(this::record);
        assertThat(seen).isEqualTo(upTo(packets));
    }

    @Test
    void losesNothingWhenTheSourceEndsAtOnce() throws IOException {
        for (int run = 0; run < 200; run++) {
            new Pipeline(new Counter(2), SMALL).run(this::record);
        }
        assertThat(seen).hasSize(400);
    }

    @Test
    void aFullRingPutsTheSourceToSleep() throws IOException {
        Counter source = new Counter(100);
        new Pipeline(source, SMALL).run(batch -> {
            if (seen.isEmpty()) {
                await(() -> source.made.get() > SMALL.batches() && source.thread.getState() == Thread.State.WAITING);
                assertThat(source.made).hasValue(SMALL.batches() + 1);
            }
            record(batch);
        });
        assertThat(seen).isEqualTo(upTo(100));
    }

    @Test
    void aPreviewSeesEachBatchOnceBeforeTheHandlerOnEitherThread() throws IOException {
        List<Long> previewed = new CopyOnWriteArrayList<>();
        new Pipeline(new Counter(3000), SMALL, batch -> previewed.add(batch.times[0])).run(batch -> {
            if (seen.isEmpty()) {
                // Only the source's thread can get ahead of this one.
                await(() -> previewed.size() == SMALL.batches());
            }
            assertThat(previewed.size()).isGreaterThan(seen.size());
            record(batch);
        });
        assertThat(previewed).isEqualTo(upTo(3000));
    }

    @Test
    void anEmptyRingPutsTheHandlerToSleep() throws IOException {
        Thread handler = Thread.currentThread();
        Counter source = new Counter(1) {
            @Override
            public boolean fill(PacketBatch batch) throws IOException {
                if (made.get() == 0) {
                    await(() -> handler.getState() == Thread.State.WAITING);
                }
                return super.fill(batch);
            }
        };
        new Pipeline(source, SMALL).run(this::record);
        assertThat(seen).containsExactly(0L);
    }

    @Test
    void aLiveSourceLearnsWhatFoundNoRoom() throws IOException {
        List<Long> lost = new ArrayList<>();
        class Live extends Counter implements LiveSource {
            Live() {
                super(50);
            }

            @Override
            public void dropped(PacketBatch batch) {
                lost.add(batch.times[0]);
            }
        }
        Live source = new Live();
        new Pipeline(source, SMALL).run(batch -> {
            await(() -> source.ended);
            record(batch);
        });
        assertThat(seen).isEqualTo(upTo(4));
        assertThat(lost).isEqualTo(upTo(50).subList(4, 50));
    }

    @Test
    void aFailureOfTheSourceFollowsAllThatItRead() {
        Counter source = new Counter(100) {
            @Override
            public boolean fill(PacketBatch batch) throws IOException {
                super.fill(batch);
                if (made.get() == 10) {
                    throw new IOException("cut short");
                }
                return true;
            }
        };
        assertThatThrownBy(() -> new Pipeline(source, SMALL).run(this::record)).hasMessage("cut short");
        assertThat(seen).isEqualTo(upTo(10));
    }

    @Test
    void anErrorInTheSourceReachesTheCaller() {
        Counter source = new Counter(1) {
            @Override
            public boolean fill(PacketBatch batch) {
                throw new OutOfMemoryError("staged");
            }
        };
        assertThatThrownBy(() -> new Pipeline(source, SMALL).run(this::record)).isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void aFailureOfTheHandlerEndsTheSource() {
        Counter source = new Counter(Long.MAX_VALUE);
        assertThatThrownBy(() -> new Pipeline(source, SMALL).run(batch -> {
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        await(() -> !source.thread.isAlive());
    }

    @Test
    void aStopDrainsAllThatWasRead() throws IOException {
        Counter source = new Counter(Long.MAX_VALUE);
        Pipeline pipeline = new Pipeline(source, SMALL);
        pipeline.run(batch -> {
            if (seen.isEmpty()) {
                await(() -> source.made.get() > SMALL.batches());
                pipeline.stop();
            }
            record(batch);
        });
        assertThat(seen).isEqualTo(upTo(source.made.get())).hasSize(SMALL.batches() + 1);
    }

    @Test
    void aStopDoesNotWaitForASourceThatIsStuck() throws IOException {
        Semaphore release = new Semaphore(0);
        Counter source = new Counter(2) {
            @Override
            public boolean fill(PacketBatch batch) throws IOException {
                if (made.get() == 1) {
                    release.acquireUninterruptibly();
                }
                return super.fill(batch);
            }
        };
        Pipeline pipeline = new Pipeline(source, SMALL);
        pipeline.run(batch -> {
            record(batch);
            await(release::hasQueuedThreads);
            pipeline.stop();
        });
        release.release();
        assertThat(seen).containsExactly(0L);
    }

    @Test
    void anEmptyBatchPassesOnlyWithAClockReadingOrANewInput() throws IOException {
        Counter source = new Counter(0) {
            @Override
            public boolean fill(PacketBatch batch) {
                long call = made.incrementAndGet();
                if (call == 2) {
                    batch.clock = 7;
                } else if (call == 4) {
                    batch.input = new InputInfo("empty.log", "packet log", true, 0, List.of());
                }
                return call < 12;
            }
        };
        List<String> batches = new ArrayList<>();
        new Pipeline(source, SMALL).run(batch -> batches.add(batch.input.name() + "@" + batch.clock));
        assertThat(batches).containsExactly("@7", "empty.log@-1");
    }

    private void record(PacketBatch batch) {
        for (int i = 0; i < batch.count; i++) {
            seen.add(batch.times[i]);
        }
    }

    private static List<Long> upTo(long end) {
        return LongStream.range(0, end).boxed().toList();
    }

    private static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as("time left").isNegative();
            Thread.yield();
        }
    }

    /** One packet a batch, whose time is its number. */
    private static class Counter implements PacketSource {
        final AtomicLong made = new AtomicLong();
        volatile Thread thread;
        volatile boolean ended;
        private final long packets;

        Counter(long packets) {
            this.packets = packets;
        }

        @Override
        public boolean fill(PacketBatch batch) throws IOException {
            thread = Thread.currentThread();
            if (made.get() == packets) {
                ended = true;
                return false;
            }
            batch.add(made.getAndIncrement(), new byte[1], 0, 1);
            return true;
        }

        @Override
        public void close() {}
    }
}
