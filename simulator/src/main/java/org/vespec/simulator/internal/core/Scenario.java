package org.vespec.simulator.internal.core;

import java.util.List;
import java.util.function.Consumer;

/**
 * A protocol model and what a user can vary.
 *
 * @param mvb whether its packets are MVB frames
 * @param duration of a run, unless the user gives one; long enough for each fault to show
 * @param searchWindow the time in which a search disturbs frames, unless the user gives one
 * @param aftermath how long a search goes on after that, so that time-outs can pass
 * @param mishaps what a search may do to a frame
 * @param model creates the state machines, and puts their first steps on the agenda
 */
public record Scenario(
        String name,
        String summary,
        boolean mvb,
        long duration,
        long searchWindow,
        long aftermath,
        List<Fate> mishaps,
        List<Fault> faults,
        List<ScenarioSetting> settings,
        Consumer<Simulation> model) {

    /** A run with no fault, at default settings. */
    public RunPlan plan() {
        return new RunPlan(this);
    }
}
