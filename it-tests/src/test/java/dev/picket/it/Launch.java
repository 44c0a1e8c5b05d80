package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** One run of the real launcher, on the module path. */
record Launch(int status, String out, String err) {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    static Launch picket(Object... arguments) throws IOException, InterruptedException {
        return run(command(ROOT.resolve("picket"), arguments));
    }

    static ProcessBuilder command(Path program, Object... arguments) {
        return new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
    }

    static Launch run(ProcessBuilder command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("picket", ".err");
        try {
            Process process = command.redirectError(errors.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Launch(process.waitFor(), out, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }

    /** Runs one of the JDK's tools, which must succeed. */
    static void tool(String name, Object... arguments) {
        assertThat(ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                Stream.of(arguments).map(String::valueOf).toArray(String[]::new)))
                .isZero();
    }

    /** Returns the output of a run that must have succeeded. */
    String result() {
        assertThat(status).as(err).isZero();
        return out;
    }
}
