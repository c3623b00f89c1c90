package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.api.connector.source.lib.util.IteratorSourceEnumerator;
import org.apache.flink.api.connector.source.lib.util.IteratorSourceReader;
import org.apache.flink.api.connector.source.lib.util.IteratorSourceSplit;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.util.InstantiationUtil;

/** Hands serialised tasks out in their order, each to the next worker that is free. A dead worker's go out again. */
final class TaskSource implements Source<byte[], TaskSource.TaskSplit, Collection<TaskSource.TaskSplit>> {
    private static final long serialVersionUID = 1;

    /** One task, or none once it has been taken. */
    record TaskSplit(String splitId, List<byte[]> tasks)
            implements IteratorSourceSplit<byte[], Iterator<byte[]>>, Serializable {
        @Override
        public Iterator<byte[]> getIterator() {
            return tasks.iterator();
        }

        @Override
        public TaskSplit getUpdatedSplitForIterator(Iterator<byte[]> iterator) {
            return iterator.hasNext() ? this : new TaskSplit(splitId, List.of());
        }
    }

    private final ArrayList<TaskSplit> splits = new ArrayList<>();

    TaskSource(List<? extends FleetTask> tasks) throws IOException {
        for (FleetTask task : tasks) {
            byte[] bytes = InstantiationUtil.serializeObject(task);
            splits.add(new TaskSplit(Integer.toString(splits.size()), Collections.singletonList(bytes)));
        }
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.BOUNDED;
    }

    @Override
    public SourceReader<byte[], TaskSplit> createReader(SourceReaderContext context) {
        return new IteratorSourceReader<>(context);
    }

    @Override
    public SplitEnumerator<TaskSplit, Collection<TaskSplit>> createEnumerator(
            SplitEnumeratorContext<TaskSplit> context) {
        return restoreEnumerator(context, splits);
    }

    @Override
    public SplitEnumerator<TaskSplit, Collection<TaskSplit>> restoreEnumerator(
            SplitEnumeratorContext<TaskSplit> context, Collection<TaskSplit> remaining) {
        return new IteratorSourceEnumerator<>(context, remaining);
    }

    @Override
    public SimpleVersionedSerializer<TaskSplit> getSplitSerializer() {
        return new PlainSerializer<>();
    }

    @Override
    public SimpleVersionedSerializer<Collection<TaskSplit>> getEnumeratorCheckpointSerializer() {
        return new PlainSerializer<>();
    }

    private static final class PlainSerializer<T> implements SimpleVersionedSerializer<T> {
        @Override
        public int getVersion() {
            return 1;
        }

        @Override
        public byte[] serialize(T value) throws IOException {
            return InstantiationUtil.serializeObject(value);
        }

        @Override
        public T deserialize(int version, byte[] bytes) throws IOException {
            try {
                return InstantiationUtil.deserializeObject(bytes, TaskSource.class.getClassLoader());
            } catch (ClassNotFoundException e) {
                throw new IOException(e);
            }
        }
    }
}
