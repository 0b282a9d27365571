package org.unsolvable.lang.engine.recurrence.isolate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;

/**
 * The loops of a program whose observations reject no run, but set a variable from 1 to 0. A run that should have been rejected goes
 * on, and may fault where no real one does. So only the means of multiples of that variable are of use.
 */
public final class WeightedLoops {
    /** No file can spell it. */
    public static final String WEIGHT = "#accepted";

    private final ControlFlowGraph flow;
    private final Isolation isolation;

    public WeightedLoops(Program program, Budget budget) {
        List<Statement> weighted = Statement.forObservations(
                program.statements(),
                observation -> List.of(new Statement.Branch(
                        observation.condition(), List.of(), List.of(weigh(BigDecimal.ZERO, observation.span())))));
        flow = new ControlFlowGraph(
                program.withStatements(Stream.concat(Stream.of(weigh(BigDecimal.ONE, Span.START)), weighted.stream())
                        .toList()),
                Set.of(),
                budget);
        isolation = new Isolation(flow);
    }

    private static Statement weigh(BigDecimal value, Span span) {
        return new Statement.Assignment(
                List.of(new Expression.Name(WEIGHT, span)),
                List.of(new Value.Plain(new Expression.Literal(value, span))),
                span);
    }

    /** By its number in the text. Where its start is not the real one, the run that enters it has not been rejected. */
    public IsolatedLoop loop(int index) {
        return isolation.enteredWith(
                flow.heads().get(index), Map.of(flow.names().find(WEIGHT).orElseThrow(), Polynomials.ONE));
    }
}
