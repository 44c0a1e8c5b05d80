package dev.picket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Scripts depend on every name in released-commands.txt, so a line there may only grow. */
class ReleasedCommandsTest {
    @Test
    void everyCommandAndOptionIsListedAndStillExists() throws IOException {
        Map<String, Set<String>> released = new TreeMap<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/released-commands.txt"))) {
            List<String> words = List.of(line.split(" ", -1));
            released.put(words.get(0), new TreeSet<>(words.subList(1, words.size())));
        }
        Map<String, Set<String>> present = new TreeMap<>();
        Main.commandLine()
                .getSubcommands()
                .forEach((name, command) -> present.put(
                        name,
                        new TreeSet<>(command.getCommandSpec().optionsMap().keySet())));
        assertThat(present).isEqualTo(released);
    }
}
