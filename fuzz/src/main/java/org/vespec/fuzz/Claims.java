package org.vespec.fuzz;

import java.util.List;
import org.vespec.runtime.internal.PacketBatch;

/** What must hold for any input at all. */
final class Claims {
    private static final int LONGEST_MESSAGE = 1000;

    private Claims() {}

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    static void same(List<String> expected, List<String> actual) {
        for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
            String one = i < expected.size() ? expected.get(i) : "nothing";
            String other = i < actual.size() ? actual.get(i) : "nothing";
            if (!one.equals(other)) {
                throw new AssertionError("two readings differ at item " + i + ": " + one + " and " + other);
            }
        }
    }

    static void packet(long time, byte[] bytes, int offset, int length) {
        require(time >= 0, "a negative time");
        require(length >= 0 && length <= PacketBatch.MAX_PACKET_BYTES, "a packet beyond the limit");
        require(offset >= 0 && offset + length <= bytes.length, "a packet outside its array");
    }

    /** A message on a recording is one short line for people. */
    static void message(String text) {
        require(!text.isBlank() && !text.equals("null") && text.length() <= LONGEST_MESSAGE, "no message: " + text);
        require(text.chars().noneMatch(Character::isISOControl), "a control character in: " + text);
    }
}
