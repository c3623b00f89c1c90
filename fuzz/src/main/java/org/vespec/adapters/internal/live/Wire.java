package org.vespec.adapters.internal.live;

import java.util.List;
import java.util.function.Consumer;
import org.vespec.adapters.internal.live.clock.HostClock;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.ByteDecoder;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.TextLineDecoder;
import org.vespec.adapters.internal.live.io4edge.Io4edgeDecoder;
import org.vespec.adapters.internal.live.serial.Ppp;
import org.vespec.adapters.internal.live.serial.PppDecoder;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.runtime.internal.pipeline.RingSize;

/** Gives fuzz targets the live decoders and the inbox behind them, in memory and on a clock that stands still. */
public final class Wire {
    private static final long DATE = 1_700_000_000_000_000_000L;

    private final Inbox inbox = new Inbox(new NoDevice(), LiveOptions.DEFAULT, new HostClock(() -> 0, DATE), 1024);

    public Wire ppp(byte[] data, int pieceBytes) {
        return feed(new PppDecoder(inbox), data, pieceBytes);
    }

    public Wire lines(byte[] data, int pieceBytes) {
        return feed(new TextLineDecoder("in", inbox, Timing.ARRIVAL), data, pieceBytes);
    }

    public Wire io4edge(List<byte[]> messages) {
        Io4edgeDecoder decoder = new Io4edgeDecoder(inbox);
        for (byte[] message : messages) {
            decoder.accept(message);
        }
        return this;
    }

    public static int pppCrc(byte[] body) {
        return Ppp.crc(body, body.length);
    }

    /** Ends the input, and hands over all that came of it. */
    public void drain(Consumer<PacketBatch> batches, SourceListener listener) {
        inbox.end();
        for (PacketBatch batch = RingSize.LIVE.newBatch(); inbox.take(batch); batch.clear()) {
            batches.accept(batch);
        }
        inbox.takeMessages().forEach(message -> message.accept(listener));
    }

    private Wire feed(ByteDecoder decoder, byte[] data, int pieceBytes) {
        for (int at = 0; at < data.length; at += pieceBytes) {
            decoder.feed(data, at, Math.min(pieceBytes, data.length - at));
        }
        return this;
    }

    private static final class NoDevice implements InputDevice {
        @Override
        public String name() {
            return "in";
        }

        @Override
        public Connection open(DeviceListener intake) {
            throw new UnsupportedOperationException("the bytes come from the fuzzer");
        }
    }
}
