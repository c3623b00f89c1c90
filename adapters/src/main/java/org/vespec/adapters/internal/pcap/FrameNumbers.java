package org.vespec.adapters.internal.pcap;

/** Finds gaps in the two numberings of a sniffer: that of its Ethernet frames, and that of the frames on the bus. */
final class FrameNumbers {
    /** A wider gap is a corrupt number, or another sniffer's, and says only that something is missing. */
    private static final long WIDEST_GAP = 1L << 32;

    private boolean isStarted;
    private long lastSequence;
    private long highestNumber;

    /** 0 when a frame is shown again. */
    long missingBefore(long sequence, long number) {
        long gap = 0;
        if (isStarted && sequence >= lastSequence) {
            gap = sequence > lastSequence + 1 ? sequence - lastSequence - 1 : number - highestNumber - 1;
            // The highest counts, in case each line has numbers of its own.
            highestNumber = Math.max(highestNumber, number);
        } else {
            highestNumber = number;
        }
        isStarted = true;
        lastSequence = sequence;
        return gap > WIDEST_GAP ? 1 : Math.max(0, gap);
    }
}
