package org.vespec.simulator.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.Monitor;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketSink;
import org.vespec.simulator.internal.Counterexample.Disturbance;
import org.vespec.simulator.internal.core.Fate;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.RunPlanException;
import org.vespec.simulator.internal.core.Script;
import org.vespec.simulator.internal.core.Simulation;

/**
 * Searches a scenario for runs that break a spec. A run is fixed by which frames are lost or delayed, so the search
 * keeps no states: it starts the model afresh for each choice, with a new monitor as the listener.
 */
public final class Explorer {
    private final RunPlan plan;
    private final Function<MonitorListener, ? extends Monitor> monitors;
    private final Set<String> rules;
    private final Map<String, Counterexample> shortest = new HashMap<>();
    private long runs;
    private int choices;

    /**
     * Frames are disturbed within the plan's duration; each run goes on for the scenario's aftermath, or until the
     * model is idle and no check is open.
     *
     * @param rules the names of the rules to break
     */
    public Explorer(RunPlan plan, Function<MonitorListener, ? extends Monitor> monitors, Set<String> rules) {
        this.plan = plan;
        this.monitors = monitors;
        this.rules = rules;
    }

    /**
     * Tries every choice of exactly so many disturbed frames. Call it with 0, 1, 2 and so on.
     *
     * @param progress is called after each run
     * @throws RunPlanException if the spec's Java throws, since its verdicts are then in doubt
     */
    public void search(int disturbed, Runnable progress) throws IOException {
        extend(new ArrayList<>(), disturbed, progress);
    }

    /** The shortest run so far that breaks this rule. */
    public @Nullable Counterexample shortest(String rule) {
        return shortest.get(rule);
    }

    public boolean hasBrokenAll() {
        return shortest.size() == rules.size();
    }

    /** How many different runs were judged. */
    public long runs() {
        return runs;
    }

    /** How many frames of the undisturbed run can be disturbed. */
    public int choices() {
        return choices;
    }

    /** When each run ends. Every packet is earlier. */
    public long end() {
        return plan.duration() + plan.scenario().aftermath();
    }

    /** Gives the sink the packets of a counterexample, up to the latest when its rule breaks. */
    public void write(Counterexample run, PacketSink sink) throws IOException {
        Simulation simulation = plan.prepare(new Choices(run.disturbances()));
        simulation.runUntil(end(), (time, bytes, offset, length) -> {
            sink.write(time, bytes, offset, length);
            if (simulation.packets() == run.packets()) {
                simulation.stop();
            }
        });
    }

    private void extend(List<Disturbance> chosen, int more, Runnable progress) throws IOException {
        Choices script = new Choices(chosen);
        Simulation simulation = plan.prepare(script);
        if (more == 0) {
            Monitor monitor = monitors.apply(new Judge(script));
            simulation.whenIdle(() -> {
                if (monitor.rules().stream().allMatch(rule -> rule.pending() == 0)) {
                    simulation.stop();
                }
            });
            simulation.runUntil(end(), monitor::accept);
            // A model that has fallen silent sends no packet that would let a deadline pass.
            monitor.advanceTo(end());
            choices = chosen.isEmpty() ? script.seen : choices;
            runs++;
            progress.run();
            return;
        }
        // Which frames follow depends on what has been disturbed so far.
        simulation.runUntil(plan.duration(), (time, bytes, offset, length) -> {});
        int first = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1).choice() + 1;
        for (int choice = first; choice < script.seen; choice++) {
            for (Fate fate : plan.scenario().mishaps()) {
                chosen.add(new Disturbance(choice, fate, 0, ""));
                extend(chosen, more - 1, progress);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    /** Disturbs the chosen frames, and notes which they turned out to be. */
    private final class Choices implements Script {
        private final List<Disturbance> chosen;
        private final List<Disturbance> done = new ArrayList<>();
        private int seen;

        Choices(List<Disturbance> chosen) {
            this.chosen = chosen;
        }

        @Override
        public Fate fate(long time, Supplier<String> frame) {
            if (time >= plan.duration()) {
                return Fate.DELIVERED;
            }
            int choice = seen++;
            if (done.size() == chosen.size() || chosen.get(done.size()).choice() != choice) {
                return Fate.DELIVERED;
            }
            Fate fate = chosen.get(done.size()).fate();
            done.add(new Disturbance(choice, fate, time, frame.get()));
            return fate;
        }
    }

    private final class Judge implements MonitorListener {
        private final Choices script;

        Judge(Choices script) {
            this.script = script;
        }

        @Override
        public void onVerdict(Verdict verdict) {
            String rule = verdict.rule().name();
            if (verdict.isViolation() && rules.contains(rule)) {
                Counterexample found =
                        new Counterexample(rule, List.copyOf(script.done), verdict.packet(), verdict.time());
                shortest.merge(rule, found, (known, next) -> next.isShorterThan(known) ? next : known);
            }
        }

        /** What handlers print in thousands of runs would drown the result. */
        @Override
        public void onMessage(@Nullable Rule rule, long packet, String text) {}

        @Override
        public void onException(String place, long packet, Throwable exception) {
            throw new RunPlanException(place + ": " + exception + " at packet " + packet + " of a simulated run");
        }
    }
}
