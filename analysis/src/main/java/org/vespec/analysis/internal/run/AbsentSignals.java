package org.vespec.analysis.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.mvb.PortReplies;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;

/** Names the signals that never came or that stopped, each with its port, and with the likely cause if the bus shows one. */
final class AbsentSignals {
    private static final int MOST_NAMED = 8;

    /** A port has stopped once it has missed so many periods, and twice as long as it ever paused. */
    private static final int SILENT_PERIODS = 10;

    /** Two periods of the slowest port, for a signal whose period is not known. */
    private static final long SILENT_NANOS = 2_100_000_000L;

    private final Engine engine;
    private final List<SignalInfo> signals;
    private final PortReplies replies;
    private final long startTime;

    AbsentSignals(Engine engine, PortReplies replies, long startTime) {
        this.engine = engine;
        this.signals = engine.signals();
        this.replies = replies;
        this.startTime = startTime;
    }

    /** Why these signals gave a rule nothing to check, or empty if each has had a value. */
    String explain(List<Integer> ofRule) {
        List<String> absent = new ArrayList<>();
        for (int signal : ofRule) {
            if (!engine.wasSignalSampled(signal)) {
                absent.add(signals.get(signal).name() + " never came (" + whereNot(signal) + ")");
            } else if (!engine.hasSignalValue(signal)) {
                absent.add(signals.get(signal).name() + " was never valid (" + port(signal) + ")");
            }
        }
        return Counts.firstOf(absent, MOST_NAMED);
    }

    /** The signals of a rule that stopped before the end, in a few words, or empty. */
    String stoppedOf(List<Integer> ofRule) {
        List<String> stopped = new ArrayList<>();
        for (int signal : ofRule) {
            if (hasStopped(signal)) {
                stopped.add(signals.get(signal).name() + " stopped at " + lastSample(signal));
            }
        }
        return Counts.firstOf(stopped, MOST_NAMED);
    }

    /** Sentences on the signals that any rule reads. */
    void addRemarks(List<String> remarks) {
        BitSet read = new BitSet();
        for (RuleDetails rule : engine.ruleDetails()) {
            for (int signal : rule.signals()) {
                read.set(signal);
            }
        }
        List<String> absent = new ArrayList<>();
        List<String> invalid = new ArrayList<>();
        List<String> stopped = new ArrayList<>();
        for (int signal = read.nextSetBit(0); signal >= 0; signal = read.nextSetBit(signal + 1)) {
            String name = signals.get(signal).name();
            if (!engine.wasSignalSampled(signal)) {
                absent.add(name + " (" + whereNot(signal) + ")");
            } else if (!engine.hasSignalValue(signal)) {
                invalid.add(name + " (" + port(signal) + ")");
            } else if (hasStopped(signal)) {
                stopped.add(name + " (" + port(signal) + ", last at " + lastSample(signal) + ")");
            }
        }
        add(remarks, "Signals that never came", absent);
        add(remarks, "Signals that were never valid", invalid);
        add(remarks, "Signals that stopped", stopped);
    }

    private static void add(List<String> remarks, String what, List<String> names) {
        if (!names.isEmpty()) {
            remarks.add(what + ": " + Counts.firstOf(names, MOST_NAMED) + ".");
        }
    }

    private boolean hasStopped(int signal) {
        if (startTime == Moment.NO_TIME || !engine.wasSignalSampled(signal)) {
            return false;
        }
        long last = engine.lastSampleTime(signal);
        PortReplies.Replies ofPort = replies.of(signals.get(signal).port());
        if (ofPort == null || ofPort.count() == 1) {
            return engine.time() - last > Math.max(SILENT_NANOS, ofPort == null ? last - startTime : 0);
        }
        long silence = engine.time() - ofPort.lastTime();
        long meanGap = (ofPort.lastTime() - ofPort.firstTime()) / (ofPort.count() - 1);
        return silence / SILENT_PERIODS > Math.min(meanGap, SILENT_NANOS / SILENT_PERIODS)
                && silence / 2 > ofPort.longestSilence(ofPort.lastTime()).length();
    }

    private String lastSample(int signal) {
        return new Moment(0, engine.lastSampleTime(signal)).toString();
    }

    private String port(int signal) {
        return "port " + FrameText.hex(signals.get(signal).port());
    }

    /** The port, and the commonest slip: its digits are right, but were meant in the other base. */
    private String whereNot(int signal) {
        long port = signals.get(signal).port();
        if (replies.of(port) != null) {
            return port(signal) + " answers, but never with this signal";
        }
        if (port < 0 || port > Mvb.LAST_ADDRESS) {
            return port(signal);
        }
        if (replies.of(Long.parseLong(Long.toString(port), 16)) != null) {
            return port(signal) + ", which is " + port + " in decimal; the bus has 0x" + port + ", so is 0x missing?";
        }
        String digits = Long.toHexString(port);
        if (digits.matches("[0-9]+") && replies.of(Long.parseLong(digits)) != null) {
            return port(signal) + "; the bus has " + digits + " in decimal, so is 0x too much?";
        }
        return port(signal);
    }
}
