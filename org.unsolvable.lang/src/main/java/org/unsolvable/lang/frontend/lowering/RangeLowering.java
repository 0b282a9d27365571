package org.unsolvable.lang.frontend.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.ForLoop;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/**
 * Lowers the head of {@code for i in range(a, b, s)} with Python's meaning. Where no statement could tell, i itself
 * counts: {@code i = a; while i < b: …; i = i + s}. Otherwise a new variable {@code i_next} does, and hands its value to
 * i as each iteration begins. A bound that the body may change is kept in {@code i_stop} or {@code i_step}.
 */
final class RangeLowering {
    private final LoopFile file;
    private final ModelText text;
    private final ExpressionLowering expressions;
    private @Nullable Set<ForLoop> observed;
    private @Nullable Set<String> taken;

    /**
     * What makes a loop count.
     *
     * @param first what begins the body
     * @param step what ends the body
     * @param aliases the counter, where the loop's invariants call it by another name
     */
    record Counting(
            List<Statement> before,
            Condition guard,
            List<Statement> first,
            List<Statement.Assignment> step,
            Map<String, String> aliases) {
        /** The whole of it, given the loop with its written body. */
        List<Statement> around(Statement.While loop) {
            List<Statement> body = new ArrayList<>(first);
            body.addAll(loop.body());
            body.addAll(step);
            List<Statement> all = new ArrayList<>(before);
            all.add(new Statement.While(loop.head(), loop.extent(), guard, loop.claims(), List.copyOf(body)));
            return all;
        }
    }

    RangeLowering(LoopFile file, ModelText text, ExpressionLowering expressions) {
        this.file = file;
        this.text = text;
        this.expressions = expressions;
    }

    Counting lower(ForLoop loop) {
        Span head = text.firstLine(loop).span();
        List<Expr> written = loop.getArguments();
        List<Expression> arguments = expressions.all(written);
        Optional<BigDecimal> fixedStep =
                written.size() < 3 ? Optional.of(BigDecimal.ONE) : Items.number(written.get(2));
        Expression.Name variable = expressions.name(loop.getVariable());
        Set<String> changed = assignedInBody(loop);
        boolean counts = !changed.contains(variable.name()) && !observed().contains(loop);
        changed.add(variable.name());

        Expression.Name counter = counts ? variable : fresh(variable, "_next");
        Map<Expression.Name, Expression> starts = new LinkedHashMap<>();
        starts.put(counter, arguments.size() == 1 ? number(0, head) : arguments.get(0));
        Expression stop = kept(arguments.get(arguments.size() == 1 ? 0 : 1), variable, "_stop", changed, starts);
        Expression step =
                kept(arguments.size() == 3 ? arguments.get(2) : number(1, head), variable, "_step", changed, starts);

        List<Statement> before = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            if (Items.number(written.get(i)).isEmpty()) {
                before.add(required(Condition.Comparison.whole(arguments.get(i))));
            }
        }
        if (fixedStep.isEmpty()) {
            before.add(required(againstZero(arguments.get(2), Relation.NOT_EQUAL)));
        }
        before.add(assignment(List.copyOf(starts.keySet()), List.copyOf(starts.values()), head));

        Condition up = new Condition.Comparison(counter, Relation.LESS, stop, head);
        Condition down = new Condition.Comparison(counter, Relation.GREATER, stop, head);
        Condition guard = fixedStep
                .map(size -> size.signum() > 0 ? up : down)
                .orElseGet(() -> new Condition.Or(
                        List.of(
                                new Condition.And(List.of(againstZero(step, Relation.GREATER), up), head),
                                new Condition.And(List.of(againstZero(step, Relation.LESS), down), head)),
                        head));
        Expression next = new Expression.Sum(List.of(counter, step), head);
        if (counts) {
            return new Counting(
                    before, guard, List.of(), List.of(assignment(List.of(counter), List.of(next), head)), Map.of());
        }
        return new Counting(
                before,
                guard,
                List.of(assignment(List.of(variable, counter), List.of(counter, next), head)),
                List.of(),
                Map.of(variable.name(), counter.name()));
    }

    /** The bound itself if it stays the same, or else a new variable that {@code starts} gives its value. */
    private Expression kept(
            Expression bound,
            Expression.Name variable,
            String ending,
            Set<String> changed,
            Map<Expression.Name, Expression> starts) {
        if (bound.parts().noneMatch(part -> part instanceof Expression.Name name && changed.contains(name.name()))) {
            return bound;
        }
        Expression.Name copy = fresh(variable, ending);
        starts.put(copy, bound);
        return copy;
    }

    private Expression.Name fresh(Expression.Name variable, String ending) {
        if (taken == null) {
            taken = new HashSet<>(text.names().variables());
            taken.addAll(text.names().parameters());
        }
        String name = variable.name() + ending;
        for (int i = 2; !taken.add(name); i++) {
            name = variable.name() + ending + i;
        }
        return new Expression.Name(name, variable.span());
    }

    private Set<ForLoop> observed() {
        if (observed == null) {
            observed = ObservedCounters.in(file, text);
        }
        return observed;
    }

    private static Set<String> assignedInBody(ForLoop loop) {
        Stream<Reference> targets = Stream.concat(
                EcoreUtil2.getAllContentsOfType(loop, Assignment.class).stream()
                        .flatMap(assignment -> assignment.getTargets().stream()),
                EcoreUtil2.getAllContentsOfType(loop, ForLoop.class).stream().map(ForLoop::getVariable));
        return targets.map(target -> Spellings.name(target.getName())).collect(Collectors.toCollection(HashSet::new));
    }

    private static Statement required(Condition condition) {
        return new Statement.Assume(condition, Statement.Assume.Origin.RANGE, condition.span());
    }

    private static Condition againstZero(Expression value, Relation relation) {
        return Condition.Comparison.of(value, relation, 0);
    }

    private static Expression number(int value, Span span) {
        return new Expression.Literal(BigDecimal.valueOf(value), span);
    }

    private static Statement.Assignment assignment(List<Expression.Name> targets, List<Expression> values, Span span) {
        return new Statement.Assignment(
                targets, values.stream().<Value>map(Value.Plain::new).toList(), span);
    }
}
