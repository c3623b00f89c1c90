package org.vespec.simulator.internal.core;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketSink;

/** All that decides a run. Its methods throw {@link RunPlanException} for a choice that the scenario does not have. */
public final class RunPlan {
    /** A leap year: far beyond any use, and far from an overflow of nanoseconds. */
    private static final long LONGEST = 366 * 24 * 60 * Nanos.MINUTE;

    final Scenario scenario;
    final Map<ScenarioSetting, Double> settings = new HashMap<>();

    @Nullable
    Fault fault;

    @Nullable
    Long faultTime;

    long seed = 1;
    long duration;

    RunPlan(Scenario scenario) {
        this.scenario = scenario;
        this.duration = scenario.duration();
    }

    public RunPlan fault(String name) {
        fault = RunPlanException.choose(scenario.faults(), Fault::name, name, scenario.name() + " has no fault");
        return this;
    }

    /** When the fault sets in. Otherwise the seed picks a time in the second fifth of the run. */
    public RunPlan faultAt(long time) {
        faultTime = time;
        return this;
    }

    public RunPlan seed(long seed) {
        this.seed = seed;
        return this;
    }

    public RunPlan duration(long duration) {
        if (duration <= 0 || duration > LONGEST) {
            throw new RunPlanException("the duration must be above 0 and at most a year");
        }
        this.duration = duration;
        return this;
    }

    public RunPlan with(String name, String value) {
        ScenarioSetting setting = RunPlanException.choose(
                scenario.settings(), ScenarioSetting::name, name, scenario.name() + " has no setting");
        settings.put(setting, setting.parse(value));
        return this;
    }

    public Scenario scenario() {
        return scenario;
    }

    public long duration() {
        return duration;
    }

    /** Builds the model, so that settings which do not fit together are refused before anything is written. */
    public Simulation prepare() {
        return prepare(null);
    }

    /** As {@link #prepare()}, but a script, if there is one, decides the fate of each frame in place of chance. */
    public Simulation prepare(@Nullable Script script) {
        Simulation simulation = new Simulation(this, script);
        scenario.model().accept(simulation);
        return simulation;
    }

    /** A run with nothing on its agenda, for a caller that needs only its settings and its dice. */
    public Simulation prepareEmpty() {
        return new Simulation(this, null);
    }

    /** Runs for the whole duration. */
    public Simulation run(PacketSink listener) throws IOException {
        Simulation simulation = prepare();
        simulation.runUntil(duration, listener);
        return simulation;
    }
}
