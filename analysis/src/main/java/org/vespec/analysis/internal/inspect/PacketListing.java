package org.vespec.analysis.internal.inspect;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.adapters.internal.mvb.TelegramTracker.Part;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.Pipeline;
import org.vespec.runtime.internal.pipeline.RingSize;

/** Prints packets one a line, decoded, and with the signals that they carry. */
public final class PacketListing {
    private static final int NUMBER_WIDTH = 9;
    private static final int TIME_WIDTH = 16;
    private static final int MEANING_WIDTH = 36;

    private final TextOutput out;
    private final OutputFormat format;
    private final PacketSelection selection;
    private final @Nullable SignalDecoder decoder;
    private final TelegramTracker telegrams;
    private long number;
    private long listed;

    public PacketListing(
            TextOutput out, OutputFormat format, PacketSelection selection, @Nullable SignalDecoder decoder) {
        this.out = out;
        this.format = format;
        this.selection = selection;
        this.decoder = decoder;
        this.telegrams =
                new TelegramTracker(decoder == null ? TelegramTracker.USUAL_REPLY_WINDOW : decoder.replyWindow());
    }

    /** Returns how many packets were listed. */
    public long print(PacketSource source) throws IOException {
        new Pipeline(source, RingSize.RECORDING).run(this::print);
        return listed;
    }

    private void print(PacketBatch batch) {
        if (batch.count > 0) {
            selection.stretch().requireFitFor(batch.input);
            if (number == 0) {
                selection.stretch().startAt(batch.times[0]);
            }
        }
        for (int i = 0; i < batch.count; i++) {
            number++;
            long time = batch.times[i];
            Part part = telegrams.next(batch, i);
            int poll = telegrams.belongsToPoll() ? telegrams.poll() : FrameText.NO_POLL;
            if (decoder != null) {
                decoder.accept(time, batch.bytes, batch.offsets[i], batch.lengths[i]);
            }
            if (selection.has(number, time, poll)) {
                listed++;
                Map<String, String> signals = decoder == null ? Map.of() : decoder.carried(part, poll);
                if (format == OutputFormat.JSONL) {
                    printJson(batch, i, poll, signals);
                } else {
                    printText(batch, i, part, poll, signals);
                }
            }
        }
        out.flush();
    }

    private void printText(PacketBatch batch, int i, Part part, int poll, Map<String, String> signals) {
        int length = batch.lengths[i];
        String meaning =
                part == Part.FOREIGN ? "no MVB frame" : FrameText.describe(batch.bytes, batch.offsets[i], length, poll);
        out.text(rightAligned(Long.toString(number), NUMBER_WIDTH));
        if (batch.input.timed()) {
            out.text(" " + rightAligned(TimeText.seconds(batch.times[i]), TIME_WIDTH));
        }
        out.text("  " + meaning + " ".repeat(Math.max(0, MEANING_WIDTH - meaning.length())) + "  ");
        out.text(FrameText.hexBytes(batch.bytes, batch.offsets[i], length, length));
        signals.forEach((name, value) -> out.text("  " + name + " = " + value));
        out.newline();
    }

    private void printJson(PacketBatch batch, int i, int poll, Map<String, String> signals) {
        int length = batch.lengths[i];
        Json json = new Json(out).beginObject().field("type", "packet").field("packet", number);
        if (batch.input.timed()) {
            json.timeField("time", batch.times[i]);
        }
        json.field("hex", FrameText.hexBytes(batch.bytes, batch.offsets[i], length, length));
        if (length > 0) {
            json.field("frame", Mvb.isSlave(batch.bytes, batch.offsets[i]) ? "slave" : "master")
                    .field("damaged", Mvb.isDamaged(batch.bytes, batch.offsets[i]));
        }
        if (poll != FrameText.NO_POLL) {
            json.field("fcode", FrameText.fcode(poll)).field("address", FrameText.address(poll));
        }
        if (!signals.isEmpty()) {
            json.name("signals").beginObject();
            signals.forEach((name, value) -> json.field(name, value));
            json.endObject();
        }
        json.endObject().endLine();
    }

    private static String rightAligned(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
