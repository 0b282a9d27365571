package org.unsolvable.lang.analysis.verify.claims;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.DeclaredType;
import org.unsolvable.lang.analysis.loop.Domain;
import org.unsolvable.lang.analysis.verify.runs.Search;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.budget.Budget;

/** A declared type is confirmed by the inferred values, refuted by a run, or else left unused. */
public final class TypeCheck {
    private static final long MOST_WORK = 100_000;

    private TypeCheck() {}

    public static List<Diagnostic> of(EnteredLoop entered, CompiledLoop loop, Budget budget) {
        List<DeclaredType> types = entered.types().stream()
                .map(type -> DeclaredType.of(type, loop.vocabulary(), budget))
                .toList();
        // A start that the file leaves open is given the benefit of the doubt.
        Map<Integer, Rational> starts = new HashMap<>();
        types.forEach(type -> starts.put(
                loop.vocabulary().startSymbol(type.variable()),
                type.domain().values().get(0)));
        return types.stream()
                .filter(type -> !isInferred(type, loop))
                .map(type -> complaint(type, loop, starts, budget.withWork(MOST_WORK)))
                .toList();
    }

    private static boolean isInferred(DeclaredType type, CompiledLoop loop) {
        Domain inferred = loop.finiteness().values().afterFirst().get(type.variable());
        return inferred != null
                && type.domain().values().containsAll(inferred.values())
                && (loop.finiteness().values().atHead().containsKey(type.variable())
                        || loop.symbolic().contains(type.variable()));
    }

    private static Diagnostic complaint(
            DeclaredType type, CompiledLoop loop, Map<Integer, Rational> starts, Budget budget) {
        String name = loop.vocabulary().variables().get(type.variable());
        Search.Failure outside =
                (state, run) -> Optional.ofNullable(state.values().get(type.variable()))
                        .filter(value -> !type.domain().values().contains(value))
                        .isPresent();
        return new Search(loop, outside, starts, budget)
                .upTo(Integer.MAX_VALUE)
                .map(found -> Diagnostic.error(
                        "false-type",
                        "this type is false: " + name + " can be "
                                + found.state().values().get(type.variable()) + " at iteration " + found.iteration(),
                        type.span()))
                .orElseGet(() -> Diagnostic.warning(
                        "unconfirmed-type",
                        "this type can't be confirmed, so it is not relied on"
                                + (loop.symbolic().contains(type.variable())
                                        ? "; give " + name + " a start value"
                                        : ""),
                        type.span()));
    }
}
