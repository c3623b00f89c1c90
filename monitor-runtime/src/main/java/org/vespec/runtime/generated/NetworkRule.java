package org.vespec.runtime.generated;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An {@code each} rule of format 1 with several future operators. */
public final class NetworkRule extends EachRule {
    private @Nullable NetworkSet networks;

    public NetworkRule(MonitorBase monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    public void define(int inputCount, Shape operators) {
        networks = keep(new NetworkSet(this, inputCount, operators));
        networks.violatesIfFalse();
    }

    public void set(int input, boolean value) {
        networks().setInput(input, value);
    }

    /** Makes the current packet an origin, with the inputs that have been set. */
    public void step(int key) {
        networks().step(key, true);
    }

    @Override
    public void passDeadlines() {
        if (monitor.time() > deadline()) {
            networks().passDeadlines();
        }
    }

    @Override
    long deadline() {
        return isSetAside() ? Long.MAX_VALUE : networks().deadline();
    }

    @Override
    public long pending() {
        return networks().pending();
    }

    private NetworkSet networks() {
        return Objects.requireNonNull(networks);
    }
}
