package org.vespec.analysis.internal.host;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vespec.adapters.internal.io.LossWindows;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.run.BlindSpots;
import org.vespec.analysis.internal.run.RuleJudge;
import org.vespec.analysis.internal.run.VerdictNotes;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.gen.internal.CompiledMonitor;
import org.vespec.gen.internal.c.CMonitor;
import org.vespec.gen.internal.c.CResources;
import org.vespec.gen.internal.c.CText;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.Inconclusive;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.RuleDetails;

/**
 * Writes {@code main.c}. All that it says of a rule is taken from the Java monitor of the same plan, and from the classes
 * that judge a replay.
 */
public final class HostProgram {
    private static final List<String> BLIND_SPOTS = List.of(Mvb.REPLY_DELAYS, Mvb.DAMAGED_FRAMES, Mvb.UNANSWERED_POLLS);

    /** In the order of the results in the monitor's header. */
    private static final List<Inconclusive> CAUSES = List.of(
            Inconclusive.EMPTY_WINDOW,
            Inconclusive.UNKNOWN_VALUE,
            Inconclusive.PENDING,
            Inconclusive.PREMISE_NEVER_HELD,
            Inconclusive.NO_PACKET);

    private final CMonitor monitor;
    private final Engine twin;
    private final CText out = new CText();

    private HostProgram(CMonitor monitor, Engine twin) {
        this.monitor = monitor;
        this.twin = twin;
    }

    /** The twin is the monitor in Java. */
    public static String of(CMonitor monitor, CompiledMonitor twin) {
        try {
            return new HostProgram(
                            monitor, new MonitorClass(twin.className(), twin.classes()).newMonitor(verdict -> {}))
                    .text(twin.heading());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the monitor cannot be loaded: " + e, e);
        }
    }

    private String text(List<String> heading) {
        out.remark(
                String.join("\n", heading)
                        + "\n\nReads a packet log on standard input, and prints the JSON lines of 'vespec replay'. It is not for the"
                        + " card: it has a copy of the monitor with generous tables, or with -DCARD_CAPACITIES the card's own.");
        includeMonitor();
        String start = out + "\n\n" + resource("types.c") + "\n";
        CText tables = new CText();
        defineWords(tables);
        defineRules(tables);
        defineUsage(tables);
        return start + tables + "\n\n" + resource("output.c") + "\n" + resource("input.c");
    }

    private String resource(String name) {
        return CResources.read(HostProgram.class, name, monitor.prefix());
    }

    private void includeMonitor() {
        String macros = monitor.prefix().toUpperCase(Locale.ROOT);
        out.line("#ifndef CARD_CAPACITIES").line("#define " + macros + "_OTHER_CAPACITIES");
        monitor.capacities().forEach(capacity -> out.line("#define " + capacity.macro() + " " + capacity.generous()));
        out.line("#include <stdint.h>")
                .line("typedef uint32_t " + monitor.prefix() + "_index;")
                .line("#endif");
        out.line("#define " + macros + "_API static inline").line("#include \"" + monitor.prefix() + ".c\"");
    }

    private void defineWords(CText tables) {
        tables.line("#define HOST_IS_MVB " + "mvb".equals(twin.bus()))
                .line("#define HOST_LOSS_REACH INT64_C(" + LossWindows.REACH + ")")
                .line("#define HOST_UNTIMED_LOSS_REACH " + VerdictNotes.UNTIMED_REACH)
                .line("#define HOST_NEAR_LOSS " + json(VerdictNotes.NEAR_LOSS))
                .line("#define HOST_ALL_DROPPED " + json(RuleJudge.ALL_DROPPED));
        table(
                tables,
                "char *const host_blind_spots",
                BLIND_SPOTS.stream().map(CText::literal).toList(),
                "");
        table(
                tables,
                "char *const host_whys",
                CAUSES.stream().map(cause -> json(RuleJudge.words(cause))).toList(),
                "");
    }

    private void defineRules(CText tables) {
        List<String> rules = new ArrayList<>();
        List<String> signalsOfRules = new ArrayList<>();
        int firstSignal = 0;
        for (RuleDetails rule : twin.ruleDetails()) {
            RuleHeading heading = RuleHeading.of(rule);
            String identity = (rule.id().isEmpty() ? "" : ",\"id\":" + quoted(rule.id())) + ",\"severity\":"
                    + quoted(heading.severity());
            int needsShown = IntStream.range(0, BLIND_SPOTS.size())
                    .filter(spot -> BlindSpots.needs(rule, BLIND_SPOTS.get(spot)))
                    .map(spot -> 1 << spot)
                    .sum();
            boolean hasFinest = rule.finestBound() != Long.MAX_VALUE;
            rules.add(row(
                    json(rule.name()),
                    CText.literal(identity),
                    CText.literal(rule.place()),
                    rule.isEach(),
                    rule.hasTimeBounds(),
                    heading.isWhenSentence(),
                    "INT64_C(" + rule.finestBound() + ")",
                    hasFinest ? json(RuleJudge.whySetAside(rule)) : "\"\"",
                    json(RuleJudge.whyNotTriggered(rule)),
                    needsShown,
                    firstSignal,
                    rule.signals().size()));
            firstSignal += rule.signals().size();
            if (!rule.signals().isEmpty()) {
                signalsOfRules.add(rule.signals().stream().map(String::valueOf).collect(Collectors.joining(", ")));
            }
        }
        table(tables, "host_rule host_rules", rules, "{0}");
        table(tables, "int host_rule_signals", signalsOfRules, "0");
        List<String> signals = twin.signals().stream()
                .map(signal -> row(
                        CText.literal(quoted(signal.name()).replace("\"", "")),
                        CText.literal(FrameText.hex(signal.port()))))
                .toList();
        table(tables, "host_signal host_signals", signals, "{\"\", \"\"}");
    }

    private void defineUsage(CText tables) {
        tables.line("").remark("What the input has needed, as values for --capacity.");
        tables.open("static void host_put_capacities(const " + monitor.prefix() + "_monitor *m)")
                .line("(void) m;");
        for (CMonitor.Capacity capacity : monitor.capacities()) {
            if (!capacity.used().isEmpty() && !capacity.follows()) {
                tables.call(
                        "fprintf",
                        "stderr",
                        "\"%s=%ld (the card has %ld)\\n\"",
                        CText.literal(capacity.setting()),
                        "(long) " + capacity.used(),
                        capacity.size() + "L");
            }
        }
        tables.close();
    }

    /** C has no empty array. */
    private static void table(CText tables, String declaration, List<String> rows, String ifEmpty) {
        tables.line("").open("static const " + declaration + "[] =");
        (rows.isEmpty() ? List.of(ifEmpty) : rows).forEach(row -> tables.line(row + ","));
        tables.close(";");
    }

    private static String row(Object... fields) {
        return Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
    }

    private static String json(String text) {
        return CText.literal(quoted(text));
    }

    private static String quoted(String text) {
        return new String(Json.quoted(text), StandardCharsets.UTF_8);
    }
}
