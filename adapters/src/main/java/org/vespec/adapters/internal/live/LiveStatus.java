package org.vespec.adapters.internal.live;

import java.util.Map;
import org.vespec.adapters.internal.live.device.Loss;

/**
 * How a live source is doing.
 *
 * @param packets handed to the monitor, or on their way to it
 * @param losses of every kind, zero counts included
 */
public record LiveStatus(boolean connected, long packets, Map<Loss, Long> losses) {
    public long totalLosses() {
        return losses.values().stream().mapToLong(Long::longValue).sum();
    }
}
