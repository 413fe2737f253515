package dev.rapidity.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "  source <(rapidity completion)")
final class CompletionCommand extends Action {
    @Override
    public Integer call() {
        out().println(AutoComplete.bash("rapidity", spec.root().commandLine()));
        return 0;
    }
}
