package org.vespec.adapters.internal.live.network;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vespec.adapters.internal.live.device.DeviceListener;

/**
 * Notices datagrams that Linux dropped from a full socket buffer. Java cannot ask the socket, so the count comes from
 * /proc. That is slow, but a drop takes a backlog, so it is read only then. The gap lies somewhere behind the backlog:
 * all of that is in doubt, and the first packet after it is marked.
 */
final class UdpDrops {
    private static final List<Path> TABLES = List.of(Path.of("/proc/net/udp"), Path.of("/proc/net/udp6"));
    private static final int LOCAL_ADDRESS = 1;
    private static final int INODE = 9;
    private static final int DROPS = 12;

    /** What the kernel charges for a datagram besides its bytes; network drivers charge up to a page. */
    private static final int OVERHEAD = 4096;

    private final DeviceListener listener;
    private final String portSuffix;
    private final int bufferBytes;
    private final Set<String> ownSockets = ownSockets();
    private long backlog;
    private boolean hadBacklog;
    private long reported;

    UdpDrops(int port, int bufferBytes, DeviceListener listener) {
        this.listener = listener;
        portSuffix = String.format(":%04X", port);
        this.bufferBytes = bufferBytes;
    }

    /** Called before the datagram is decoded. */
    void onDatagram(int length) {
        backlog += length + OVERHEAD;
        if (backlog >= bufferBytes / 2) {
            backlog = 0;
            hadBacklog = true;
            reportDrops();
        }
    }

    void onEmpty() {
        if (hadBacklog) {
            reportDrops();
            listener.caughtUp();
        }
        backlog = 0;
        hadBacklog = false;
    }

    private void reportDrops() {
        long total = drops();
        if (total > reported) {
            listener.lostAhead(total - reported);
            if (reported == 0 && bufferBytes < UdpDevice.WANTED_BUFFER) {
                listener.notice("its buffer has only " + (bufferBytes >> 10) + " kB; allow more with"
                        + " 'sudo sysctl net.core.rmem_max=" + UdpDevice.WANTED_BUFFER + "', and start again");
            }
            reported = total;
        }
    }

    private long drops() {
        try {
            for (Path table : TABLES) {
                for (String line : Files.readAllLines(table)) {
                    String[] columns = line.contains(portSuffix) ? line.trim().split(" +") : new String[0];
                    if (columns.length > DROPS
                            && columns[LOCAL_ADDRESS].endsWith(portSuffix)
                            && ownSockets.contains("socket:[" + columns[INODE] + "]")) {
                        return Long.parseLong(columns[DROPS]);
                    }
                }
            }
            return 0;
        } catch (IOException | NumberFormatException notLinux) {
            return 0;
        }
    }

    /** Another program may listen on the same port of another address. */
    private static Set<String> ownSockets() {
        Set<String> sockets = new HashSet<>();
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
            descriptors.forEach(descriptor -> sockets.add(target(descriptor)));
            return sockets;
        } catch (IOException notLinux) {
            return sockets;
        }
    }

    private static String target(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }
}
