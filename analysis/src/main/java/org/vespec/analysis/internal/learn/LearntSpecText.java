package org.vespec.analysis.internal.learn;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.learn.LearntLimits.Limits;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedPort;

/**
 * Writes what was learnt as a spec of tables and sentences. A rule serves all the ports of a period through {@code per},
 * so the cost of a packet does not grow with the bus.
 */
public final class LearntSpecText {
    private static final int PORTS_PER_LINE = 10;
    private static final int NAMED_FILES = 3;

    private static final String CONDITIONS = """

            Conditions{
              PortPoll = ProcessData and IsPoll;
              PortFrame = ProcessData and (IsPoll or IsReply);
              Answer = rose(IsReply);
            }
            """;

    private static final String PORT_ANSWERS = """
              // Each port answers, from its first poll on.
              require PortAnswers${period} per Port when PortFrame and Period[Port] == period:
                Answer every Silence${period};
            """;

    private static final String PORT_PACE = """
              // No port is polled much faster than its period.
              require PortPace${period} per Port when PortPoll and Period[Port] == period:
                always count(PortPoll, Early${period}) <= 1;
            """;

    /** A key exists only once it has come, so a port that is never polled needs a formula. */
    private static final String PORTS_POLLED = """

            // Every port with a period is polled soon after the first packet.
            each PortsPolled: !(*)true => all(port in Period: <>[0s, FirstPoll] (PortPoll and Port == port))
            """;

    private static final String KNOWN_SIZE = """

            // Each port keeps its size, in polls and in replies.
            require KnownSize per Port when PortFrame and Size[Port] > 0:
              always ReplyBytes == Size[Port] and (IsPoll or RightSize);
            """;

    private static final String KNOWN_PORT = """

            // Only the listed ports are polled.
            require KnownPort per Port when PortPoll: always listed(Size, Port);
            """;

    private static final String LIFE_COUNTER = """

            for port in CounterByte {
              Signals{ Life${port}{ Port: port; Value: bytes(CounterByte[port], 1); } }
              // The life counter keeps moving.
              require LifeCounter${port}: always max(Life${port}, Frozen[Period[port]]) > min(Life${port}, Frozen[Period[port]]);
            }
            """;

    private final LearntLimits lessons;
    private final StringBuilder text = new StringBuilder();

    private LearntSpecText(LearntLimits lessons) {
        this.lessons = lessons;
    }

    public static String of(LearntLimits lessons) {
        LearntSpecText spec = new LearntSpecText(lessons);
        spec.writeHead();
        spec.writeLimits();
        spec.writeTables();
        spec.writeRules();
        return spec.text.toString();
    }

    private void writeHead() {
        Survey survey = lessons.survey();
        List<String> files = survey.files();
        String names =
                files.stream().limit(NAMED_FILES).map(TextOutput::visible).collect(Collectors.joining(", "));
        line("// Learnt from " + names + (files.size() > NAMED_FILES ? " and more" : "") + ", taken as healthy: "
                + Counts.of(survey.ports().size(), "port")
                + (survey.isTimed() ? " in " + TimeText.duration(survey.duration()) : "") + ".");
        line("// It says what that recording did. Edit it to say what the bus must do.");
        if (!survey.isTimed()) {
            line("// No periods or life counters, as the recording has no times.");
        }
        if (!lessons.knowsEveryPort()) {
            line("// No rule against new ports, as the recording is too short to have shown them all.");
        }
        lessons.leftOut().forEach((why, ports) -> line("// " + why + ": " + list(ports, "\n//   ") + "."));
        line("import mvb;");
    }

    private void writeLimits() {
        if (lessons.limits().isEmpty()) {
            return;
        }
        line("\nConstants{");
        line(
                lessons.lossRate() == 0
                        ? "  // The recording lacks no reply, so none may be missing."
                        : String.format(
                                Locale.ROOT,
                                "  // The limits allow for a recorder that loses %.1f%% of the replies, as this one may.",
                                100 * lessons.lossRate()));
        for (Limits limits : lessons.limits()) {
            line("  // " + Counts.of(limits.ports(), "port") + " every " + limits.period() + " ms"
                    + (limits.tolerated() == 0
                            ? "."
                            : ", of whose replies " + limits.tolerated() + " in a row may be missing."));
            line(" " + constant("Silence", limits, limits.silence()) + constant("Early", limits, limits.early())
                    + constant("Frozen", limits, limits.frozen()));
        }
        BigDecimal longest = lessons.limits().stream()
                .map(Limits::silence)
                .max(BigDecimal::compareTo)
                .orElseThrow();
        line("  // The time in which all ports must have been polled once.");
        line("  FirstPoll = " + longest.toPlainString() + "ms;");
        line("}");
    }

    private static String constant(String name, Limits limits, BigDecimal millis) {
        return millis.signum() == 0 ? "" : " " + name + limits.period() + " = " + millis.toPlainString() + "ms;";
    }

    private void writeTables() {
        line("\nConstants{");
        table(
                "Size",
                "The ports of the bus, with their sizes in bytes. A size of 0 is not checked.",
                LearntLimits::sizeOf);
        table("Period", "Their periods in ms, which pick the limits above.", lessons::periodOf);
        table("CounterByte", "The byte, counted from 0, in which a life counter moves.", lessons::counterOf);
        if (lessons.lifeCounters() > 0) {
            line("  Frozen = { " + periodsWith(Limits::frozen, "#: Frozen#") + " }");
        }
        line("}");
    }

    /** A port for which the value is null has no row, and a table with no rows is left out. */
    private void table(String name, String comment, Function<SurveyedPort, @Nullable Integer> value) {
        List<String> rows = lessons.survey().ports().stream()
                .filter(port -> value.apply(port) != null)
                .map(port -> FrameText.hex(port.address()) + ": " + value.apply(port))
                .toList();
        if (!rows.isEmpty()) {
            line("  // " + comment);
            line("  " + name + " = {\n    " + wrap(rows, "\n    ") + "\n  }");
        }
    }

    private void writeRules() {
        text.append(CONDITIONS);
        forPeriodsWith(Limits::silence, PORT_ANSWERS);
        text.append(lessons.limits().isEmpty() ? "" : PORTS_POLLED);
        forPeriodsWith(Limits::early, PORT_PACE);
        text.append(KNOWN_SIZE);
        text.append(lessons.knowsEveryPort() ? KNOWN_PORT : "");
        text.append(lessons.lifeCounters() == 0 ? "" : LIFE_COUNTER);
    }

    private void forPeriodsWith(Function<Limits, BigDecimal> limit, String rule) {
        String periods = periodsWith(limit, "#");
        if (!periods.isEmpty()) {
            line("\nfor period in " + periods + " {\n" + rule + "}");
        }
    }

    /** The pattern for each period that has the limit, with the period in place of #. */
    private String periodsWith(Function<Limits, BigDecimal> limit, String pattern) {
        return lessons.limits().stream()
                .filter(limits -> limit.apply(limits).signum() > 0)
                .map(limits -> pattern.replace("#", Integer.toString(limits.period())))
                .collect(Collectors.joining(", "));
    }

    private static String list(List<SurveyedPort> ports, String lineBreak) {
        return wrap(ports.stream().map(port -> FrameText.hex(port.address())).toList(), lineBreak);
    }

    private static String wrap(List<String> items, String lineBreak) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            list.append(i == 0 ? "" : i % PORTS_PER_LINE == 0 ? "," + lineBreak : ", ");
            list.append(items.get(i));
        }
        return list.toString();
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
