package org.unsolvable.lang.tools.cli;

import java.util.Optional;
import org.unsolvable.lang.frontend.c.lowering.SignedIntegers;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that say how a C file is read, which {@code analyze} and {@code import} share. */
final class CFlags {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private Optional<String> function = Optional.empty();
    private int longBits = CSettings.DEFAULT.longBits();

    @Option(
            names = "--function",
            paramLabel = "NAME",
            order = 15,
            description = "The function of a C file to start from. Default: main, or the only one.")
    void setFunction(String name) {
        function = Optional.of(name);
    }

    @Option(
            names = "--long-bits",
            paramLabel = "BITS",
            order = 16,
            description = "The width of C's long: 32 or 64. Default: 64.")
    void setLongBits(String text) {
        if (!text.matches("32|64")) {
            throw new ParameterException(command.commandLine(), "--long-bits takes 32 or 64, not '" + text + "'");
        }
        longBits = Integer.parseInt(text);
    }

    @Option(names = "--unbounded-ints", order = 17, description = "Takes C's signed integers to have no bounds.")
    private boolean unboundedInts;

    CFile file(SourceText source) {
        return new CFile(
                source.name(),
                source.text(),
                new CSettings(function, longBits, unboundedInts ? SignedIntegers.UNBOUNDED : SignedIntegers.BOUNDED));
    }
}
