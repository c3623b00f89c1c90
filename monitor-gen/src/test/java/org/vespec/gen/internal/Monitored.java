package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.VerdictDetails;

/** A running monitor, and all that it has said as short lines. */
final class Monitored implements MonitorListener {
    static final long MS = 1_000_000;

    /** {@code NAME[KEY] violated at PACKET from ORIGIN}. */
    final List<String> verdicts = new ArrayList<>();

    final List<String> explanations = new ArrayList<>();
    final List<String> originValues = new ArrayList<>();
    final List<String> messages = new ArrayList<>();
    final List<String> exceptions = new ArrayList<>();
    final Engine engine;

    Monitored(MonitorClass type) {
        engine = type.newMonitor(this);
    }

    static Monitored spec(String text) {
        return new Monitored(load(text));
    }

    static Compilation compile(String text) {
        try {
            return SpecCompiler.compile("test.vespec", text, CompileOptions.DEFAULT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static CompiledMonitor compiled(String text) {
        Compilation compilation = compile(text);
        assertThat(compilation.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::render))
                .isEmpty();
        return compilation.monitor();
    }

    static MonitorClass load(String text) {
        CompiledMonitor monitor = compiled(text);
        try {
            return new MonitorClass(monitor.className(), monitor.classes());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** Each packet is {@code HEX}, or {@code MILLISECONDS HEX}. */
    Monitored feed(String... packets) {
        for (String packet : packets) {
            String[] columns = packet.split(" ");
            byte[] bytes = HexFormat.of().parseHex(columns[columns.length - 1]);
            if (columns.length == 1) {
                engine.accept(bytes);
            } else {
                engine.accept(Long.parseLong(columns[0]) * MS, bytes);
            }
        }
        return this;
    }

    RuleDetails rule(int index) {
        return engine.ruleDetails().get(index);
    }

    static String line(String rule, String key, boolean isViolation, long packet, long origin) {
        return rule
                + (key == null ? "" : "[" + key + "]")
                + (isViolation ? " violated at " : " validated at ")
                + packet
                + (origin == 0 ? "" : " from " + origin);
    }

    @Override
    public void onVerdict(Verdict verdict) {
        verdicts.add(
                line(verdict.rule().name(), verdict.key(), verdict.isViolation(), verdict.packet(), verdict.origin()));
        originValues.add(((VerdictDetails) verdict).originValues().toString());
        explanations.add(verdict.failedPart() + " | " + verdict.reason() + " | " + verdict.values());
    }

    @Override
    public void onMessage(Rule rule, long packet, String text) {
        messages.add(text);
    }

    @Override
    public void onException(String place, long packet, Throwable exception) {
        exceptions.add(place + " " + exception.getClass().getSimpleName() + " at " + packet);
    }
}
