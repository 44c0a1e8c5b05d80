package dev.picket.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = {"", "Examples:", "  source <(picket completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        console().show(AutoComplete.bash("picket", spec.root().commandLine()));
        return 0;
    }
}
