package dev.picket.workbench;

import dev.picket.report.internal.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The page's own files, and those that it shares with the saved page. */
final class Assets {
    private Assets() {}

    static Optional<String> text(String name) {
        try (InputStream in =
                name.matches("[a-z-]+\\.(js|css|html|yaml|json)") ? Assets.class.getResourceAsStream(name) : null) {
            return in == null ? Page.asset(name) : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String typeOf(String name) {
        return name.endsWith(".js")
                ? "text/javascript"
                : name.endsWith(".css") ? "text/css" : name.endsWith(".html") ? "text/html" : "text/plain";
    }
}
