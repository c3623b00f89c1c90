package org.vespec.adapters.internal.live.device;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.vespec.adapters.Adapter;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;

/** Somebody else's {@link Adapter}. */
public final class PluginDevice implements InputDevice {
    private final String name;
    private final Adapter adapter;
    private final String address;

    private PluginDevice(String name, Adapter adapter, String address) {
        this.name = name;
        this.adapter = adapter;
        this.address = address;
    }

    /** Finds the adapter for {@code NAME[:ADDRESS]}. */
    public static PluginDevice named(String nameAndAddress) throws IOException {
        String[] parts = nameAndAddress.split(":", 2);
        List<Adapter> all = adapters();
        for (Adapter adapter : all) {
            if (adapter.name().equals(parts[0])) {
                return new PluginDevice(nameAndAddress, adapter, parts.length > 1 ? parts[1] : "");
            }
        }
        throw new IOException("there is no adapter '" + parts[0] + "'; "
                + (all.isEmpty()
                        ? "put its jar on VESPEC_CLASSPATH. The jar lists it in META-INF/services/"
                                + Adapter.class.getName()
                        : "known: "
                                + String.join(
                                        ", ", all.stream().map(Adapter::name).toList())));
    }

    /** The adapters on the class path. */
    public static List<Adapter> adapters() throws IOException {
        try {
            return ServiceLoader.load(Adapter.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new IOException("an adapter cannot be loaded: " + e.getMessage(), e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Connection open(DeviceListener listener) throws IOException {
        Adapter.Connection connection;
        try {
            connection = adapter.open(address);
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(name + ": the adapter failed: " + e, e);
        }
        Adapter.Receiver receiver = new CheckedReceiver(listener);
        return new Connection() {
            @Override
            public boolean read() throws IOException {
                return connection.read(receiver);
            }

            @Override
            public void close() throws IOException {
                connection.close();
            }
        };
    }

    private final class CheckedReceiver implements Adapter.Receiver {
        private final InputInfo traits = new InputInfo(name, "adapter " + adapter.name(), true, 0, List.of());
        private final DeviceListener listener;

        CheckedReceiver(DeviceListener listener) {
            this.listener = listener;
        }

        @Override
        public void packet(long time, byte[] bytes, int offset, int length) {
            if (time < 0) {
                throw new IllegalArgumentException("a packet's time is negative: " + time);
            }
            check(bytes, offset, length);
            listener.describe(Timing.SENDER, traits);
            listener.packet(time, bytes, offset, length);
        }

        @Override
        public void packet(byte[] bytes, int offset, int length) {
            check(bytes, offset, length);
            listener.describe(Timing.SERIAL_ARRIVAL, traits);
            listener.packet(bytes, offset, length);
        }

        @Override
        public void lost() {
            listener.lost(Loss.DEVICE, 1);
        }

        private void check(byte[] bytes, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            if (length > PacketBatch.MAX_PACKET_BYTES) {
                throw new IllegalArgumentException(
                        "a packet has " + length + " bytes, and the limit is " + PacketBatch.MAX_PACKET_BYTES);
            }
        }
    }
}
