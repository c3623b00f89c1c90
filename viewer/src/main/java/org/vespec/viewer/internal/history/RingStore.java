package org.vespec.viewer.internal.history;

import org.jspecify.annotations.Nullable;

/** The latest blocks, in a fixed amount of memory. A live run must never wait for a disk. */
public final class RingStore implements BlockStore {
    private final byte[] ring;
    private long end;

    public RingStore(int capacity) {
        ring = new byte[capacity];
    }

    @Override
    public synchronized long append(byte[] bytes, int length) {
        int at = (int) (end % ring.length);
        int untilWrap = Math.min(length, ring.length - at);
        System.arraycopy(bytes, 0, ring, at, untilWrap);
        System.arraycopy(bytes, untilWrap, ring, 0, length - untilWrap);
        end += length;
        return end - length;
    }

    @Override
    public synchronized byte @Nullable [] read(long address, int length) {
        if (address < end - ring.length) {
            return null;
        }
        byte[] block = new byte[length];
        int at = (int) (address % ring.length);
        int untilWrap = Math.min(length, ring.length - at);
        System.arraycopy(ring, at, block, 0, untilWrap);
        System.arraycopy(ring, 0, block, untilWrap, length - untilWrap);
        return block;
    }

    @Override
    public void close() {}
}
