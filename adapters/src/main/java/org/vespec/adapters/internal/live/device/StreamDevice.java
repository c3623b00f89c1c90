package org.vespec.adapters.internal.live.device;

import java.io.IOException;
import java.io.InputStream;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.runtime.internal.pipeline.RingSize;

/** A recording of any format that arrives while it is being made, as on standard input. Its end ends the run. */
public final class StreamDevice implements InputDevice {
    private final String name;
    private final InputStream stream;
    private final ReadOptions options;

    public StreamDevice(String name, InputStream stream, ReadOptions options) {
        this.name = name;
        this.stream = stream;
        this.options = options;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean canWait() {
        return true;
    }

    @Override
    public Connection open(DeviceListener inbox) {
        return new Relay(inbox);
    }

    private final class Relay implements Connection, SourceListener {
        private final DeviceListener inbox;
        private final PacketSource source = Recordings.openLive(name, stream, options, this);
        private final PacketBatch batch = RingSize.LIVE.newBatch();
        private int relayed;

        Relay(DeviceListener inbox) {
            this.inbox = inbox;
            inbox.expectStrayLines();
        }

        @Override
        public boolean read() throws IOException {
            batch.clear();
            relayed = 0;
            boolean goesOn = source.fill(batch);
            relay();
            if (batch.clock != PacketBatch.NO_CLOCK) {
                inbox.senderClock(batch.clock);
            }
            return goesOn;
        }

        private void relay() {
            InputInfo input = batch.input;
            if (relayed < batch.count) {
                Timing timing = input.timed() ? Timing.SENDER : Timing.ARRIVAL;
                inbox.describe(timing, input);
            }
            for (; relayed < batch.count; relayed++) {
                if (batch.losses.get(relayed)) {
                    inbox.lost(Loss.DEVICE, 1);
                }
                if (input.timed()) {
                    inbox.packet(batch.times[relayed], batch.bytes, batch.offsets[relayed], batch.lengths[relayed]);
                } else {
                    inbox.packet(batch.bytes, batch.offsets[relayed], batch.lengths[relayed]);
                }
            }
        }

        @Override
        public void unreadable(String place, String cause) {
            // The packets before the fault go first, so that the mark falls on the one after it.
            relay();
            inbox.unreadable(place, cause);
        }

        @Override
        public void counted(String what, long count) {
            inbox.skipped(what, count);
        }

        @Override
        public void notice(String text) {
            inbox.notice(text.startsWith(name + " ") ? text.substring(name.length() + 1) : text);
        }

        /** Closing would not end a read from a pipe, and the source closes itself at its end. */
        @Override
        public void close() {}
    }
}
