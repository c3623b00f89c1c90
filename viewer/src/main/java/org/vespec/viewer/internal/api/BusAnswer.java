package org.vespec.viewer.internal.api;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.TelegramTracker.Part;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.PollPeriod;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedDevice;
import org.vespec.analysis.internal.traffic.SurveyedPort;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.WatchedRun;

/**
 * The ports and devices that match the search, and what the recorder lost.
 *
 * @param facts a name and a text each
 */
record BusAnswer(
        List<List<String>> facts,
        List<PortRow> ports,
        long matchingPorts,
        List<DeviceRow> devices,
        long matchingDevices) {
    private static final HexFormat BYTES = HexFormat.ofDelimiter(" ");

    record PortRow(
            String address,
            long bytes,
            String period,
            long polls,
            long unanswered,
            @Nullable Double lastAnswer,
            String age,
            String data) {}

    record DeviceRow(String address, String status, String flags, String period, String age, long messages) {}

    static BusAnswer of(WatchedRun run, Query query) {
        SearchWords search = SearchWords.of(query);
        Survey survey = run.bus().survey();
        List<SurveyedPort> ports = run.peek(survey::ports).stream()
                .filter(port -> search.match(SearchWords.spellings(port.address())))
                .toList();
        List<SurveyedDevice> devices = run.peek(survey::devices).stream()
                .filter(device -> search.match(SearchWords.spellings(device.address())))
                .toList();
        return new BusAnswer(
                run.peek(() -> facts(run, survey)),
                ports.stream()
                        .limit(SearchWords.MOST_ROWS)
                        .map(port -> run.peek(() -> row(run, port)))
                        .toList(),
                ports.size(),
                devices.stream()
                        .limit(SearchWords.MOST_ROWS)
                        .map(device -> run.peek(() -> row(run, device)))
                        .toList(),
                devices.size());
    }

    private static List<List<String>> facts(WatchedRun run, Survey survey) {
        List<List<String>> facts = new ArrayList<>();
        String extent = Counts.of(run.state().engine().packets(), "packet")
                + (run.axis().isTimed() ? " over " + TimeText.duration(run.end() - run.start()) : " without times");
        facts.add(List.of("Traffic", extent + (run.state().isMvb() ? "" : "; they are no MVB frames")));
        long losses =
                run.state().isMvb() ? survey.afterLoss() : run.bus().losses().samples();
        facts.add(List.of("Lost", losses == 0 ? "no loss is known" : "frames at " + Counts.of(losses, "place")));
        if (run.state().isMvb()) {
            facts.add(List.of("Damaged", Counts.of(survey.count(Part.DAMAGED), "frame")));
        }
        run.state()
                .log()
                .counts()
                .forEach((what, count) -> facts.add(List.of("Counted", Counts.grouped(count) + " " + what)));
        if (!survey.blindSpots().isEmpty()) {
            facts.add(List.of("Cannot show", String.join(", ", survey.blindSpots())));
        }
        return facts;
    }

    private static PortRow row(WatchedRun run, SurveyedPort port) {
        boolean hasAnswered = port.replies() > 0;
        return new PortRow(
                FrameText.hex(port.address()),
                port.bytes(),
                text(port.rhythm()),
                port.polls(),
                port.unanswered(),
                hasAnswered ? run.axis().seconds(port.lastReply()) : null,
                age(run, port.lastReply()),
                BYTES.formatHex(run.bus().latestData(port.address())));
    }

    private static DeviceRow row(WatchedRun run, SurveyedDevice device) {
        boolean hasStatus = device.status() != SurveyedDevice.NO_STATUS;
        return new DeviceRow(
                FrameText.hex(device.address()),
                hasStatus ? String.format(Locale.ROOT, "%04x", device.status()) : "",
                hasStatus ? String.join(", ", FrameText.statusFlags(device.status())) : "",
                text(device.rhythm()),
                age(run, device.lastReply()),
                device.messageFrames());
    }

    private static String text(PollPeriod rhythm) {
        PollPeriod known = rhythm.soFar();
        return known.isPeriodic() ? TimeText.duration(Math.round(known.nominalPeriod())) : "";
    }

    private static String age(WatchedRun run, long time) {
        return run.axis().isTimed() ? TimeText.duration(run.end() - time) : "";
    }
}
