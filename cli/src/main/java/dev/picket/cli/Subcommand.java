package dev.picket.cli;

import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.InputFile;
import dev.picket.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: its console. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    final Console console() {
        return new Console(spec.commandLine());
    }

    /** Refuses an output that cannot be written or that would overwrite an input, before any work is done. */
    static void requireSafeOutput(@Nullable Path output, List<Path> inputs) {
        if (output == null) {
            return;
        }
        AtomicFile.requireWritable(output);
        try {
            for (Path input : inputs) {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new InvalidInputException(output.toString(), "is also an input; write to another path");
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(output, e);
        }
    }
}
