package org.vespec.analysis.internal.traffic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.adapters.internal.mvb.TelegramTracker.Part;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.Pipeline;
import org.vespec.runtime.internal.pipeline.RingSize;

/** What is on a bus. The pause between two files is no part of any figure. Times are nanoseconds. */
public final class Survey {
    /** Takes the data of each reply that has the size that its poll asks for. */
    @FunctionalInterface
    public interface PortData {
        PortData IGNORED = (address, time, bytes, offset, length) -> {};

        void accept(int address, long time, byte[] bytes, int offset, int length);
    }

    private final PortData portData;
    private final @Nullable SurveyedPort[] ports = new SurveyedPort[FrameText.ADDRESSES];
    private final @Nullable SurveyedDevice[] devices = new SurveyedDevice[FrameText.ADDRESSES];
    private final long[] polls = new long[16];
    private final long[] replies = new long[16];
    private final long[] parts = new long[Part.values().length];
    private final long[] framesBySize = new long[Mvb.MAX_DATA_BYTES + 1];
    private final List<String> files = new ArrayList<>();
    private final Set<String> blindSpots = new LinkedHashSet<>();
    private TelegramTracker telegrams = new TelegramTracker();
    private InputInfo input = InputInfo.NONE;
    private boolean isTimed = true;
    private long packets;
    private long afterLoss;
    private long backwardTimes;
    private long fileStart;
    private long now;
    private long duration;
    private long longestFile;
    private long longestPause;

    /** For a run that is under way. Its figures then leave out the duration and the silences. */
    public Survey(PortData portData) {
        this.portData = portData;
    }

    /** Reads the source to its end. */
    public static Survey of(PacketSource source, PortData portData) throws IOException {
        Survey survey = new Survey(portData);
        new Pipeline(source, RingSize.RECORDING).run(survey::add);
        survey.endFile();
        survey.ports().forEach(port -> port.rhythm().settle());
        return survey;
    }

    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    public void add(PacketBatch batch) {
        if (batch.count > 0 && batch.input != input) {
            endFile();
            startFile(batch.input, batch.times[0]);
        }
        for (int i = 0; i < batch.count; i++) {
            if (batch.times[i] < now) {
                backwardTimes++;
            } else {
                longestPause = Math.max(longestPause, batch.times[i] - now);
                now = batch.times[i];
            }
            take(batch.bytes, batch.offsets[i], batch.lengths[i]);
        }
        packets += batch.count;
    }

    private void startFile(InputInfo next, long time) {
        input = next;
        files.add(next.name());
        blindSpots.addAll(next.blindSpots());
        isTimed &= next.timed();
        telegrams = new TelegramTracker();
        telegrams.setInput(next);
        fileStart = time;
        now = time;
        ports().forEach(port -> port.startFile(time));
    }

    private void endFile() {
        duration += now - fileStart;
        longestFile = Math.max(longestFile, now - fileStart);
        ports().forEach(port -> port.endSilence(now));
    }

    private void take(byte[] bytes, int offset, int length) {
        Part part = telegrams.next(now, bytes, offset, length);
        parts[part.ordinal()]++;
        if (part == Part.FOREIGN || part == Part.COPY) {
            return;
        }
        framesBySize[Math.min(length - 1, Mvb.MAX_DATA_BYTES)]++;
        afterLoss += (bytes[offset] & Mvb.LOST_BEFORE) != 0 ? 1 : 0;
        int poll = telegrams.poll();
        if (part == Part.POLL) {
            polls[FrameText.fcode(poll)]++;
            if (FrameText.isForPort(poll)) {
                port(FrameText.address(poll)).polled(FrameText.fcode(poll), now, input.timed());
            }
        } else if (part == Part.REPLY) {
            takeReply(poll, bytes, offset, length);
        }
    }

    private void takeReply(int poll, byte[] bytes, int offset, int length) {
        int fcode = FrameText.fcode(poll);
        int address = FrameText.address(poll);
        boolean hasRightSize = length == 1 + Mvb.replyBytes(fcode);
        replies[fcode]++;
        if (FrameText.isForPort(poll)) {
            port(address).answered(now, hasRightSize);
            if (hasRightSize) {
                portData.accept(address, now, bytes, offset + 1, length - 1);
            }
        } else if (FrameText.isForDevice(poll) && hasRightSize) {
            SurveyedDevice device = device(address);
            device.answered(now);
            if (fcode == FrameText.DEVICE_STATUS) {
                device.gaveStatus(FrameText.firstWord(bytes, offset), now);
            } else if (fcode == 12) {
                device.sentMessageFrame();
            }
        }
    }

    private SurveyedPort port(int address) {
        SurveyedPort port = ports[address];
        if (port == null) {
            port = new SurveyedPort(address, fileStart, longestFile);
            ports[address] = port;
        }
        return port;
    }

    private SurveyedDevice device(int address) {
        SurveyedDevice device = devices[address];
        if (device == null) {
            device = new SurveyedDevice(address);
            devices[address] = device;
        }
        return device;
    }

    /** By address. */
    public List<SurveyedPort> ports() {
        return Arrays.stream(ports).filter(Objects::nonNull).toList();
    }

    /** By address. */
    public List<SurveyedDevice> devices() {
        return Arrays.stream(devices).filter(Objects::nonNull).toList();
    }

    public long polls(int fcode) {
        return polls[fcode];
    }

    public long replies(int fcode) {
        return replies[fcode];
    }

    public long packets() {
        return packets;
    }

    public long count(Part part) {
        return parts[part.ordinal()];
    }

    /** Frames before which the source says that it lost some. */
    public long afterLoss() {
        return afterLoss;
    }

    public long backwardTimes() {
        return backwardTimes;
    }

    /** Whether every file has times, and they pass. */
    public boolean isTimed() {
        return isTimed && duration > 0;
    }

    public long duration() {
        return duration;
    }

    /** The time of the last packet. */
    public long end() {
        return now;
    }

    /** The longest time from one packet to the next. */
    public long longestPause() {
        return longestPause;
    }

    /** The share of the time in which one of the recorded frames was on the line. */
    public double load() {
        double busy = 0;
        for (int size = 0; size < framesBySize.length; size++) {
            busy += (double) framesBySize[size] * Mvb.frameNanos(size);
        }
        return busy / duration;
    }

    public List<String> files() {
        return files;
    }

    public Set<String> blindSpots() {
        return blindSpots;
    }
}
