package dev.picket.cli;

import dev.picket.model.Problem;
import java.util.function.Supplier;
import dev.picket.engine.Picket;
import dev.picket.engine.Plugins;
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

/** What every command shares: its console, the engine and safe output. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    final Console console() {
        return new Console(spec.commandLine());
    }

    final Path pluginFolder() {
        Path chosen = ((Main) spec.root().userObject()).plugins;
        if (chosen != null && !Files.isDirectory(chosen)) {
            throw new InvalidInputException(
                    "--plugins", chosen + " is not a folder; name the folder that holds the jars");
        }
        return chosen != null ? chosen : Path.of(System.getProperty("picket.plugins", "plugins"));
    }

    /** Returns the engine, after reporting any broken plug-in. */
    final Picket picket() {
        Picket picket = Picket.create(Plugins.including(pluginFolder()));
        picket.plugins().problems().forEach(console()::warn);
        return picket;
    }

    /** Does some workon something read from a file, and names that file in any refusal. */
static <T> T about(Path file, Supplier<T> work) {
  try { return work.get(); } catch (InvalidInputException e) {
    throw new InvalidInputException(e.problems().stream().map(problem -> problem.place().startsWith("--") ? problem : new Problem(file.toString(), problem.toString())).toList());
  }
}

/** Writes data to a file, or to standard output if there is none. */
    final void deliver(String data, @Nullable Path file) {
        if (file == null) {
            console().emit(data);
        } else {
            AtomicFile.write(file, data);
        }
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
