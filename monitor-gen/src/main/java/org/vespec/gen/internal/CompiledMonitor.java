package org.vespec.gen.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.vespec.gen.internal.plan.Plan;

/**
 * A generated monitor. Its class has one public constructor, which takes a {@code MonitorListener}.
 *
 * @param className with its package
 * @param classes bytecode by binary name, for the class and any that the spec's Java nests in it
 * @param drawings Graphviz text by rule name, for the rules that are automata
 * @param plan what it was printed from, for another back end
 * @param heading the lines that say what it was made from
 */
public record CompiledMonitor(
        String className,
        String source,
        Map<String, byte[]> classes,
        Supplier<Map<String, String>> drawings,
        Plan plan,
        List<String> heading) {}
