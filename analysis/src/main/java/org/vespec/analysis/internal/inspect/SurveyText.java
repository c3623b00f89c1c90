package org.vespec.analysis.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vespec.adapters.internal.mvb.TelegramTracker.Part;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.PollPeriod;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedDevice;
import org.vespec.analysis.internal.traffic.SurveyedPort;

/** A survey for people. */
public final class SurveyText {
    private static final int MOST_PERIODS = 11;

    /** A port that has missed so many replies at the end of the recording is pointed out. */
    private static final int SILENT_PERIODS = 10;

    private final Survey survey;
    private final TextOutput out;

    public SurveyText(Survey survey, TextOutput out) {
        this.survey = survey;
        this.out = out;
    }

    public void print(SourceLog log, List<SurveyedPort> ports) {
        printTotals(log);
        if (survey.count(Part.POLL) > 0) {
            printFcodes();
        }
        if (!survey.devices().isEmpty()) {
            printDevices();
        }
        if (!ports.isEmpty()) {
            printPorts(ports);
        }
    }

    private void printTotals(SourceLog log) {
        out.text(Counts.of(survey.packets(), "packet"));
        if (survey.isTimed()) {
            out.text(" over " + TimeText.duration(survey.duration()) + ": "
                    + Counts.grouped(Math.round(survey.packets() * 1e9 / survey.duration())) + " a second, bus load "
                    + percent(survey.load()) + ", longest pause " + TimeText.duration(survey.longestPause()));
        } else if (survey.packets() > 0) {
            out.text(" without times, so there is no bus load and no period");
        }
        out.line(".");
        out.line(Counts.of(survey.ports().size(), "port") + periods() + ". "
                + Counts.of(survey.devices().size(), "device") + " answered.");
        count("Damaged frames", survey.count(Part.DAMAGED));
        count("Replies without a poll", survey.count(Part.UNPAIRED));
        count("Frames seen on both lines", survey.count(Part.COPY));
        count("Packets that are no MVB frame", survey.count(Part.FOREIGN));
        count("Places where the source lost frames", survey.afterLoss());
        count("Packets whose time ran backwards and was held", survey.backwardTimes());
        count("Unreadable lines or records", log.unreadableCount());
        log.counts()
                .forEach((what, number) -> count(Character.toUpperCase(what.charAt(0)) + what.substring(1), number));
        if (!survey.blindSpots().isEmpty()) {
            out.line("This input cannot show: " + String.join(", ", survey.blindSpots()) + ".");
        }
    }

    private String periods() {
        Map<Long, Integer> counts = new TreeMap<>();
        for (SurveyedPort port : survey.ports()) {
            if (port.rhythm().isPeriodic()) {
                counts.merge(Math.round(port.rhythm().nominalPeriod() / 1e6), 1, Integer::sum);
            }
        }
        return counts.isEmpty() || counts.size() > MOST_PERIODS || counts.containsKey(0L)
                ? ""
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " at " + Counts.grouped(count.getKey()) + " ms")
                        .collect(Collectors.joining(", ", ": ", ""));
    }

    private void count(String what, long number) {
        if (number > 0) {
            out.line(what + ": " + Counts.grouped(number) + ".");
        }
    }

    private void printFcodes() {
        TextTable table = new TextTable("rlrrr", "F-code", "Asks for", "Polls", "Replies", "Answered");
        for (int fcode = 0; fcode < 16; fcode++) {
            if (survey.polls(fcode) > 0) {
                table.row(
                        Integer.toString(fcode),
                        FrameText.fcodeName(fcode),
                        Counts.grouped(survey.polls(fcode)),
                        Counts.grouped(survey.replies(fcode)),
                        percent((double) survey.replies(fcode) / survey.polls(fcode)));
            }
        }
        table.print(out.newline());
    }

    private void printDevices() {
        TextTable table =
                new TextTable("lrrrll", "Device", "Message frames", "Status replies", "Changes", "Latest status", "");
        for (SurveyedDevice device : survey.devices()) {
            boolean hasStatus = device.status() != SurveyedDevice.NO_STATUS;
            table.row(
                    FrameText.hex(device.address()),
                    Counts.grouped(device.messageFrames()),
                    Counts.grouped(device.statusReplies()),
                    Counts.grouped(device.statusChanges()),
                    hasStatus ? String.format(Locale.ROOT, "0x%04x", device.status()) : "-",
                    hasStatus ? String.join(", ", FrameText.statusFlags(device.status())) : "");
        }
        table.print(out.newline());
    }

    private void printPorts(List<SurveyedPort> ports) {
        TextTable table = new TextTable(
                "lrrrrrrrl", "Port", "Decimal", "Bytes", "Period", "Jitter", "Polls", "Unanswered", "Missed", "");
        for (SurveyedPort port : ports) {
            PollPeriod rhythm = port.rhythm();
            boolean isPeriodic = rhythm.isPeriodic();
            table.row(
                    FrameText.hex(port.address()),
                    Integer.toString(port.address()),
                    Integer.toString(port.bytes()),
                    isPeriodic ? String.format(Locale.ROOT, "%.1f ms", rhythm.period() / 1e6) : "-",
                    isPeriodic ? String.format(Locale.ROOT, "%.3f ms", rhythm.jitter() / 1e6) : "-",
                    Counts.grouped(port.polls()),
                    Counts.grouped(port.unanswered()),
                    isPeriodic ? Counts.grouped(rhythm.missed()) : "-",
                    remarks(port));
        }
        table.print(out.newline());
    }

    private String remarks(SurveyedPort port) {
        List<String> remarks = new ArrayList<>();
        if (port.replies() == 0) {
            remarks.add("never answers");
        } else if (port.rhythm().isPeriodic()
                && survey.end() - port.lastReply()
                        > SILENT_PERIODS * port.rhythm().period()) {
            remarks.add("last reply at " + TimeText.moment(port.lastReply()));
        }
        if (port.otherSizePolls() > 0) {
            remarks.add(Counts.of(port.otherSizePolls(), "poll") + " for another size");
        }
        if (port.wrongSizeReplies() > 0) {
            remarks.add(Counts.of(port.wrongSizeReplies(), "answer") + " of the wrong size");
        }
        return String.join("; ", remarks);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
