package dev.picket.checker;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A proof that a release wrote, which every later one must accept; never edit these. Its file has the expected figures, the scenario and the plan on a line
 * each, and then the proof. The optimum is from enumeration.
 */
record Saved(String name, Json expected, String scenario, String plan, List<String> proof) {
    static List<Saved> all() throws IOException {
        List<Saved> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/proofs"))) {
            for (Path file : files.sorted().toList()) {
                List<String> lines = Files.readAllLines(file);
                all.add(new Saved(
                        file.getFileName().toString(),
                        JsonStream.whole(bytes(lines.get(0)), "expected"),
                        lines.get(1),
                        lines.get(2),
                        lines.subList(3, lines.size())));
            }
        }
        return all;
    }

    static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    Verdict check(List<String> lines) {
        return Checker.check(bytes(scenario), bytes(String.join("\n", lines)), bytes(plan));
    }

    @Override
    public String toString() {
        return name;
    }
}
