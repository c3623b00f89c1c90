package org.vespec.cli.internal.inspect;

import java.util.List;
import org.vespec.cli.internal.console.Json;
import org.vespec.cli.internal.console.Output;
import org.vespec.cli.internal.run.SourceLog;
import org.vespec.cli.internal.traffic.Device;
import org.vespec.cli.internal.traffic.Frames;
import org.vespec.cli.internal.traffic.Port;
import org.vespec.cli.internal.traffic.Rhythm;
import org.vespec.cli.internal.traffic.Survey;
import org.vespec.cli.internal.traffic.Telegrams.Part;

/** A survey as JSON lines. What the recording does not show is left out. */
final class SurveyJson {
    private final Survey survey;
    private final Json json;

    SurveyJson(Survey survey, Output out) {
        this.survey = survey;
        this.json = new Json(out);
    }

    void print(SourceLog log, List<Port> ports) {
        for (int fcode = 0; fcode < 16; fcode++) {
            if (survey.polls(fcode) > 0) {
                begin("fcode").field("fcode", fcode);
                json.field("polls", survey.polls(fcode)).field("replies", survey.replies(fcode));
                end();
            }
        }
        survey.devices().forEach(this::print);
        ports.forEach(this::print);
        printSummary(log);
    }

    private void print(Device device) {
        begin("device").field("address", device.address());
        if (device.status() != Device.NO_STATUS) {
            json.field("status", device.status()).field("flags", Frames.statusFlags(device.status()));
        }
        json.field("status_replies", device.statusReplies())
                .field("status_changes", device.statusChanges())
                .field("message_frames", device.messageFrames());
        end();
    }

    private void print(Port port) {
        begin("port").field("address", port.address()).field("fcode", port.fcode());
        Rhythm rhythm = port.rhythm();
        if (rhythm.isPeriodic()) {
            json.field("period_ms", millis(rhythm.nominalPeriod()))
                    .field("measured_period_ms", millis(rhythm.period()))
                    .field("jitter_ms", millis(rhythm.jitter()))
                    .field("missed", rhythm.missed());
        }
        json.field("bytes", port.bytes())
                .field("polls", port.polls())
                .field("unanswered", port.unanswered())
                .field("other_size_polls", port.otherSizePolls())
                .field("wrong_size_replies", port.wrongSizeReplies());
        if (survey.isTimed() && port.replies() > 0) {
            json.timeField("last_reply", port.lastReply());
        }
        end();
    }

    private void printSummary(SourceLog log) {
        begin("summary").field("packets", survey.packets());
        if (survey.isTimed()) {
            json.timeField("duration", survey.duration())
                    .field("load", Math.rint(survey.load() * 1e4) / 1e4)
                    .field("longest_pause_ms", millis((double) survey.longestPause()));
        }
        json.field("ports", survey.ports().size())
                .field("devices", survey.devices().size())
                .field("damaged", survey.count(Part.DAMAGED))
                .field("orphan_replies", survey.count(Part.ORPHAN))
                .field("copies", survey.count(Part.COPY))
                .field("foreign", survey.count(Part.FOREIGN))
                .field("after_loss", survey.afterLoss())
                .field("backward_times", survey.backwardTimes())
                .field("unreadable", log.unreadableCount())
                .name("counts")
                .beginObject();
        log.counts().forEach((what, count) -> json.field(what, count.longValue()));
        json.endObject().field("blind_spots", survey.blindSpots());
        end();
    }

    private Json begin(String type) {
        return json.beginObject().field("type", type);
    }

    private void end() {
        json.endObject().endLine();
    }

    private static double millis(double nanos) {
        return Math.rint(nanos / 1e3) / 1e3;
    }
}
