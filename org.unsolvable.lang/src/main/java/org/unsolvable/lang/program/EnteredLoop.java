package org.unsolvable.lang.program;

import java.util.List;
import java.util.Set;

/** One loop, as the mathematics takes it: {@code start} makes the state in which it is entered. Both hold only assignments and branches, without {@code div} or {@code mod}. The body may hold {@code x = *}. No symbol of the results may take one of the program's {@code otherNames}. */
public record EnteredLoop(
        List<Program.Type> types, List<Statement> start, Statement.While loop, Set<String> otherNames) {
    /** For a program that is this loop and no more. */
    public EnteredLoop(List<Program.Type> types, List<Statement> start, Statement.While loop) {
        this(types, start, loop, Set.of());
    }

    public Span head() {
        return loop.head();
    }

    public Condition guard() {
        return loop.guard();
    }

    public List<EquationClaim> claims() {
        return loop.claims().stream()
                .flatMap(claim -> claim.equation().stream())
                .toList();
    }

    public List<Statement> body() {
        return loop.body();
    }
}
