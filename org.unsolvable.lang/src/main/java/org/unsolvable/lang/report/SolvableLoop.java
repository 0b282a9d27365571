package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.formula.Event;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** A deterministic loop without a defective variable, which follows the original from {@code validFrom} on. */
public record SolvableLoop(List<Variable> variables, int validFrom) {
    /**
     * All are assigned at once.
     *
     * @param model the polynomial (or its expected value) that it follows in the original loop, or the ratio; empty if it only serves a ratio
     * @param event present if that polynomial is 1 where this holds, and otherwise 0
     * @param fresh whether the original has no variable of this name
     */
    public record Variable(
            String name,
            Optional<Formula> model,
            Optional<Event> event,
            boolean fresh,
            Formula start,
            Formula update) {}

    /** The loop alone, without comments. */
    public String source() {
        String names = joined(Variable::name);
        return names + " = " + joined(v -> SourceNotation.of(v.start())) + "\nwhile true:\n    " + names + " = "
                + joined(v -> SourceNotation.of(v.update())) + "\nend\n";
    }

    private String joined(Function<Variable, String> part) {
        return variables.stream().map(part).collect(Collectors.joining(", "));
    }
}
