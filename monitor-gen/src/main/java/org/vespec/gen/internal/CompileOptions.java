package org.vespec.gen.internal;

import java.util.Map;

/**
 * Choices that change the generated class.
 *
 * @param packageName empty for the unnamed package
 * @param constants overrides, as {@code --set NAME=VALUE} gives them
 * @param everySignal decode also the signals that no rule reads, for a listing
 */
public record CompileOptions(String packageName, Map<String, String> constants, boolean everySignal) {
    public static final CompileOptions DEFAULT = new CompileOptions("", Map.of(), false);
}
