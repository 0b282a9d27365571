package org.unsolvable.lang.tools.cli;

import java.util.Optional;
import org.unsolvable.lang.tools.lsp.LoopServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code unsolvable lsp}. */
@Command(name = "lsp", description = "Runs the language server on standard input and output.")
final class LspCommand implements Subcommand {
    private final Console console;

    @Option(names = "--stdio", description = "Changes nothing: there is no other channel.")
    private boolean stdio;

    @Option(names = "--clientProcessId", paramLabel = "PID", description = "Exit when this process, the editor, ends.")
    private Optional<Long> clientProcess = Optional.empty();

    LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public Exit run() {
        // Libraries log to System.out, and one stray byte breaks the stream for good. The console has its own stream.
        System.setOut(console.err());
        return LoopServer.serve(console.in(), console.out(), clientProcess) == 0 ? Exit.DONE : Exit.ERROR;
    }
}
