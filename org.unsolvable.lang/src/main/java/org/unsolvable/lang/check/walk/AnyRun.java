package org.unsolvable.lang.check.walk;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** Gives the fact that some run, which neither faults nor is blocked, goes on to meet another. Chance counts as a free choice. */
public final class AnyRun implements Fold<SmtTerm> {
    private final SmtSymbols unknowns;

    private AnyRun(SmtSymbols unknowns) {
        this.unknowns = unknowns;
    }

    public static Unfolding<SmtTerm> unfolding(ProgramWalk walk, Budget budget) {
        return new Unfolding<>(walk, new AnyRun(walk.unknowns()), budget);
    }

    @Override
    public SmtTerm branch(
            StatementTerms.Outcome test, boolean free, Supplier<SmtTerm> then, Supplier<SmtTerm> otherwise) {
        return Connectives.any(List.of(given(test.holds(), then), given(test.fails(), otherwise)));
    }

    @Override
    public SmtTerm chance(List<Option<SmtTerm>> options) {
        return Connectives.any(options.stream()
                .map(option ->
                        given(unknowns.compare(option.probability(), Relation.GREATER, SmtTerm.of(0)), option.rest()))
                .toList());
    }

    @Override
    public SmtTerm draw(DistributionName distribution, List<SmtTerm> arguments, Function<SmtTerm, SmtTerm> rest) {
        DrawTerms.Drawn drawn = DrawTerms.any(unknowns, distribution, arguments);
        return given(drawn.support(), () -> rest.apply(drawn.value()));
    }

    @Override
    public SmtTerm given(SmtTerm fact, Supplier<SmtTerm> rest) {
        return fact.equals(Connectives.FALSE) ? fact : Connectives.all(List.of(fact, rest.get()));
    }

    @Override
    public SmtTerm unless(Supplier<SmtTerm> stops, Supplier<SmtTerm> rest) {
        return given(Connectives.negated(stops.get()), rest);
    }
}
