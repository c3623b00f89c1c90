package org.vespec.viewer.internal.session;

import java.util.Arrays;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.viewer.internal.history.BlockStore;
import org.vespec.viewer.internal.history.SampleTrack;

/** The ports and devices so far, and the moments at which the recorder lost or damaged frames. */
public final class BusHistory {
    private final byte[][] latestData = new byte[FrameText.ADDRESSES][0];
    private final Survey survey = new Survey(this::keep);
    private final SampleTrack losses;
    private final SampleTrack damage;

    BusHistory(BlockStore store) {
        losses = new SampleTrack(store);
        damage = new SampleTrack(store);
    }

    void add(PacketBatch batch, long[] positions, boolean isMvb) {
        if (isMvb) {
            survey.add(batch);
        }
        boolean hasLosses = !batch.losses.isEmpty();
        for (int i = 0; i < batch.count; i++) {
            int flags = isMvb && batch.lengths[i] > 0 ? batch.bytes[batch.offsets[i]] : 0;
            if (isMvb ? (flags & Mvb.LOST_BEFORE) != 0 : hasLosses && batch.losses.get(i)) {
                losses.add(positions[i], 1);
            }
            if ((flags & Mvb.DAMAGED) != 0) {
                damage.add(positions[i], 1);
            }
        }
    }

    private void keep(int address, long time, byte[] bytes, int offset, int length) {
        if (latestData[address].length == length) {
            System.arraycopy(bytes, offset, latestData[address], 0, length);
        } else {
            latestData[address] = Arrays.copyOfRange(bytes, offset, offset + length);
        }
    }

    public Survey survey() {
        return survey;
    }

    /** Empty if the port has not answered. */
    public byte[] latestData(int port) {
        return latestData[port];
    }

    public SampleTrack losses() {
        return losses;
    }

    public SampleTrack damage() {
        return damage;
    }
}
