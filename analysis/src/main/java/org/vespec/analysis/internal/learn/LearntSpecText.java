package org.vespec.analysis.internal.learn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vespec.analysis.internal.learn.LearntLimits.Limits;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedPort;

/**
 * Writes lessons as a spec. Each port stands once, in a table, and each rule serves all ports through {@code per}, so
 * that neither the length of the rules nor the cost of a packet grows with the bus.
 */
public final class LearntSpecText {
    private static final int PORTS_PER_LINE = 12;
    private static final int NAMED_FILES = 3;

    private static final String TABLE_START = """

            Vars{ Shared{
              Loaded{ Type: Boolean; When: !Loaded; Update{
                // The ports of the bus. A row gives a period in ms, a size in bytes, the byte in which a life counter
                // moves (counted from 0), and then its ports. A period or size of 0, or a counter of -1, is not checked.
                int[][] table = {
            """;

    private static final String TABLE_END = """
                };

                // From here to the rules there is nothing to edit.
                for (int[] row : table) {
                  for (int i = 3; i < row.length; i++) {
                    Listed[row[i]] = true; Periods[row[i]] = row[0]; Sizes[row[i]] = row[1]; Counters[row[i]] = row[2];
                  }
                }
                Loaded = true;
              } }
              Listed{ Type: Boolean[]; Initiate: new boolean[4096]; }
              Periods{ Type: Integer[]; Initiate: new int[4096]; }
              Sizes{ Type: Integer[]; Initiate: new int[4096]; }
              Counters{ Type: Integer[]; Initiate: new int[4096]; }
              Known{ Type: Boolean; Value: Listed[Address]; }
              Size{ Type: Integer; Value: Sizes[Address]; }
            """;

    private static final String ROLL_CALL = """
              // A roll call: each of the first master frames starts the clock of one port, in case it never shows up.
              Called{ Type: Integer; Initiate: -1; When: IsMaster && Called < 4096;
                Update{ do { Called++; } while (Called < 4096 && Periods[Called] == 0); } }
              RollCall{ Type: Boolean; Value: IsMaster && Called < 4096; }
              Port{ Type: Integer; Value: RollCall ? Called : Address; }
              PortPeriod{ Type: Integer; Value: Periods[Port]; }
              Period{ Type: Integer; Value: Periods[Address]; }
            """;

    private static final String COUNTER = """
              HasCounter{ Type: Boolean; Value: IsPortData && Known && Counters[Address] >= 0 && DataBytes == Size; }
              Counter{ Type: Integer; When: HasCounter; Value: data[1 + Counters[Address]] & 0xff; }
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
        spec.writeTable();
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
            line(" " + constant("Silence", limits, limits.silence())
                    + constant("Early", limits, limits.early())
                    + constant("Frozen", limits, limits.frozen()));
        }
        line("}");
    }

    private static String constant(String name, Limits limits, BigDecimal millis) {
        return millis.signum() == 0 ? "" : " " + name + limits.period() + " = " + millis.toPlainString() + "ms;";
    }

    private void writeTable() {
        text.append(TABLE_START);
        lessons.table()
                .forEach((row, ports) -> line(String.format(
                        Locale.ROOT,
                        "      {%4d, %2d, %2d,   %s},",
                        row.period(),
                        row.bytes(),
                        row.counter(),
                        list(ports, "\n" + " ".repeat(23)))));
        text.append(TABLE_END);
        text.append(lessons.limits().isEmpty() ? "" : ROLL_CALL);
        text.append(lessons.lifeCounters() == 0 ? "" : COUNTER);
        line("} }");
    }

    private void writeRules() {
        List<String> rules = new ArrayList<>();
        rules.add(byPeriod(
                "Each port answers, from the start and for good.",
                "PortAnswers per Port when RollCall \\/ IsReply /\\ ProcessData",
                Limits::silence,
                "PortPeriod == # => o[0s, Silence#] true"));
        rules.add(byPeriod(
                "No port is polled faster than its period.",
                "PortPace per Address when IsPoll /\\ ProcessData",
                Limits::early,
                "Period == # => !(*)[0s, Early#] true"));
        rules.add("""
                  // Each port keeps its size, in polls and in replies.
                  each KnownSize per Address when ProcessData /\\ (IsPoll \\/ IsReply) /\\ Size > 0:
                    (IsPoll => ReplyBytes == Size) /\\ (IsReply => DataBytes == Size)
                """);
        rules.add(byPeriod(
                "Each life counter keeps moving.",
                "LifeCounter per Address when HasCounter",
                Limits::frozen,
                "Period == # => !(!changed(Counter) S[Frozen#, inf] true)"));
        if (lessons.knowsEveryPort()) {
            rules.add("""
                      // Only the listed ports are polled. A new one is reported once.
                      each KnownPort per Address when IsPoll /\\ ProcessData: Known \\/ (*)true
                    """);
        }
        rules.removeIf(String::isEmpty);
        text.append("\nProperties{\n").append(String.join("\n", rules)).append("}\n");
    }

    /** A rule with a part for each period that has the limit, which takes the place of # in the pattern. */
    private String byPeriod(String description, String heading, Function<Limits, BigDecimal> limit, String pattern) {
        String parts = lessons.limits().stream()
                .filter(limits -> limit.apply(limits).signum() > 0)
                .map(limits -> "(" + pattern.replace("#", Integer.toString(limits.period())) + ")")
                .collect(Collectors.joining(" /\\\n    "));
        return parts.isEmpty() ? "" : "  // " + description + "\n  each " + heading + ":\n    " + parts + "\n";
    }

    private static String list(List<SurveyedPort> ports, String lineBreak) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < ports.size(); i++) {
            list.append(i == 0 ? "" : i % PORTS_PER_LINE == 0 ? "," + lineBreak : ", ");
            list.append(FrameText.hex(ports.get(i).address()));
        }
        return list.toString();
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
