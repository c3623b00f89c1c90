package org.vespec.adapters.internal.live.device;

import org.vespec.adapters.internal.mvb.Mvb;

/** Makes the packets for a source that reports whole telegrams. */
public final class TelegramSplitter {
    private final DeviceListener listener;
    private final byte[] poll = new byte[1 + Mvb.MASTER_DATA_BYTES];
    private final byte[] reply = new byte[1 + Mvb.MAX_DATA_BYTES];

    public TelegramSplitter(DeviceListener listener) {
        this.listener = listener;
    }

    /** @param length of the data; 0 if the poll had no reply */
    public void timed(long time, int flags, int fCode, int address, byte[] data, int length) {
        make(flags, fCode, address, data, 0, length);
        listener.packet(time, poll, 0, poll.length);
        if (length > 0) {
            listener.packet(time, reply, 0, 1 + length);
        }
    }

    /** An answered poll that gets the time of its arrival. */
    public void arrived(int fCode, int address, byte[] data, int offset, int length) {
        make(0, fCode, address, data, offset, length);
        listener.telegram(poll, reply, 1 + length);
    }

    private void make(int flags, int fCode, int address, byte[] data, int offset, int length) {
        poll[0] = (byte) flags;
        poll[1] = (byte) (fCode << 4 | address >> 8);
        poll[2] = (byte) address;
        reply[0] = (byte) (flags | Mvb.SLAVE);
        System.arraycopy(data, offset, reply, 1, length);
    }
}
