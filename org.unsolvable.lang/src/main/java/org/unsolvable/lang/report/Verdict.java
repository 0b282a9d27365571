package org.unsolvable.lang.report;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** What became of a claim. {@code explanation} is a clause for people; a refuted invariant has its iteration. {@code state} is where a refuted claim fails, or where the proof of an unknown one stuck. */
public record Verdict(
        Span span,
        Claim.Kind kind,
        Status status,
        OptionalInt iteration,
        List<Binding> state,
        String explanation,
        Grounds grounds) {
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
        return new Verdict(span, kind, status, iteration, state, explanation + EARLIER, grounds);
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
        return new Verdict(
                span, Claim.Kind.INVARIANT, Status.PROVED, OptionalInt.empty(), List.of(), explanation, Grounds.NONE);
    }

    public static Verdict unknown(Span span, String explanation) {
        return new Verdict(
                span, Claim.Kind.INVARIANT, Status.UNKNOWN, OptionalInt.empty(), List.of(), explanation, Grounds.NONE);
    }

    public static Verdict refuted(Span span, int iteration, List<Binding> state) {
        String values = state.stream()
                .map(b -> SourceNotation.ofClaim(b.name()) + " = " + SourceNotation.ofClaim(b.value()))
                .collect(Collectors.joining(", "));
        String explanation = "it fails at iteration " + iteration + (state.isEmpty() ? "" : ", where " + values);
        return new Verdict(
                span,
                Claim.Kind.INVARIANT,
                Status.REFUTED,
                OptionalInt.of(iteration),
                state,
                explanation,
                Grounds.NONE);
    }
}
