package dev.picket.cli;

import dev.picket.engine.Method;
import dev.picket.engine.Version;
import dev.picket.io.internal.OverwriteGuard;
import dev.picket.model.Game;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import dev.picket.study.PayoffFamily;
import dev.picket.study.Topology;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code picket} command. */
@Command(
        name = "picket",
        description = "Says where to put sensors on a network, against an intruder who picks the route.",
        subcommands = {
            ServeCommand.class,
            SolveCommand.class,
            InitCommand.class,
            InspectCommand.class,
            EvaluateCommand.class,
            VerifyCommand.class,
            CompareCommand.class,
            SweepCommand.class,
            DrawCommand.class,
            ExportCommand.class,
            GenerateCommand.class,
            ReproduceCommand.class,
            StudyCommand.class,
            PluginsCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        abbreviateSynopsis = true,
        versionProvider = Main.VersionText.class,
        footer = {
            "",
            "Examples:",
            "  picket solve examples/harbour.json --game pure",
            "  picket inspect roads.csv",
            "  picket solve --help",
            "",
            "Exit status: 0 done, 2 bad input or usage, 1 any other failure."
        })
public final class Main {
    @Option(
            names = "--verbose",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show the stack trace of a failure.")
    boolean verbose;

    @Option(
            names = "--plugins",
            paramLabel = "FOLDER",
            scope = CommandLine.ScopeType.INHERIT,
            description = "The folder of plug-in jars. Default: PICKET_PLUGINS, or plugins/ in Picket's own folder.")
    @Nullable
    Path plugins;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        OverwriteGuard.turnOn();
        int status = run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args);
        Interrupt.finish(status);
        System.exit(status);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static CommandLine commandLine() {
        CommandLine line = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((failure, arguments) -> misused(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> new Console(command).fail(failure));
        choices(line, Game.class);
        choices(line, Method.class);
        choices(line, Topology.class);
        choices(line, PayoffFamily.class);
        choices(line, TieBreaking.class);
        return line;
    }

    private static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commandLine().setOut(out).setErr(err);
        int status;
        try {
            status = line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
            status = new Console(line).fail(e);
        }
        if (out.checkError() && status == 0) {
            err.println("error: the result could not be written to standard output");
            return 1;
        }
        return status;
    }

    private static <E extends Enum<E>> void choices(CommandLine line, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        line.registerConverter(
                type,
                text -> constants.stream()
                        .filter(constant -> constant.name().equalsIgnoreCase(text.replace('-', '_')))
                        .findFirst()
                        .orElseThrow(() -> new CommandLine.TypeConversionException(Words.unknown(
                                "choice",
                                text,
                                constants.stream().map(Words::of).toList()))));
    }

    private static int misused(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("error: " + failure.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return 2;
    }

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"picket " + Version.current()};
        }
    }
}
