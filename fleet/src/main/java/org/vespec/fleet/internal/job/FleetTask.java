package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.LongConsumer;

/** A piece of work whose outcome is files in the output folder. Doing it twice does no harm, so Flink may retry it. */
public interface FleetTask extends Serializable {
    /** How much work it is, in the unit of its progress. */
    long weight();

    void run(JobSetup setup, LongConsumer progress) throws IOException, InterruptedException;
}
