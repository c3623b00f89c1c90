package org.vespec.benchmarks.rules;

import java.io.IOException;
import org.vespec.gen.internal.Compilation;
import org.vespec.gen.internal.CompileOptions;
import org.vespec.gen.internal.CompiledMonitor;
import org.vespec.gen.internal.SpecCompiler;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.RuleDetails;

/** A monitor of one rule, and packets of one size that it is fed again and again, a millisecond apart. */
final class Feed {
    /** Too many for the processor to learn their branches by heart. */
    static final int PACKETS = 1 << 20;

    private static final long MILLISECOND = 1_000_000;

    private final Engine monitor;
    private final byte[] packets;
    private long time;

    Feed(String spec, byte[] packets) throws IOException, ReflectiveOperationException {
        Compilation compilation = SpecCompiler.compile("benchmark.vespec", spec, CompileOptions.DEFAULT);
        CompiledMonitor compiled = compilation.monitor();
        if (compiled == null) {
            throw new IllegalArgumentException(compilation.diagnostics().get(0).render());
        }
        this.monitor = new MonitorClass(compiled.className(), compiled.classes()).newMonitor(verdict -> {});
        this.packets = packets;
    }

    long run() {
        int size = packets.length / PACKETS;
        for (int offset = 0; offset < packets.length; offset += size) {
            time += MILLISECOND;
            monitor.accept(time, packets, offset, size);
        }
        return monitor.packets();
    }

    /** A figure counts only if the rule was put to the test, and held as the packets were made to. */
    void requireHeld() {
        RuleDetails rule = monitor.ruleDetails().get(0);
        if (!rule.wasTriggered() || rule.violations() > 0) {
            throw new IllegalStateException(rule.formula() + " has " + rule.violations() + " violations");
        }
    }
}
