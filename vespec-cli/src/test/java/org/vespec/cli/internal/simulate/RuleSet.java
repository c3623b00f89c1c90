package org.vespec.cli.internal.simulate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vespec.cli.internal.Call;
import org.vespec.gen.internal.Compilation;
import org.vespec.gen.internal.CompileOptions;
import org.vespec.gen.internal.SpecCompiler;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.simulator.internal.Scenarios;
import org.vespec.simulator.internal.core.RunPlan;

/** A shipped spec, compiled once, and the scenario that it is for. */
enum RuleSet {
    LINK("mvb-link", "bus"),
    MASTERSHIP("mvb-mastership", "mastership"),
    MESSAGES("mvb-messages", "messages"),
    HANDOVER("rbc-handover", "handover"),
    SAFE_CONNECTION("safe-connection", "safe-connection"),
    SAFE_DATA("sdt", "safe-data", Map.of("SecondSmi", "1001"));

    record Packet(long time, byte[] bytes) {}

    record Violation(String rule, long time, String key) {}

    final Path file;
    final String scenario;
    final Map<String, String> constants;
    private MonitorClass monitors;

    RuleSet(String name, String scenario) {
        this(name, scenario, Map.of());
    }

    RuleSet(String name, String scenario, Map<String, String> constants) {
        this.constants = constants;
        this.file = Call.ROOT.resolve("specs/" + name + ".vespec");
        this.scenario = scenario;
    }

    RunPlan plan() {
        return Scenarios.named(scenario).plan();
    }

    static List<Packet> record(RunPlan plan) throws IOException {
        List<Packet> packets = new ArrayList<>();
        plan.run((time, bytes, offset, length) ->
                packets.add(new Packet(time, Arrays.copyOfRange(bytes, offset, offset + length))));
        return packets;
    }

    List<Violation> check(RunPlan plan) throws IOException {
        List<Violation> found = new ArrayList<>();
        Engine monitor = monitor(found::add);
        plan.run(monitor::accept);
        monitor.advanceTo(plan.duration());
        return found;
    }

    List<Violation> check(List<Packet> packets) {
        List<Violation> found = new ArrayList<>();
        Engine monitor = monitor(found::add);
        packets.forEach(packet -> monitor.accept(packet.time, packet.bytes));
        return found;
    }

    Engine monitor(Consumer<Violation> found) {
        return monitors().newMonitor(new MonitorListener() {
            @Override
            public void onVerdict(Verdict verdict) {
                found.accept(new Violation(verdict.rule().name(), verdict.time(), verdict.key()));
            }

            @Override
            public void onMessage(Rule rule, long packet, String text) {}

            @Override
            public void onException(String place, long packet, Throwable exception) {
                throw new AssertionError(place, exception);
            }
        });
    }

    private synchronized MonitorClass monitors() {
        if (monitors == null) {
            try {
                Compilation compilation = SpecCompiler.compile(file, new CompileOptions("", constants, false));
                if (!compilation.diagnostics().isEmpty()) {
                    throw new AssertionError(compilation.diagnostics());
                }
                monitors = new MonitorClass(
                        compilation.monitor().className(), compilation.monitor().classes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        }
        return monitors;
    }
}
