package org.unsolvable.lang.report;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** What became of a claim. {@code explanation} is a clause for people; a refuted claim has its first iteration. */
public record Verdict(Span span, Status status, OptionalInt iteration, List<Binding> state, String explanation) {
    private static final String EARLIER = "; other runs may fail sooner";

    /** The three outcomes. */
    public enum Status {
        PROVED,
        REFUTED,
        UNKNOWN
    }

    /** The value of a variable, a parameter or a moment where the claim fails. */
    public record Binding(Formula name, Formula value) {}

    /** For a refutation that is sure, where another run that was not tried may fail sooner. */
    public Verdict perhapsEarlier() {
        return new Verdict(span, status, iteration, state, explanation + EARLIER);
    }

    /** The refutation, with the start values that lead to it. */
    public Verdict from(List<Binding> start) {
        Verdict longer = refuted(
                span,
                iteration.orElseThrow(),
                Stream.concat(state.stream(), start.stream()).toList());
        return explanation.endsWith(EARLIER) ? longer.perhapsEarlier() : longer;
    }

    public static Verdict proved(Span span, String explanation) {
        return new Verdict(span, Status.PROVED, OptionalInt.empty(), List.of(), explanation);
    }

    public static Verdict unknown(Span span, String explanation) {
        return new Verdict(span, Status.UNKNOWN, OptionalInt.empty(), List.of(), explanation);
    }

    public static Verdict refuted(Span span, int iteration, List<Binding> state) {
        String values = state.stream()
                .map(b -> SourceNotation.ofClaim(b.name()) + " = " + SourceNotation.ofClaim(b.value()))
                .collect(Collectors.joining(", "));
        String explanation = "it fails at iteration " + iteration + (state.isEmpty() ? "" : ", where " + values);
        return new Verdict(span, Status.REFUTED, OptionalInt.of(iteration), state, explanation);
    }
}
