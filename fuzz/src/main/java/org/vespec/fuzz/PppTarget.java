package org.vespec.fuzz;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.vespec.adapters.internal.live.Wire;

/** UART-PPP: the input as the bytes on the line, and then as the body of a frame with a right CRC. */
public final class PppTarget {
    private static final int FLAG = 0x7e;
    private static final int ESCAPE = 0x7d;

    private PppTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        for (byte[] line : new byte[][] {data, framed(data)}) {
            Transcript.of(new Wire().ppp(line, line.length)).requireSameAs(Transcript.of(new Wire().ppp(line, 1)));
        }
    }

    static byte[] framed(byte[] body) {
        int crc = Wire.pppCrc(body);
        byte[] checked = Arrays.copyOf(body, body.length + 2);
        checked[body.length] = (byte) crc;
        checked[body.length + 1] = (byte) (crc >> 8);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        line.write(FLAG);
        for (byte b : checked) {
            boolean escaped = b == FLAG || b == ESCAPE;
            line.writeBytes(escaped ? new byte[] {ESCAPE, (byte) (b ^ 0x20)} : new byte[] {b});
        }
        line.write(FLAG);
        return line.toByteArray();
    }
}
