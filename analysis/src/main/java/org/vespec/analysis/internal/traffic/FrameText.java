package org.vespec.analysis.internal.traffic;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.runtime.internal.Engine;

/** MVB frames in words. A poll is the 16 bits of a master frame: the F-code, then the address. */
public final class FrameText {
    public static final int NO_POLL = TelegramTracker.NO_POLL;
    public static final int ADDRESSES = 1 << 12;
    public static final int DEVICE_STATUS = 15;

    private static final int ADMINISTRATOR = 0x4000;

    /** From the top bit down. Bits 11 to 8 have a meaning for an administrator only. */
    private static final String[] STATUS_BITS = {
        "special device",
        "bus administrator",
        "gateway",
        "message data",
        "",
        "",
        "able to be master",
        "master",
        "line A trusted",
        "redundant line disturbed",
        "system disturbance",
        "device disturbance",
        "extended reply delay",
        "forced",
        "not ready",
        ""
    };

    private FrameText() {}

    /** Whether the packet is shaped like an MVB frame. Some recorders leave a master frame its check octet. */
    public static boolean isFrame(byte[] bytes, int offset, int length) {
        return length >= 3 && (bytes[offset] & ~Mvb.FLAGS) == 0 && (length <= 4 || Mvb.isSlave(bytes, offset));
    }

    /** The poll of an undamaged master frame, else {@link #NO_POLL}. */
    public static int poll(byte[] bytes, int offset, int length) {
        return length == 3 && (bytes[offset] & (Mvb.SLAVE | Mvb.DAMAGED)) == 0 ? firstWord(bytes, offset) : NO_POLL;
    }

    public static int fcode(int poll) {
        return poll >> 12;
    }

    public static int address(int poll) {
        return poll & ADDRESSES - 1;
    }

    public static boolean isForPort(int poll) {
        return poll != NO_POLL && fcode(poll) <= 4;
    }

    public static boolean isForDevice(int poll) {
        int fcode = fcode(poll);
        return fcode == 8 || fcode == 12 || fcode == 14 || fcode == DEVICE_STATUS;
    }

    /** {@code 0x01e}. */
    public static String hex(long address) {
        String digits = Long.toHexString(address);
        return "0x" + "0".repeat(Math.max(0, 3 - digits.length())) + digits;
    }

    public static String fcodeName(int fcode) {
        return switch (fcode) {
            case 0, 1, 2, 3, 4 -> "process data, " + Mvb.replyBytes(fcode) + " bytes";
            case 8 -> "mastership transfer";
            case 9 -> "general event";
            case 12 -> "message data";
            case 13 -> "group event";
            case 14 -> "single event";
            case DEVICE_STATUS -> "device status";
            default -> "reserved";
        };
    }

    /** The names of the bits that are set in a device status. */
    public static List<String> statusFlags(int status) {
        int meaningful = (status & ADMINISTRATOR) != 0 ? status : status & 0xf0ff;
        List<String> flags = new ArrayList<>();
        for (int bit = 0; bit < STATUS_BITS.length; bit++) {
            if ((meaningful & 0x8000 >> bit) != 0 && !STATUS_BITS[bit].isEmpty()) {
                flags.add(STATUS_BITS[bit]);
            }
        }
        return flags;
    }

    /** The word at the start of a frame's data. */
    public static int firstWord(byte[] bytes, int offset) {
        return (bytes[offset + 1] & 0xff) << 8 | bytes[offset + 2] & 0xff;
    }

    /**
     * Says what a packet is, such as {@code poll of port 0x518, 32 bytes}.
     *
     * @param answered the poll that a slave frame answers, or {@link #NO_POLL}
     */
    public static String describe(byte[] bytes, int offset, int length, int answered) {
        if (length == 0) {
            return "empty packet";
        }
        int flags = bytes[offset];
        return meaning(bytes, offset, length, answered)
                + ((flags & Mvb.LINE_B) != 0 ? ", line B" : "")
                + ((flags & Mvb.LOST_BEFORE) != 0 ? ", after lost frames" : "");
    }

    private static String meaning(byte[] bytes, int offset, int length, int answered) {
        boolean isSlave = Mvb.isSlave(bytes, offset);
        if (Mvb.isDamaged(bytes, offset)) {
            return isSlave ? "damaged reply" : "damaged poll";
        }
        if (!isSlave) {
            return describePoll(poll(bytes, offset, length));
        }
        if (answered == NO_POLL) {
            return "slave frame that answers no known poll, " + (length - 1) + " bytes";
        }
        String reply = "reply of " + target(answered);
        if (fcode(answered) == DEVICE_STATUS && length == 3) {
            List<String> flags = statusFlags(firstWord(bytes, offset));
            return reply + ": " + (flags.isEmpty() ? "no status bit set" : String.join(", ", flags));
        }
        return reply + ", " + (length - 1) + " bytes";
    }

    private static String describePoll(int poll) {
        if (poll == NO_POLL) {
            return "master frame of the wrong size";
        }
        if (isForPort(poll)) {
            return "poll of " + target(poll) + ", " + Mvb.replyBytes(fcode(poll)) + " bytes";
        }
        return isForDevice(poll)
                ? "poll of " + target(poll) + ", " + fcodeName(fcode(poll))
                : "poll with F-code " + fcode(poll) + ", " + fcodeName(fcode(poll));
    }

    private static String target(int poll) {
        if (isForPort(poll)) {
            return "port " + hex(address(poll));
        }
        return isForDevice(poll) ? "device " + hex(address(poll)) : "a device to F-code " + fcode(poll);
    }

    /** The bytes in hex, cut with three dots past the limit. */
    public static String hexBytes(byte[] bytes, int offset, int length, int limit) {
        return HexFormat.of().formatHex(bytes, offset, offset + Math.min(length, limit))
                + (length > limit ? "..." : "");
    }

    /** How late a slave frame may be and still answer its poll. A spec changes it through the library's constants. */
    public static long replyWindow(Engine engine) {
        long ofLibrary = engine.timeConstant("_Fresh");
        return ofLibrary < 0 ? TelegramTracker.USUAL_REPLY_WINDOW : ofLibrary;
    }
}
