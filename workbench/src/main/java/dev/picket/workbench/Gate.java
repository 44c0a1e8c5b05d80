package dev.picket.workbench;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;

/** Lets in only the page that this server printed the address of. */
final class Gate {
    private static final int TOKEN_BYTES = 24;

    final String token;

    private final Set<String> hosts;

    Gate(int port) {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        hosts = Set.of("127.0.0.1:" + port, "localhost:" + port);
    }

    /** Returns the path after the token. The host is checked against DNS rebinding, and the origin against other sites' scripts. */
    String admit(HttpExchange exchange) {
        String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (!hosts.contains(host)) {
            throw new Refusal(403, "This host name is not served; use the address that picket serve printed");
        }
        if (origin == null ? !exchange.getRequestMethod().equals("GET") : !origin.equals("http://" + host)) {
            throw new Refusal(403, "Only the workbench's own page may ask this");
        }
        String[] parts = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "")
                .split("/", 3);
        if (parts.length < 3
                || !MessageDigest.isEqual(
                        parts[1].getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(
                    403, "The address lacks the secret token; use the whole address that picket serve printed");
        }
        return parts[2];
    }

    /** Reads a request's body, unless it is larger than a limit. */
    static byte[] body(HttpExchange exchange, int megabytes) throws IOException {
        String declared =
                Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Length"), "0");
        byte[] bytes = Long.parseLong(declared) > megabytes << 20
                ? null
                : exchange.getRequestBody().readNBytes((megabytes << 20) + 1);
        if (bytes == null || bytes.length > megabytes << 20) {
            throw new Refusal(
                    413,
                    "The request is larger than the limit of " + megabytes
                            + " MB; put a large file in the folder, and open it from there");
        }
        return bytes;
    }
}
