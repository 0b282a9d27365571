package org.unsolvable.lang.frontend.lowering;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unsolvable.lang.frontend.ast.Brackets;
import org.unsolvable.lang.frontend.ast.CallMeaning;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.loop.AssignedValue;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Lowers an assignment, with its choices and draws. */
record AssignmentLowering(ModelText text, ExpressionLowering expressions, Map<String, NumberSet> sets) {
    Statement lower(Assignment assignment) {
        return new Statement.Assignment(
                assignment.getTargets().stream().map(expressions::name).toList(),
                IntStream.range(0, assignment.getValues().size())
                        .mapToObj(i -> value(
                                assignment.getValues().get(i),
                                assignment.getTargets().get(i)))
                        .toList(),
                text.span(assignment));
    }

    private Value value(AssignedValue value, Reference target) {
        List<Expr> options = value.getOptions();
        if (Items.isAnyValue(options.get(0))) {
            return new Value.Any(sets.getOrDefault(Spellings.name(target.getName()), NumberSet.REAL), text.span(value));
        } else if (!value.getProbabilities().isEmpty()) {
            return new Value.Choice(
                    expressions.all(options), expressions.all(value.getProbabilities()), text.span(value));
        } else if (Brackets.inside(options.get(0)) instanceof Call call
                && CallMeaning.of(call, text) == CallMeaning.DRAW) {
            return expressions.draw(call);
        }
        return new Value.Plain(expressions.lower(options.get(0)));
    }
}
