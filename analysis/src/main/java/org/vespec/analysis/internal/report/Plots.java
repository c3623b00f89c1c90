package org.vespec.analysis.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.RuleDetails;

/** The charts of the whole run: violations, and signals. */
final class Plots {
    private static final int MOST_LANES = 8;
    private static final int MOST_SIGNALS = 24;

    private final Markup page;
    private final Charts charts;
    private final ChartData data;

    Plots(Markup page, Charts charts, ChartData data) {
        this.page = page;
        this.charts = charts;
        this.data = data;
    }

    void write(Engine engine, List<RuleDetails> violated) {
        if (!violated.isEmpty()) {
            writeViolations(violated);
        }
        Map<Integer, List<RuleDetails>> violatedBySignal = new LinkedHashMap<>();
        for (RuleDetails rule : violated) {
            for (int signal : rule.signals()) {
                List<RuleDetails> readers = violatedBySignal.getOrDefault(signal, new ArrayList<>());
                readers.add(rule);
                violatedBySignal.put(signal, readers);
            }
        }
        int signals = engine.signals().size();
        for (int signal = 0; signal < signals; signal++) {
            violatedBySignal.putIfAbsent(signal, List.of());
        }
        writeSignals(violatedBySignal);
    }

    private void writeViolations(List<RuleDetails> violated) {
        page.raw("<section id=\"timeline\"><h2>Violations over time</h2>\n");
        int own = violated.size() <= MOST_LANES ? violated.size() : MOST_LANES - 1;
        for (RuleDetails rule : violated.subList(0, own)) {
            data.violations(rule.name(), List.of(rule));
        }
        if (own < violated.size()) {
            data.violations(Counts.of(violated.size() - own, "other rule"), violated.subList(own, violated.size()));
        }
        page.raw("</section>\n");
    }

    private void writeSignals(Map<Integer, List<RuleDetails>> violatedBySignal) {
        int plottable = 0;
        for (Map.Entry<Integer, List<RuleDetails>> signal : violatedBySignal.entrySet()) {
            SignalExcerpt samples = charts.whole(signal.getKey());
            if (samples == null || ++plottable > MOST_SIGNALS) {
                continue;
            }
            if (plottable == 1) {
                page.raw("<section id=\"signals\"><h2>Signals</h2>\n");
                page.element("p", "quiet", "Red marks the violations of rules that read the signal.");
            }
            data.signal(samples, signal.getValue());
        }
        if (plottable > MOST_SIGNALS) {
            page.element("p", "quiet", "Not plotted: " + Counts.of(plottable - MOST_SIGNALS, "more signal") + ".");
        }
        page.raw(plottable > 0 ? "</section>\n" : "");
    }
}
