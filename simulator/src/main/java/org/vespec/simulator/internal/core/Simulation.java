package org.vespec.simulator.internal.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.PriorityQueue;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketSink;

/** One run: the clock, the agenda, the dice and the listener on the wire. */
public final class Simulation {
    /** The first time that the fault changed the run, and how. */
    public record Strike(long time, String effect) {}

    /** Events of one time run in the order in which they were planned. */
    private record Event(long time, long order, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time != other.time ? Long.compare(time, other.time) : Long.compare(order, other.order);
        }
    }

    private final RunPlan plan;
    private final @Nullable Script script;
    private final PriorityQueue<Event> agenda = new PriorityQueue<>();

    /** The one generator whose algorithm every Java release must keep. */
    private final Random random;

    private final long faultTime;
    private PacketSink listener = (time, bytes, offset, length) -> {};
    private @Nullable Strike strike;
    private long now;
    private long planned;
    private long packets;
    private boolean stopped;
    private Runnable onIdle = () -> {};

    Simulation(RunPlan plan, @Nullable Script script) {
        this.plan = plan;
        this.script = script;
        // Neighbouring seeds would start with nearly the same numbers.
        random = new Random(Long.rotateLeft(plan.seed * 0x9E3779B97F4A7C15L, 24));
        // Drawn also when it is not needed, so that a run with a fault equals the healthy one until the fault.
        long drawn = between(plan.duration / 5, plan.duration / 5 * 2);
        faultTime = plan.faultTime != null ? plan.faultTime : script == null ? drawn : 0;
    }

    /** Runs the events before {@code end}, and gives the listener each packet on the wire. */
    public void runUntil(long end, PacketSink listener) throws IOException {
        this.listener = listener;
        try {
            while (!stopped && !agenda.isEmpty() && agenda.element().time < end) {
                Event event = agenda.remove();
                now = event.time;
                event.action.run();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Ends the run: the listener gets no further packet. */
    public void stop() {
        stopped = true;
    }

    /** Whether a search has passed the time in which it disturbs frames, so that the model need start nothing new. */
    public boolean isWindingDown() {
        return script != null && now >= plan.duration;
    }

    /** A model that is winding down says that only idle traffic is left. */
    public void idle() {
        onIdle.run();
    }

    public void whenIdle(Runnable action) {
        onIdle = action;
    }

    public long now() {
        return now;
    }

    public long packets() {
        return packets;
    }

    public void at(long time, Runnable action) {
        if (time < now) {
            throw new IllegalStateException("an event at " + time + " ns was planned at " + now + " ns");
        }
        agenda.add(new Event(time, planned++, action));
    }

    public void after(long delay, Runnable action) {
        at(now + delay, action);
    }

    /** Shows the listener a packet that starts now. */
    public void record(byte[] packet, int length) {
        if (stopped) {
            return;
        }
        packets++;
        try {
            listener.write(now, packet, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A number from {@code least} to {@code most}, both inclusive. */
    public long between(long least, long most) {
        return least + (long) (random.nextDouble() * (double) (most - least + 1));
    }

    public int pick(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public boolean chance(double probability) {
        return probability > 0 && random.nextDouble() < probability;
    }

    public double value(ScenarioSetting setting) {
        return plan.settings.getOrDefault(setting, setting.standard());
    }

    public int count(ScenarioSetting setting) {
        return (int) value(setting);
    }

    /** Whether a search decides the fate of frames, so that the model must add no channel events of its own. */
    public boolean isScripted() {
        return script != null;
    }

    @Nullable
    Script script() {
        return script;
    }

    /** Whether the user asked for this fault, and its time has come. */
    public boolean has(Fault fault) {
        return now >= faultTime && fault.equals(plan.fault);
    }

    /** As {@link #has}, for a fault that happens once. */
    public boolean awaits(Fault fault) {
        return strike == null && has(fault);
    }

    /** Notes that the fault has changed the run. The first note is kept. */
    public void struck(String effect) {
        if (strike == null) {
            strike = new Strike(now, effect);
        }
    }

    public @Nullable Strike strike() {
        return strike;
    }
}
