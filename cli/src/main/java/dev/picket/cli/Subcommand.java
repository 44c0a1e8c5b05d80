package dev.picket.cli;

import dev.picket.engine.Evaluation;
import dev.picket.engine.Picket;
import dev.picket.engine.Plugins;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkReader;
import dev.picket.io.Plans;
import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.OverwriteGuard;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Problem;
import dev.picket.model.Scenario;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: its console, the engine and safe output. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    private final Set<String> reported = new HashSet<>();
    private @Nullable Plugins plugins;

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

    /** Starts something from the plug-ins, and reports any of them that turns out to be broken. */
    private <T> T fromPlugins(Function<Plugins, T> start) {
        if (plugins == null) {
            Stream.ofNullable(pluginFolder().toFile().listFiles())
                    .flatMap(Stream::of)
                    .filter(file -> file.getName().endsWith(".jar"))
                    .forEach(jar -> OverwriteGuard.noteInput(jar.toPath()));
            plugins = Plugins.including(pluginFolder());
        }
        T started = start.apply(plugins);
        plugins.problems().stream().filter(reported::add).forEach(console()::warn);
        return started;
    }

    final Picket picket() {
        return fromPlugins(Picket::create);
    }

    final List<NetworkReader> readers() {
        return fromPlugins(found -> found.load(NetworkReader.class, NetworkReader::name));
    }

    final TimedScenario scenario(Path file, Consumer<String> warnings) {
        return new TimedScenario(file, warnings, readers());
    }

    /** Reads a scenario's plan. One that predates a corrected reading of the network is valued anew, with a warning. */
    final Plan plan(Path file, Scenario scenario) {
        Plan saved = Plans.read(file);
        if (!saved.predatesCorrectionsOf(scenario)) {
            return saved;
        }
        Evaluation anew = about(file, () -> picket().evaluate(scenario, saved, SolveOptions.of(saved.game())));
        console().warn(file + ": " + String.join(" ", anew.remarks()));
        return anew.recomputed();
    }

    /** Does some work on something read from a file, and names that file in any refusal. */
    final <T> T about(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> new FlagNames(spec).flagOf(problem.place()).isPresent()
                            ? problem
                            : new Problem(file.toString(), problem.toString()))
                    .toList());
        }
    }

    /** Returns whether the path after an option names a folder, which need not exist if it was typed with a final slash. */
    final boolean isFolder(String option, Path path) {
        return Files.isDirectory(path)
                || spec.findOption(option).originalStringValues().stream()
                        .anyMatch(typed -> typed.endsWith("/") || typed.endsWith(File.separator));
    }

    /** Checks each output before any work is done: that it can be written, is no input, and is named once. */
    static void requireSafeOutputs(List<Path> inputs, @Nullable Path... outputs) {
        inputs.forEach(OverwriteGuard::noteInput);
        Set<Path> taken = new HashSet<>();
        for (Path output : outputs) {
            if (output == null) {
                continue;
            }
            AtomicFile.requireWritable(output);
            if (!taken.add(output.toAbsolutePath().normalize())) {
                throw new InvalidInputException(
                        output.toString(), "would be written twice; give each scenario and each output its own name");
            }
        }
    }

    final void deliverCsv(String csv, @Nullable Path file) {
        deliver(file == null ? csv : AtomicFile.markedForExcel(csv), file);
    }

    /** Writes data to a file, or to standard output if there is none. */
    final void deliver(String data, @Nullable Path file) {
        if (file == null) {
            console().emit(data);
        } else {
            AtomicFile.write(file, data);
        }
    }
}
