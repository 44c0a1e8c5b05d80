package dev.picket.workbench;

import dev.picket.report.internal.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** The page's own files, its libraries, and those that it shares with the saved page. */
final class Assets {
    private static final Map<String, String> TYPES = Map.of(
            "js",
            "text/javascript",
            "mjs",
            "text/javascript",
            "css",
            "text/css",
            "html",
            "text/html",
            "wasm",
            "application/wasm",
            "yaml",
            "text/plain",
            "json",
            "text/plain");

    private Assets() {}

    static Optional<byte[]> bytes(String name) {
        try (InputStream in = name.matches("[a-z0-9_-]+(\\.[a-z]+)+") && TYPES.containsKey(endingOf(name))
                ? Assets.class.getResourceAsStream(name)
                : null) {
            return in == null
                    ? Page.asset(name).map(text -> text.getBytes(StandardCharsets.UTF_8))
                    : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(bytes(name).orElseThrow(), StandardCharsets.UTF_8);
    }

    private static String endingOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static String typeOf(String name) {
        return TYPES.getOrDefault(endingOf(name), "text/plain");
    }
}
