package org.vespec.analysis.internal.inspect;

import java.util.List;
import org.vespec.adapters.internal.mvb.TelegramTracker.Part;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.PollPeriod;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedDevice;
import org.vespec.analysis.internal.traffic.SurveyedPort;

/** A survey as JSON lines. What the recording does not show is left out. */
public final class SurveyJson {
    private final Survey survey;
    private final Json json;

    public SurveyJson(Survey survey, TextOutput out) {
        this.survey = survey;
        this.json = new Json(out);
    }

    public void print(SourceLog log, List<SurveyedPort> ports) {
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

    private void print(SurveyedDevice device) {
        begin("device").field("address", device.address());
        if (device.status() != SurveyedDevice.NO_STATUS) {
            json.field("status", device.status()).field("flags", FrameText.statusFlags(device.status()));
        }
        json.field("status_replies", device.statusReplies())
                .field("status_changes", device.statusChanges())
                .field("message_frames", device.messageFrames());
        end();
    }

    private void print(SurveyedPort port) {
        begin("port").field("address", port.address()).field("fcode", port.fcode());
        PollPeriod rhythm = port.rhythm();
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
                .field("orphan_replies", survey.count(Part.UNPAIRED))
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
