package org.vespec.gen.internal;

import java.util.Map;
import java.util.function.Supplier;

/**
 * A generated monitor. Its class has one public constructor, which takes a {@code MonitorListener}.
 *
 * @param className with its package
 * @param classes bytecode by binary name, for the class and any that the spec's Java nests in it
 * @param drawings Graphviz text by rule name, for the rules that are automata
 */
public record CompiledMonitor(
        String className, String source, Map<String, byte[]> classes, Supplier<Map<String, String>> drawings) {}
