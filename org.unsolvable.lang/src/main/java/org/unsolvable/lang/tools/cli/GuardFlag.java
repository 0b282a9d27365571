package org.unsolvable.lang.tools.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import picocli.CommandLine.Option;

/** Polar's flag that puts {@code true} for the guard, which {@code analyze} and {@code simulate} share. */
final class GuardFlag {
    private static final String CODE = "trivial-guard";

    @Option(
            names = "--trivial_guard",
            order = 12,
            description = "Take the loop with 'while true' in place of its guard.")
    private boolean trivial;

    boolean isSet() {
        return trivial;
    }

    /** Every result is then about another loop, so a message says so. */
    Parsed<Program> applied(Parsed<Program> parsed) {
        if (!trivial || parsed.value().isEmpty()) {
            return parsed;
        }
        Program program = parsed.value().get();
        List<Statement> statements = new ArrayList<>(program.statements());
        List<Mistake> mistakes = new ArrayList<>(parsed.mistakes());
        int index =
                program.loops().size() == 1 ? statements.indexOf(program.loops().get(0)) : -1;
        if (index < 0) {
            mistakes.add(Mistake.error(
                    CODE, "--trivial_guard is for a file with one loop, outside all branches", Span.START));
        } else {
            Statement.While loop = program.loops().get(0);
            statements.set(
                    index,
                    new Statement.While(
                            loop.head(),
                            loop.extent(),
                            new Condition.Truth(true, loop.guard().span()),
                            loop.claims(),
                            loop.body()));
            mistakes.add(Mistake.info(
                    CODE, "--trivial_guard: all results are about this loop with 'while true'", loop.head()));
        }
        return Parsed.of(Optional.of(program.withStatements(statements)), mistakes);
    }
}
