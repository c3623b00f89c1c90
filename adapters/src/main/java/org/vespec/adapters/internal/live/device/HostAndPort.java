package org.vespec.adapters.internal.live.device;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;

/** A host and a port as the user wrote them. An IPv6 address stands in brackets. */
public record HostAndPort(String host, int port) {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int LAST_PORT = 65_535;

    /** Reads {@code [HOST:]PORT}; without a host it is loopback. */
    public static HostAndPort ofPort(String text) {
        int colon = text.lastIndexOf(':');
        return new HostAndPort(colon <= 0 ? LOOPBACK : text.substring(0, colon), parsePort(text, colon));
    }

    /** Reads {@code HOST[:PORT]}. */
    public static HostAndPort ofHost(String text, int defaultPort) {
        int colon = text.lastIndexOf(':');
        if (text.isBlank() || colon == 0) {
            throw new IllegalArgumentException("'" + text + "' names no host");
        }
        return colon < 0 || text.endsWith("]") ? new HostAndPort(text, defaultPort) : ofPort(text);
    }

    private static int parsePort(String text, int colon) {
        if (text.indexOf(':') != colon && !text.startsWith("[")) {
            throw new IllegalArgumentException("'" + text + "': write an IPv6 address in brackets, as in [::1]:5000");
        }
        String digits = text.substring(colon + 1);
        if (!digits.matches("[0-9]{1,5}") || Integer.parseInt(digits) > LAST_PORT) {
            throw new IllegalArgumentException("'" + text + "' does not end in a port number up to " + LAST_PORT);
        }
        return Integer.parseInt(digits);
    }

    public HostAndPort withPort(int actual) {
        return new HostAndPort(host, actual);
    }

    public InetSocketAddress resolve() throws IOException {
        try {
            return new InetSocketAddress(InetAddress.getByName(host), port);
        } catch (UnknownHostException e) {
            throw new IOException("the host " + host + " is unknown; check the name, or give its address", e);
        }
    }

    /** Says what to do about a failure to listen here. */
    public IOException explain(String purpose, BindException failure) {
        String cause = String.valueOf(failure.getMessage());
        String advice = "name an address of this computer, or 0.0.0.0 for all of them";
        if (cause.contains("in use")) {
            advice = "stop the program that uses this port, or choose another";
        } else if (cause.contains("denied")) {
            advice = "choose a port above 1023";
        }
        return new IOException("cannot listen for " + purpose + " on " + this + ": " + cause + "; " + advice, failure);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
