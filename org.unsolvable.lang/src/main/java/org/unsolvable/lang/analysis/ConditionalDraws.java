package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Requirements;
import org.unsolvable.lang.ir.AssumableNeeds;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;

/** The places of the draws that need something of the parameters which may not be assumed of every run. They are only sought once one is asked for. */
final class ConditionalDraws implements Predicate<Span> {
    private final ControlFlowGraph flow;
    private final Budget budget;
    private @Nullable List<Span> places;

    private ConditionalDraws(ControlFlowGraph flow, Budget budget) {
        this.flow = flow;
        this.budget = budget;
    }

    /** For the loops of this graph, whose inputs meet the fact. */
    static Requirements.Context context(ControlFlowGraph flow, Fact given, Budget budget) {
        return new Requirements.Context(
                new ConditionalDraws(flow, budget),
                Fact.all(given.conjuncts().stream()
                        .filter(fact -> fact.variables().stream()
                                .allMatch(symbol -> flow.names().kind(symbol) == SymbolTable.Kind.PARAMETER))
                        .toList()));
    }

    @Override
    public boolean test(Span place) {
        if (places == null) {
            places = new AssumableNeeds(flow, budget)
                    .conditional().stream().map(Obligation::subject).toList();
        }
        return places.stream().anyMatch(one -> place.offset() <= one.offset() && one.end() <= place.end());
    }
}
