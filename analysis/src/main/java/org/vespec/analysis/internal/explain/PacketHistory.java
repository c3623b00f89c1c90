package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SignalInfo;

/**
 * The batch that is being checked, and so many packets before it. Only the end of each batch is copied if the reach is
 * short, and whole arrays if it is long, so that there is next to no work for each packet.
 */
final class PacketHistory {
    private static final int CHUNK_PACKETS = 512;
    private static final int CHUNK_BYTES = 8 << 10;

    /** Where packets are far larger than MVB frames, this ends the reach. */
    private static final long MOST_BYTES = 32 << 20;

    /** A telegram on both lines has four frames, so what came before that does not matter to its reading. */
    private static final int TELEGRAM_REACH = 4;

    private final int reach;
    private final long replyWindow;
    private final List<SignalInfo> signals;
    private final List<Chunk> chunks = new ArrayList<>();
    private final Chunk current = new Chunk(new PacketBatch(0, 0));
    private @Nullable Chunk spare;
    private long heldBytes;

    PacketHistory(int reach, long replyWindow, List<SignalInfo> signals) {
        this.signals = signals;
        this.reach = reach;
        this.replyWindow = replyWindow;
    }

    void begin(PacketBatch batch, long firstPacket) {
        current.packets = batch;
        current.first = firstPacket;
    }

    /** Copies what it needs of the batch, which is about to be reused. */
    void end() {
        PacketBatch batch = current.packets;
        if (batch.count >= CHUNK_PACKETS && batch.count <= reach) {
            copyWhole(batch);
        } else {
            for (int i = Math.max(0, batch.count - reach); i < batch.count; i++) {
                copyOne(batch, i);
            }
        }
        long next = current.first + batch.count;
        while (chunks.size() > 1 && (chunks.get(0).end() <= next - reach || heldBytes > MOST_BYTES)) {
            spare = chunks.remove(0);
            heldBytes -= spare.packets.bytes.length;
        }
    }

    private void copyWhole(PacketBatch batch) {
        PacketBatch copy = addChunk(current.first, batch.offsets.length, batch.bytes.length);
        System.arraycopy(batch.bytes, 0, copy.bytes, 0, batch.bytes.length);
        System.arraycopy(batch.offsets, 0, copy.offsets, 0, batch.count);
        System.arraycopy(batch.lengths, 0, copy.lengths, 0, batch.count);
        System.arraycopy(batch.times, 0, copy.times, 0, batch.count);
        copy.count = batch.count;
    }

    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    private void copyOne(PacketBatch batch, int i) {
        Chunk last = chunks.isEmpty() ? null : chunks.get(chunks.size() - 1);
        boolean fits = last != null
                && last.isOpen
                && last.end() == current.first + i
                && last.packets.input == batch.input
                && !last.packets.isFull();
        if (!fits) {
            addChunk(current.first + i, CHUNK_PACKETS, CHUNK_BYTES);
        }
        Chunk chunk = chunks.get(chunks.size() - 1);
        chunk.isOpen = true;
        heldBytes -= chunk.packets.bytes.length;
        chunk.packets.add(batch.times[i], batch.bytes, batch.offsets[i], batch.lengths[i]);
        heldBytes += chunk.packets.bytes.length;
    }

    private PacketBatch addChunk(long first, int packets, int bytes) {
        Chunk chunk = spare;
        spare = null;
        if (chunk == null || chunk.packets.offsets.length < packets || chunk.packets.bytes.length < bytes) {
            chunk = new Chunk(new PacketBatch(packets, bytes));
        }
        chunk.first = first;
        chunk.isOpen = false;
        chunk.packets.clear();
        chunk.packets.input = current.packets.input;
        chunks.add(chunk);
        heldBytes += chunk.packets.bytes.length;
        return chunk.packets;
    }

    private @Nullable Chunk chunkOf(long packet) {
        if (packet >= current.first) {
            return packet < current.end() ? current : null;
        }
        for (int i = chunks.size() - 1; i >= 0; i--) {
            Chunk chunk = chunks.get(i);
            if (packet >= chunk.first) {
                return packet < chunk.end() ? chunk : null;
            }
        }
        return null;
    }

    /** The poll of the telegram that an MVB frame belongs to, or {@link FrameText#NO_POLL}. */
    int pollOf(long packet) {
        Chunk last = chunkOf(packet);
        if (last == null) {
            return FrameText.NO_POLL;
        }
        int index = (int) (packet - last.first);
        int poll = FrameText.poll(last.packets.bytes, last.packets.offsets[index], last.packets.lengths[index]);
        if (poll != FrameText.NO_POLL) {
            return poll;
        }
        TelegramTracker tracker = new TelegramTracker(replyWindow);
        for (long number = packet - TELEGRAM_REACH; number <= packet; number++) {
            Chunk chunk = chunkOf(number);
            if (chunk != null) {
                tracker.next(chunk.packets, (int) (number - chunk.first));
            }
        }
        return tracker.belongsToPoll() ? tracker.poll() : FrameText.NO_POLL;
    }

    /** Null if the packet is out of reach, or yet to come. */
    @Nullable
    ShownPacket show(long packet, boolean isMvb) {
        Chunk chunk = chunkOf(packet);
        if (chunk == null) {
            return null;
        }
        return new ShownPacket(packet, chunk.packets, (int) (packet - chunk.first), isMvb, pollOf(packet), signals);
    }

    private static final class Chunk {
        PacketBatch packets;
        long first;

        /** Whether it is filled packet by packet. */
        boolean isOpen;

        Chunk(PacketBatch packets) {
            this.packets = packets;
        }

        long end() {
            return first + packets.count;
        }
    }
}
