package org.vespec.adapters.internal.live;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.InputDevice;

/** A device that is open but not read until it is released, so that the kernel's buffer fills. */
public final class HeldDevice implements InputDevice {
    private final InputDevice device;
    private final CountDownLatch gate = new CountDownLatch(1);

    public HeldDevice(InputDevice device) {
        this.device = device;
    }

    public void release() {
        gate.countDown();
    }

    @Override
    public String name() {
        return device.name();
    }

    @Override
    public Connection open(DeviceListener intake) throws IOException {
        Connection connection = device.open(intake);
        return new Connection() {
            @Override
            public boolean read() throws IOException {
                Await.until("the device is released", () -> gate.getCount() == 0);
                return connection.read();
            }

            @Override
            public void close() throws IOException {
                connection.close();
            }
        };
    }
}
