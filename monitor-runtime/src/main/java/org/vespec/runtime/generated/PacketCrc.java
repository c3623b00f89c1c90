package org.vespec.runtime.generated;

/** A cyclic redundancy check of 8 to 32 bits over bytes of the current packet, with no final XOR. */
public final class PacketCrc {
    private final PlannedMonitor monitor;
    private final int bits;
    private final long start;
    private final boolean reflected;
    private final long[] table = new long[1 << Byte.SIZE];

    /** Polynomial and start value are as catalogues list them: most significant bit first, without the top term. */
    public PacketCrc(PlannedMonitor monitor, int bits, long polynomial, long start, boolean reflected) {
        this.monitor = monitor;
        this.bits = bits;
        this.start = start;
        this.reflected = reflected;
        for (int octet = 0; octet < table.length; octet++) {
            long register = (long) octet << (bits - Byte.SIZE);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                register = (register >>> (bits - 1) & 1) == 0 ? register << 1 : register << 1 ^ polynomial;
            }
            table[octet] = register;
        }
    }

    /** The bytes must be there. */
    public long crc(int firstByte, int count) {
        long register = start;
        for (int i = firstByte; i < firstByte + count; i++) {
            int octet = reflected ? Integer.reverse(monitor.byteAt(i)) >>> 24 : monitor.byteAt(i);
            register = register << Byte.SIZE ^ table[((int) (register >>> (bits - Byte.SIZE)) ^ octet) & 0xff];
        }
        return reflected ? Long.reverse(register) >>> (Long.SIZE - bits) : register & (1L << bits) - 1;
    }
}
