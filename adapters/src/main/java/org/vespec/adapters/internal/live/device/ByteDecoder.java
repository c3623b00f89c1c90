package org.vespec.adapters.internal.live.device;

/** Turns bytes, however they were cut into reads, into calls of an {@link DeviceListener}. */
public interface ByteDecoder {
    void feed(byte[] bytes, int offset, int length);
}
