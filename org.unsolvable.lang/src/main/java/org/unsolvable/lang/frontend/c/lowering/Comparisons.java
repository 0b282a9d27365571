package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;

/** C's comparisons, as conditions on the values after their conversions. */
final class Comparisons {
    private final Emitter out;
    private final Conversions conversions;

    Comparisons(Emitter out) {
        this.out = out;
        conversions = new Conversions(out);
    }

    Test truth(Operand value, Span span) {
        return compare(value, Relation.NOT_EQUAL, Operand.Term.of(BigInteger.ZERO, CType.INT, span), span);
    }

    Test compare(Operand left, Relation relation, Operand right, Span span) {
        if (!left.type().isArithmetic() || !right.type().isArithmetic()) {
            conversions.requireValue(left.type().isArithmetic() ? right.type() : left.type(), span);
            return star(false, span);
        }
        CType type = left.type().commonWith(right.type());
        Operand first = conversions.convert(left, type, span);
        Operand second = conversions.convert(right, type, span);
        if (second instanceof Operand.Term term
                && Terms.value(term.expression()).isPresent()) {
            Interval number = conversions.wrapped(term, span).range();
            if (first instanceof Operand.Unknown any
                    && type.isWhole()
                    && out.integers.bounded(any).range().where(relation, number).isPresent()
                    && out.integers
                            .bounded(any)
                            .range()
                            .where(relation.negated(), number)
                            .isPresent()) {
                return star(any.exact(), span);
            } else if (first instanceof Operand.Split split
                    && relation.holds(1) == relation.holds(-1)
                    && Terms.is(term.expression(), BigInteger.ZERO)
                    && split.zeroWith().isPresent()) {
                first = split.zeroWith().get();
            } else if (first instanceof Operand.Split split && isNumber(split.yes()) && isNumber(split.no())) {
                return Test.of(cases(first, relation, second, span), out.known);
            }
        }
        first = conversions.definite(first, span);
        second = conversions.definite(second, span);
        if (first instanceof Operand.Unknown || second instanceof Operand.Unknown) {
            return star(false, span);
        } else if (first instanceof Operand.Term a && second instanceof Operand.Term b) {
            Condition condition = terms(a, relation, b, span);
            return condition instanceof Condition.Truth
                    ? Test.of(condition, out.known)
                    : new Test(condition, given(a, relation, b), given(a, relation.negated(), b));
        }
        return Test.of(cases(first, relation, second, span), out.known);
    }

    private static boolean isNumber(Operand operand) {
        return operand instanceof Operand.Term term
                && term.exact()
                && Terms.value(term.expression()).isPresent();
    }

    private Test star(boolean exact, Span span) {
        if (!exact) {
            out.doubt(span);
        }
        return Test.of(new Condition.Free(span), out.known);
    }

    private Condition cases(Operand left, Relation relation, Operand right, Span span) {
        return byCase(
                left,
                span,
                a -> byCase(right, span, b -> {
                    boolean plain = isPlain(a) && isPlain(b);
                    boolean never =
                            plain && a.range().where(relation, b.range()).isEmpty();
                    boolean always = plain
                            && a.range().where(relation.negated(), b.range()).isEmpty();
                    return never || always ? new Condition.Truth(always, span) : terms(a, relation, b, span);
                }));
    }

    private static Condition byCase(Operand operand, Span span, Function<Operand.Term, Condition> test) {
        return operand.match(
                test,
                split -> Conditions.either(
                        split.condition(), byCase(split.yes(), span, test), byCase(split.no(), span, test), span),
                unknown -> new Condition.Free(span));
    }

    private Condition terms(Operand.Term a, Relation relation, Operand.Term b, Span span) {
        if (!a.exact() || !b.exact()) {
            out.doubt(span);
        }
        if (relation.holds(1) == relation.holds(-1) && a.type().isWhole()) {
            // Two values are equal where their difference is a multiple of the modulus, which takes one remainder at
            // most.
            BigInteger most = Ranges.size(a.type()).subtract(BigInteger.ONE);
            if (Interval.integers(most.negate(), most).contains(a.range().minus(b.range()))) {
                return Conditions.comparison(a.expression(), relation, b.expression(), span);
            } else if (wrapsAround(a) || wrapsAround(b)) {
                return Conditions.comparison(
                        conversions.modulo(Terms.difference(a.expression(), b.expression(), span), a.type(), span),
                        relation,
                        0,
                        span);
            }
        }
        return Conditions.comparison(
                conversions.wrapped(a, span).expression(),
                relation,
                conversions.wrapped(b, span).expression(),
                span);
    }

    private boolean wrapsAround(Operand.Term term) {
        return !isPlain(term) && term.range().exactly().isEmpty();
    }

    /** Whether its interval is that of its value in C. */
    private boolean isPlain(Operand.Term term) {
        return !term.isRounded() && out.integers.range(term.type()).contains(term.range());
    }

    private RangeFacts given(Operand.Term a, Relation relation, Operand.Term b) {
        if (a.isRounded() || b.isRounded()) {
            return out.known;
        }
        Optional<Variable> left = out.names.of(a.expression()).filter(variable -> isPlain(a));
        Optional<Variable> right = out.names.of(b.expression()).filter(variable -> isPlain(b));
        Interval all = out.integers.range(a.type());
        RangeFacts known = out.known;
        if (left.isPresent()) {
            known = known.given(left.get(), relation, isPlain(b) ? b.range() : all);
        }
        if (right.isPresent()) {
            known = known.given(right.get(), relation.reversed(), isPlain(a) ? a.range() : all);
        }
        return left.isPresent() && right.isPresent() ? known.given(left.get(), relation, right.get()) : known;
    }
}
