package dev.picket.cli;

import dev.picket.io.Scenarios;
import dev.picket.rgr.EnumeratedGame;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write a small game as a Gambit .nfg file.",
        footer = {"", "Examples:", "  picket export examples/report/no-pure-equilibrium.json -o game.nfg"})
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO")
    Path scenario;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write. Default: standard output.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        requireSafeOutput(output, List.of(scenario));
        deliver(new EnumeratedGame(Scenarios.read(scenario, console()::warn)).toNfg(), output);
        return 0;
    }
}
