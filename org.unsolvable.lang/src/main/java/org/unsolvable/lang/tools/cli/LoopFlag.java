package org.unsolvable.lang.tools.cli;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.report.Nesting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flag that chooses one of a program's loops, which {@code graph} and {@code plot} share. */
final class LoopFlag {
    private static final int MOST_LISTED = 12;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--loop",
            paramLabel = "N",
            order = 3,
            description = "Which loop, counted from 1 in the order of the file. Default: 1.")
    private Optional<String> wanted = Optional.empty();

    /** Counted from 0; empty, with a message, for a program without a loop. */
    OptionalInt among(Nesting nesting, Console console, String file) {
        int count = nesting.loops().size();
        if (count == 0) {
            console.message(file, "error", "there is nothing to draw: the program has no loop");
            return OptionalInt.empty();
        }
        String number = wanted.orElse("1");
        if (!number.matches("0*[1-9]\\d{0,8}") || Integer.parseInt(number) > count) {
            throw new ParameterException(
                    command.commandLine(), "--loop takes " + choices(nesting) + ", not '" + number + "'");
        } else if (wanted.isEmpty() && count > 1) {
            console.message(file, "info", "this is the first of " + count + " loops; --loop takes " + choices(nesting));
        }
        return OptionalInt.of(Integer.parseInt(number) - 1);
    }

    private static String choices(Nesting nesting) {
        int count = nesting.loops().size();
        return IntStream.range(0, Math.min(count, MOST_LISTED))
                .mapToObj(loop -> (loop + 1) + " (line " + nesting.line(loop) + ")")
                .collect(Collectors.joining(", ", "", count > MOST_LISTED ? ", … " + count : ""));
    }
}
