package org.vespec.adapters.internal.live.io4edge;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.WireFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The few io4edge messages that a sniffer needs, on protobuf's coded streams. On the wire each follows FE ED and its
 * length in 32 bits, little-endian. A tag is a field's number times eight, plus its wire type.
 */
final class Io4edgeMessages {
    static final short MAGIC = (short) 0xEDFE;
    static final int HEADER_BYTES = 6;

    private static final String START_TYPE = "type.googleapis.com/mvbSniffer.StreamControlStart";
    private static final String CONTROL_TYPE = "type.googleapis.com/mvbSniffer.FunctionControlSet";

    /** The pattern that turns the built-in generator off, and the input to the real bus. */
    private static final String REAL_BUS = "2";

    private static final String COLLECTION_TYPE = "mvbSniffer.TelegramCollection";
    private static final int FUNCTION_CONTROL = 3;
    private static final int STREAM_CONTROL = 4;
    private static final int EVERY_F_CODE = 0xFFFF;

    private static final int VARINT = WireFormat.WIRETYPE_VARINT;
    private static final int FIXED32 = WireFormat.WIRETYPE_FIXED32;
    private static final int FIXED64 = WireFormat.WIRETYPE_FIXED64;
    private static final int NESTED = WireFormat.WIRETYPE_LENGTH_DELIMITED;

    /** An answer to the command with this context, or a piece of the stream. Status 0 is success. */
    record Response(
            String context,
            int status,
            String error,
            @Nullable Bucket bucket) {}

    /** Without telegrams it is a keep-alive. */
    record Bucket(int sequence, List<Telegram> telegrams) {}

    record Telegram(long micros, int state, int fCode, int address, byte[] data, long number, boolean isLineB) {
        boolean isAnswered() {
            return (state & 1) == 0;
        }

        boolean followsLoss() {
            return (state & 6) != 0;
        }
    }

    private interface Fields {
        void write(CodedOutputStream out) throws IOException;
    }

    private Io4edgeMessages() {}

    /** Asks for every telegram, the unanswered ones too. */
    static byte[] start(String context, int bucketSamples, int keepAliveMillis, int bufferedSamples)
            throws IOException {
        byte[] filter = message(out -> {
            out.writeUInt32(1, EVERY_F_CODE);
            out.writeBool(4, true);
        });
        byte[] any = message(out -> {
            out.writeString(1, START_TYPE);
            out.writeByteArray(2, holding(1, filter));
        });
        byte[] start = message(out -> {
            out.writeFixed32(1, bucketSamples);
            out.writeFixed32(2, keepAliveMillis);
            out.writeFixed32(3, bufferedSamples);
            out.writeByteArray(4, any);
        });
        return command(context, STREAM_CONTROL, holding(1, start));
    }

    static byte[] stop(String context) throws IOException {
        return command(context, STREAM_CONTROL, holding(2, new byte[0]));
    }

    static byte[] selectRealBus(String context) throws IOException {
        byte[] any = message(out -> {
            out.writeString(1, CONTROL_TYPE);
            out.writeByteArray(2, message(set -> set.writeString(1, REAL_BUS)));
        });
        return command(context, FUNCTION_CONTROL, holding(1, any));
    }

    private static byte[] command(String context, int kind, byte[] control) throws IOException {
        byte[] command = message(out -> {
            out.writeByteArray(1, message(inner -> inner.writeString(1, context)));
            out.writeByteArray(kind, control);
        });
        return ByteBuffer.allocate(HEADER_BYTES + command.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(MAGIC)
                .putInt(command.length)
                .put(command)
                .array();
    }

    private static byte[] holding(int field, byte[] nested) throws IOException {
        return message(out -> out.writeByteArray(field, nested));
    }

    private static byte[] message(Fields fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes);
        fields.write(out);
        out.flush();
        return bytes.toByteArray();
    }

    static Response parse(byte[] message) throws IOException {
        CodedInputStream in = CodedInputStream.newInstance(message);
        String context = "";
        int status = 0;
        String error = "";
        Bucket bucket = null;
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            switch (tag) {
                case 1 * 8 + NESTED -> context = field(in.readBytes(), 1).toStringUtf8();
                case 2 * 8 + VARINT -> status = in.readEnum();
                case 3 * 8 + NESTED -> error = field(in.readBytes(), 1).toStringUtf8();
                case 7 * 8 + NESTED -> bucket = bucket(in.readBytes().newCodedInput());
                default -> in.skipField(tag);
            }
        }
        return new Response(context, status, error, bucket);
    }

    private static Bucket bucket(CodedInputStream in) throws IOException {
        int sequence = 0;
        List<Telegram> telegrams = List.of();
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            switch (tag) {
                case 2 * 8 + FIXED32 -> sequence = in.readFixed32();
                case 10 * 8 + NESTED -> telegrams = collection(in.readBytes());
                default -> in.skipField(tag);
            }
        }
        return new Bucket(sequence, telegrams);
    }

    private static List<Telegram> collection(ByteString any) throws IOException {
        String type = field(any, 1).toStringUtf8();
        if (!type.isEmpty() && !type.equals(COLLECTION_TYPE) && !type.endsWith("/" + COLLECTION_TYPE)) {
            throw new IOException("it holds " + type + ", not MVB telegrams");
        }
        List<Telegram> telegrams = new ArrayList<>();
        CodedInputStream in = field(any, 2).newCodedInput();
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            if (tag == 1 * 8 + NESTED) {
                int outer = in.pushLimit(in.readRawVarint32());
                telegrams.add(telegram(in));
                in.popLimit(outer);
            } else {
                in.skipField(tag);
            }
        }
        return telegrams;
    }

    private static Telegram telegram(CodedInputStream in) throws IOException {
        long micros = 0;
        int state = 0;
        int fCode = 0;
        int address = 0;
        byte[] data = {};
        long number = 0;
        int line = 0;
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            switch (tag) {
                case 1 * 8 + FIXED64 -> micros = in.readFixed64();
                case 2 * 8 + VARINT -> state = in.readUInt32();
                case 3 * 8 + VARINT -> fCode = in.readEnum();
                case 4 * 8 + VARINT -> address = in.readUInt32();
                case 5 * 8 + NESTED -> data = in.readByteArray();
                case 6 * 8 + VARINT -> number = in.readUInt64();
                case 7 * 8 + VARINT -> line = in.readEnum();
                default -> in.skipField(tag);
            }
        }
        return new Telegram(micros, state, fCode, address, data, number, line == 1);
    }

    /** A string, bytes or message field; empty if it is absent. */
    private static ByteString field(ByteString message, int number) throws IOException {
        ByteString value = ByteString.EMPTY;
        CodedInputStream in = message.newCodedInput();
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            if (tag == number * 8 + NESTED) {
                value = in.readBytes();
            } else {
                in.skipField(tag);
            }
        }
        return value;
    }
}
