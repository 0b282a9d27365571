package org.unsolvable.lang.program;

import java.util.List;

/** One loop, as the mathematics takes it: {@code start} makes the state in which it is entered. Both hold only assignments and branches, without {@code div} or {@code mod}. */
public record EnteredLoop(List<Program.Type> types, List<Statement> start, Statement.While loop) {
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
