package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;

/** Builds conditions that are flat, and that have no negation and no needless truth value. */
final class Conditions {
    private Conditions() {}

    static Condition comparison(Expression left, Relation relation, Expression right, Span span) {
        return Terms.value(left)
                .flatMap(first -> Terms.value(right).map(first::compareTo))
                .<Condition>map(sign -> new Condition.Truth(relation.holds(sign), span))
                .orElseGet(() -> new Condition.Comparison(left, relation, right, span));
    }

    static Condition comparison(Expression left, Relation relation, int right, Span span) {
        return comparison(left, relation, Terms.number(BigInteger.valueOf(right), span), span);
    }

    static boolean is(Condition condition, boolean value) {
        return condition instanceof Condition.Truth truth && truth.value() == value;
    }

    static boolean hasStar(Condition condition) {
        return condition.atoms().anyMatch(Condition.Free.class::isInstance);
    }

    static Condition and(Condition left, Condition right, Span span) {
        return joined(true, List.of(left, right), span);
    }

    static Condition or(Condition left, Condition right, Span span) {
        return joined(false, List.of(left, right), span);
    }

    private static Condition joined(boolean all, List<Condition> parts, Span span) {
        List<Condition> operands = new ArrayList<>();
        for (Condition part : parts) {
            if (is(part, !all)) {
                return part;
            } else if (all && part instanceof Condition.And inner) {
                operands.addAll(inner.operands());
            } else if (!all && part instanceof Condition.Or inner) {
                operands.addAll(inner.operands());
            } else if (!is(part, all)) {
                operands.add(part);
            }
        }
        if (operands.size() < 2) {
            return operands.isEmpty() ? new Condition.Truth(all, span) : operands.get(0);
        }
        return all ? new Condition.And(List.copyOf(operands), span) : new Condition.Or(List.copyOf(operands), span);
    }

    /** {@code choice ? yes : no}. The choice is written twice unless an arm is a truth value, so it then has no star. */
    static Condition either(Condition choice, Condition yes, Condition no, Span span) {
        if (yes instanceof Condition.Truth truth) {
            return truth.value() ? or(choice, no, span) : and(not(choice), no, span);
        } else if (no instanceof Condition.Truth truth) {
            return truth.value() ? or(not(choice), yes, span) : and(choice, yes, span);
        }
        return or(and(choice, yes, span), and(not(choice), no, span), span);
    }

    static Condition not(Condition condition) {
        return condition.accept(new Rebuilder(true, star -> star));
    }

    /** With every star as this value: true gives where it can hold, and false where it must. */
    static Condition withStars(Condition condition, boolean value) {
        return condition.accept(new Rebuilder(false, star -> new Condition.Truth(value, star.span())));
    }

    private record Rebuilder(boolean negate, UnaryOperator<Condition> stars) implements Condition.Visitor<Condition> {
        @Override
        public Condition truth(Condition.Truth truth) {
            return new Condition.Truth(truth.value() != negate, truth.span());
        }

        @Override
        public Condition free(Condition.Free free) {
            return stars.apply(free);
        }

        @Override
        public Condition comparison(Condition.Comparison sides) {
            return negate
                    ? new Condition.Comparison(sides.left(), sides.relation().negated(), sides.right(), sides.span())
                    : sides;
        }

        @Override
        public Condition not(Condition.Not not) {
            return not.operand().accept(new Rebuilder(!negate, stars));
        }

        @Override
        public Condition and(Condition.And conjunction) {
            return joined(!negate, all(conjunction.operands()), conjunction.span());
        }

        @Override
        public Condition or(Condition.Or disjunction) {
            return joined(negate, all(disjunction.operands()), disjunction.span());
        }

        private List<Condition> all(List<Condition> operands) {
            return operands.stream().map(operand -> operand.accept(this)).toList();
        }
    }
}
