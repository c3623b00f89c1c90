package org.vespec.adapters.internal.live;

/** Turns bytes, however they were cut into reads, into calls of an {@link Intake}. */
interface Decoder {
    void feed(byte[] bytes, int offset, int length);
}
