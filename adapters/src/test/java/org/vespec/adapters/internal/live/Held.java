package org.vespec.adapters.internal.live;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;

/** A device that is open but not read until it is released, so that the kernel's buffer fills. */
final class Held implements Device {
    private final Device device;
    private final CountDownLatch gate = new CountDownLatch(1);

    Held(Device device) {
        this.device = device;
    }

    void release() {
        gate.countDown();
    }

    @Override
    public String name() {
        return device.name();
    }

    @Override
    public Connection open(Intake intake) throws IOException {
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
