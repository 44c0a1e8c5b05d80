package dev.picket.it;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A running {@code picket serve}. */
record Served(Process process, URI address) implements AutoCloseable {
    static Served start(Path program, Path folder, Object... arguments) throws IOException {
        Process process = Launch.command(
                        program,
                        Stream.concat(Stream.of("serve"), Stream.of(arguments)).toArray())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new Served(
                process,
                URI.create(
                        process.inputReader(StandardCharsets.UTF_8).readLine().replaceFirst(".* ", "")));
    }

    @Override
    public void close() {
        process.destroy();
    }
}
