package org.vespec.adapters.internal.live.device;

import org.vespec.adapters.internal.mvb.Mvb;

/** Makes the packets for a source that reports whole telegrams. */
public final class TelegramSplitter {
    public static final long ON_ARRIVAL = -1;
    public static final int LAST_F_CODE = 15;
    public static final int LAST_ADDRESS = 0xFFF;

    private final DeviceListener intake;
    private final byte[] packet = new byte[1 + Mvb.MAX_DATA_BYTES];

    public TelegramSplitter(DeviceListener intake) {
        this.intake = intake;
    }

    public void poll(long time, int flags, int fCode, int address) {
        packet[0] = (byte) flags;
        packet[1] = (byte) (fCode << 4 | address >> 8);
        packet[2] = (byte) address;
        send(time, 3);
    }

    public void reply(long time, int flags, byte[] data, int offset, int length) {
        packet[0] = (byte) (flags | Mvb.SLAVE);
        System.arraycopy(data, offset, packet, 1, length);
        send(time, 1 + length);
    }

    private void send(long time, int length) {
        if (time == ON_ARRIVAL) {
            intake.packet(packet, 0, length);
        } else {
            intake.packet(time, packet, 0, length);
        }
    }
}
