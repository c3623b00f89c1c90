package org.vespec.simulator.internal.core;

import java.util.List;
import java.util.function.Function;

/** What was asked for cannot be simulated. The message is for the user. */
public final class RunPlanException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunPlanException(String message) {
        super(message);
    }

    /** Finds a choice by name, or throws {@code REFUSAL 'wanted'; choose from a, b}. */
    public static <T> T choose(List<T> choices, Function<T, String> name, String wanted, String refusal) {
        List<String> names = choices.stream().map(name).toList();
        if (!names.contains(wanted)) {
            throw new RunPlanException(refusal + " '" + wanted + "'; choose from " + String.join(", ", names));
        }
        return choices.get(names.indexOf(wanted));
    }
}
