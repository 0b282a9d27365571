package org.unsolvable.lang.frontend.c.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/**
 * The assignments of any value. Each gets the bounds of its type. One that is the first use of its variable, outside all
 * loops, is left out: the variable's open start is the input, and the invariants can speak of it.
 */
final class CInputs {
    private final Map<Statement, Operand.Unknown> values = new IdentityHashMap<>();
    private final Set<Statement> unset = Collections.newSetFromMap(new IdentityHashMap<>());

    Statement any(Expression.Name target, Operand.Unknown value, boolean isUnset) {
        Value any = new Value.Any(value.type().isWhole() ? NumberSet.INT : NumberSet.REAL, target.span());
        Statement assignment = new Statement.Assignment(List.of(target), List.of(any), target.span());
        values.put(assignment, value);
        if (isUnset) {
            unset.add(assignment);
        }
        return assignment;
    }

    /** A first value that no run reads. */
    Statement placeholder(Expression.Name target) {
        Statement assignment = StatementBuilder.flag(target, false);
        unset.add(assignment);
        return assignment;
    }

    /** Whether it only says that a variable has no value yet. */
    boolean isUnset(Statement statement) {
        return unset.contains(statement);
    }

    /** That a value, which is known to lie in {@code known}, lies within the bounds. */
    static Condition within(Expression value, Interval bounds, Interval known, Span span) {
        return Conditions.and(
                side(value, Relation.GREATER_OR_EQUAL, bounds.low(), known.low(), span),
                side(value, Relation.LESS_OR_EQUAL, bounds.high(), known.high(), span),
                span);
    }

    private static Condition side(
            Expression value, Relation relation, Optional<Rational> bound, Optional<Rational> known, Span span) {
        return bound.filter(wanted -> known.filter(end -> relation.holds(end.compareTo(wanted)))
                        .isEmpty())
                .map(wanted -> Conditions.comparison(value, relation, Terms.number(wanted.floor(), span), span))
                .orElse(new Condition.Truth(true, span));
    }

    /** Bounds as wide as {@code ignored} are left out. {@code bounded} hears the places of the others. */
    Program program(List<Statement> statements, Optional<Interval> ignored, Consumer<Span> bounded) {
        Walk walk = new Walk(ignored, bounded);
        List<Statement> opened = walk.all(statements, false);
        return new Program(
                OptionalInt.empty(),
                List.of(),
                List.of(),
                walk.types.values().stream()
                        .filter(type -> walk.used.contains(type.name().name()))
                        .toList(),
                opened);
    }

    private final class Walk {
        private final Optional<Interval> ignored;
        private final Consumer<Span> bounded;
        private final Map<String, Program.NumberType> types = new LinkedHashMap<>();
        private final Set<String> used = new HashSet<>();

        Walk(Optional<Interval> ignored, Consumer<Span> bounded) {
            this.ignored = ignored;
            this.bounded = bounded;
        }

        List<Statement> all(List<Statement> statements, boolean inLoop) {
            List<Statement> result = new ArrayList<>();
            for (Statement statement : statements) {
                if (statement instanceof Statement.Branch branch) {
                    use(branch.condition());
                    result.addAll(StatementBuilder.branch(
                            branch.condition(), all(branch.then(), inLoop), all(branch.otherwise(), inLoop)));
                } else if (statement instanceof Statement.While loop) {
                    use(loop.guard());
                    loop.claims().forEach(claim -> use(claim.condition()));
                    result.add(StatementBuilder.withBody(loop, all(loop.body(), true)));
                } else if (statement instanceof Statement.Assignment assignment && values.containsKey(assignment)) {
                    result.addAll(input(assignment, inLoop));
                } else {
                    result.add(noted(statement));
                }
            }
            return List.copyOf(result);
        }

        private void use(Condition condition) {
            use(condition.expressions());
        }

        private void use(Stream<Expression> expressions) {
            expressions.flatMap(Expression::names).forEach(name -> used.add(name.name()));
        }

        private Statement noted(Statement statement) {
            if (statement instanceof Statement.Assert assertion) {
                use(assertion.claim().condition());
            }
            use(Stream.concat(ExpressionsRead.by(List.of(statement)), Statement.targets(List.of(statement))));
            return statement;
        }

        private List<Statement> input(Statement.Assignment assignment, boolean inLoop) {
            Expression.Name target = assignment.targets().get(0);
            Operand.Unknown value = values.get(assignment);
            Span span = target.span();
            boolean isWhole = value.type().isWhole();
            boolean first = types.putIfAbsent(
                                    target.name(),
                                    new Program.NumberType(target, isWhole ? NumberSet.INT : NumberSet.REAL, span))
                            == null
                    && !used.contains(target.name());
            List<Statement> result = new ArrayList<>(first && !inLoop ? List.of() : List.of(noted(assignment)));
            if (isWhole) {
                Interval range = value.range();
                // A bound that is left out counts as known.
                Interval known = ignored.map(wide -> new Interval(
                                range.low().filter(low -> low.floor().compareTo(Ranges.least(wide)) <= 0),
                                range.high().filter(high -> high.floor().compareTo(Ranges.most(wide)) >= 0),
                                true,
                                false))
                        .orElse(Interval.ANY);
                Condition bounds = within(target, range, known, span);
                if (!Conditions.is(bounds, true)) {
                    bounded.accept(span);
                    result.add(noted(new Statement.Assume(bounds, Statement.Assume.Origin.WRITTEN, span)));
                }
            }
            return result;
        }
    }
}
