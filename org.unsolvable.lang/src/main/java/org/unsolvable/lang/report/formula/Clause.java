package org.unsolvable.lang.report.formula;

import java.util.List;
import java.util.stream.Collectors;

/** Comparisons of which at least one holds; most have one. A parity is {@code x mod 2 = 1}. With none, it is false. */
public record Clause(List<Equation> alternatives) {
    public static Clause of(Equation only) {
        return new Clause(List.of(only));
    }

    /** As a condition of the language. */
    public String source() {
        return alternatives.isEmpty()
                ? "false"
                : alternatives.stream().map(SourceNotation::of).collect(Collectors.joining(" || "));
    }
}
