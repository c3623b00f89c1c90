package org.vespec.viewer.internal.http;

import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who may see the page. On loopback that is whoever calls it by a loopback name: a foreign site can point its own name
 * at 127.0.0.1, but the browser then sends that name. Elsewhere it is whoever has the token, the first part of the path.
 */
final class Gate {
    private static final Pattern LOOPBACK_NAME =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private final boolean isLoopback;
    private final String root;

    Gate(InetSocketAddress address) {
        isLoopback = address.getAddress().isLoopbackAddress();
        root = isLoopback ? "/" : "/" + newToken() + "/";
    }

    private static String newToken() {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    /** The path of the page itself. */
    String root() {
        return root;
    }

    /** Why the request is refused, or empty. */
    String refusal(@Nullable String host, String path) {
        if (isLoopback) {
            return host != null && LOOPBACK_NAME.matcher(host).matches() && path.startsWith(root)
                    ? ""
                    : "This page is served to localhost only. Open the address that vespec printed.";
        }
        String start = path.substring(0, Math.min(path.length(), root.length()));
        return MessageDigest.isEqual(root.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8))
                ? ""
                : "This page needs its token. Open the whole address that vespec printed.";
    }
}
