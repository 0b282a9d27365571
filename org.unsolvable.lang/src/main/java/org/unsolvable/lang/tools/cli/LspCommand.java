package org.unsolvable.lang.tools.cli;

import org.unsolvable.lang.tools.lsp.LoopServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code unsolvable lsp}. */
@Command(name = "lsp", description = "Runs the language server on standard input and output.")
final class LspCommand implements Subcommand {
    private final Console console;

    /** Several editors pass this to every server. */
    @Option(names = "--stdio", hidden = true)
    private boolean stdio;

    LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public Exit run() {
        return LoopServer.serve(console.in(), console.out()) == 0 ? Exit.DONE : Exit.ERROR;
    }
}
