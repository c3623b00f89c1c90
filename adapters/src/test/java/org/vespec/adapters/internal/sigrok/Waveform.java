package org.vespec.adapters.internal.sigrok;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vespec.adapters.internal.Bytes;

/** A synthesised MVB line, as a letter for each half bit. */
final class Waveform {
    private final StringBuilder halves = new StringBuilder();
    private final String idle;

    /** The sender's clock, relative to the analyser's. */
    double speed = 1;

    /** How much of a half bit the falling edges come late. */
    double skew;

    /** Where in a half bit the first sample lies. */
    double phase = 0.5;

    Waveform(boolean idleHigh) {
        idle = idleHigh ? "H" : "L";
    }

    /** Of a frame with its check octets: 0, 1, and H and L for a whole bit high or low. */
    static String symbols(boolean slave, String frame) {
        StringBuilder symbols = new StringBuilder(slave ? "1111LH1LH" : "1HL0HL000");
        for (byte b : Bytes.hex(frame)) {
            symbols.append(Integer.toBinaryString(b & 0xff | 0x100).substring(1));
        }
        return symbols + "L";
    }

    Waveform send(String symbols) {
        for (char symbol : symbols.toCharArray()) {
            halves.append(symbol == '1' ? "HL" : symbol == '0' ? "LH" : "" + symbol + symbol);
        }
        return this;
    }

    Waveform rest(int halfBits) {
        halves.append(idle.repeat(halfBits));
        return this;
    }

    long nanos() {
        return Math.round((halves.length() - phase) * 1000.0 / 3 / speed);
    }

    /** The other probes change all the time. */
    byte[] samples(long rate, int unitBytes, int bit, boolean inverted) {
        ByteArrayOutputStream samples = new ByteArrayOutputStream();
        for (long n = 0; ; n++) {
            double at = phase + n * 3e6 * speed / rate;
            if (at >= halves.length()) {
                return samples.toByteArray();
            }
            boolean high = halves.charAt((int) at) == 'H' || halves.charAt((int) Math.max(0, at - skew)) == 'H';
            for (int i = 0; i < unitBytes; i++) {
                int others = n / 50 % 2 == 0 ? 0x55 : 0xaa;
                int mask = i == bit / 8 ? 1 << bit % 8 : 0;
                samples.write(high != inverted ? others | mask : others & ~mask);
            }
        }
    }

    static byte[] metadata(String rate, int unitBytes, String probes) {
        return ("[global]\r\n\r\n[device 1]\r\ncapturefile=logic-1\r\nsamplerate=" + rate + "\r\nunitsize=" + unitBytes
                        + "\r\n" + probes)
                .getBytes(UTF_8);
    }

    static byte[] zip(Map<String, byte[]> entries) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
