package org.vespec.fleet.internal.job;

import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.InstantiationUtil;

/** Does the tasks that come to one slot. It emits nothing: with no shuffle, a failure restarts this slot alone. */
final class TaskWorker extends RichFlatMapFunction<byte[], Void> {
    static final String PROGRESS = "progress";

    private static final long serialVersionUID = 1;

    private final JobSetup setup;
    private final LongCounter progress = new LongCounter();

    TaskWorker(JobSetup setup) {
        this.setup = setup;
    }

    @Override
    public void open(OpenContext context) {
        getRuntimeContext().addAccumulator(PROGRESS, progress);
    }

    @Override
    public void flatMap(byte[] bytes, Collector<Void> nothing) throws Exception {
        FleetTask task = InstantiationUtil.deserializeObject(bytes, TaskWorker.class.getClassLoader());
        task.run(setup, progress::add);
    }
}
