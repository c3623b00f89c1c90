package org.vespec.adapters.internal.live.serial;

import java.util.List;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.ByteDecoder;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.TelegramSplitter;
import org.vespec.adapters.internal.mvb.Mvb;

/** Gives a master and a slave packet for each {@link Ppp} frame. */
public final class PppDecoder implements ByteDecoder {
    private static final List<String> BLIND_SPOTS = List.of(
            Mvb.REPLY_DELAYS,
            Mvb.DAMAGED_FRAMES,
            Mvb.UNANSWERED_POLLS,
            "traffic other than the adapter's process data ports");

    /** Noise without any flag, as at a wrong baud rate, counts as a corrupt frame each time it reaches this length. */
    private static final int LONGEST_NOISE = 256;

    private final DeviceListener listener;
    private final TelegramSplitter telegrams;
    private final byte[] body = new byte[LONGEST_NOISE];
    private int length;
    private boolean escaped;
    private boolean sawFlag;

    public PppDecoder(DeviceListener listener) {
        this.listener = listener;
        telegrams = new TelegramSplitter(listener);
        listener.describe("UART-PPP", Timing.SERIAL_ARRIVAL, BLIND_SPOTS);
    }

    @Override
    public void feed(byte[] bytes, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            byte b = bytes[i];
            if (b == Ppp.FLAG) {
                endFrame();
            } else if (b == Ppp.ESCAPE && !escaped) {
                escaped = true;
            } else {
                if (length == body.length) {
                    listener.lost(Loss.BAD_FRAME, 1);
                    length = 0;
                }
                body[length++] = escaped ? (byte) (b ^ Ppp.ESCAPED_BIT) : b;
                escaped = false;
            }
        }
    }

    private void endFrame() {
        if (!escaped && hasRightCrc()) {
            deliver();
        } else if (length > 0 && !sawFlag) {
            listener.skipped("frames cut by the opening of the port", 1);
        } else if (length > 0 || escaped) {
            listener.lost(Loss.BAD_FRAME, 1);
        }
        sawFlag = true;
        escaped = false;
        length = 0;
    }

    private boolean hasRightCrc() {
        int end = length - Ppp.CRC_BYTES;
        return end > 0 && Ppp.crc(body, end) == ((body[end] & 0xFF) | (body[end + 1] & 0xFF) << 8);
    }

    private void deliver() {
        int sizeCode = body[1] & 0xFF;
        int port = (body[2] & 0xFF) << 8 | (body[3] & 0xFF);
        int dataBytes = length - Ppp.HEADER_BYTES - Ppp.CRC_BYTES;
        if (body[0] != Ppp.PORT_VALUE) {
            listener.skipped("UART-PPP frames that are no port values", 1);
        } else if (sizeCode > Ppp.LARGEST_SIZE_CODE || dataBytes != 2 << sizeCode || port > Mvb.LAST_ADDRESS) {
            listener.lost(Loss.BAD_FRAME, 1);
        } else {
            telegrams.arrived(sizeCode, port, body, Ppp.HEADER_BYTES, dataBytes);
        }
    }
}
