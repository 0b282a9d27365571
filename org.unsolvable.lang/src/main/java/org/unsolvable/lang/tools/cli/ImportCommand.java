package org.unsolvable.lang.tools.cli;

import java.util.List;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.budget.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code unsolvable import}. */
@Command(
        name = "import",
        sortOptions = false,
        customSynopsis = "unsolvable import FILE [OPTION...]",
        description = "Prints a C file as a .loop program with the same meaning.")
final class ImportCommand implements Subcommand {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A .c or .i file.")
    private String name = "";

    @Mixin
    private CFlags flags;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Exit run() {
        SourceFile file = SourceFile.read(name);
        if (file.refusal().isPresent()) {
            console.diagnostics(file.source(), List.of(file.refusal().get()));
            return Exit.ERROR;
        }
        Parsed<String> loop = flags.file(file.source()).asLoop(Budget.unlimited());
        console.diagnostics(file.source(), loop.diagnostics());
        loop.value().ifPresent(console.out()::print);
        return loop.value().isPresent() ? Exit.DONE : Exit.ERROR;
    }
}
