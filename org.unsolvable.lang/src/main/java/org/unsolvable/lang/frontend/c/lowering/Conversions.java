package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.Optional;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;

/** C's conversions between types, with the wrapping that they need and no more. */
final class Conversions {
    private static final int MOST_CASES = 2;

    private final Emitter out;

    Conversions(Emitter out) {
        this.out = out;
    }

    Operand convert(Operand value, CType to, Span span) {
        CType from = value.type();
        if (from.equals(to)) {
            return value;
        } else if (!to.isArithmetic()) {
            return Operand.Unknown.guess(to);
        } else if (!from.isArithmetic()) {
            requireValue(from, span);
            return Operand.Unknown.guess(to);
        } else if (to.equals(CType.BOOL)) {
            return number(new Comparisons(out).truth(value, span), CType.BOOL, span);
        }
        if (value instanceof Operand.Unknown any && from.isWhole() && to.isWhole()) {
            Interval all = out.integers.range(to);
            Interval given = out.integers.bounded(any).range();
            if (all.contains(given) || Ranges.wrapsOnto(given, to)) {
                return new Operand.Unknown(to, all.contains(given) ? given : all, any.exact());
            }
        }
        Operand named = value instanceof Operand.Unknown || from.isFloating() ? definite(value, span) : value;
        return named instanceof Operand.Unknown
                ? Operand.Unknown.guess(to)
                : out.each(named, term -> convertTerm(term, to, span));
    }

    /** A pointer passes as any value, and so does the result of a function that is not declared. */
    void requireValue(CType type, Span span) {
        if (type.equals(CType.VOID)) {
            throw Refusal.mistake("this has no value", span);
        } else if (type.kind() == CType.Kind.POINTER) {
            out.guess("pointers are not followed: this is taken to be any value", span);
        } else if (!type.equals(CType.UNDECLARED)) {
            throw Refusal.outside("a value of this type", span);
        }
    }

    private Operand convertTerm(Operand.Term term, CType to, Span span) {
        if (to.isFloating()) {
            Operand.Term whole = wrapped(term, span);
            return out.real(new Operand.Term(
                    whole.expression(),
                    to,
                    whole.range(),
                    whole.exact() && out.integers.range(to).contains(whole.range())));
        } else if (term.isRounded()) {
            Expression one = Terms.number(BigInteger.ONE, span);
            Expression down = Terms.division(term.expression(), one, false, span);
            Expression up =
                    Terms.negation(Terms.division(Terms.negation(term.expression(), span), one, false, span), span);
            return Operand.either(
                    Conditions.comparison(term.expression(), Relation.GREATER_OR_EQUAL, 0, span),
                    new Operand.Term(down, to, out.integers.range(to), false),
                    new Operand.Term(up, to, out.integers.range(to), false));
        } else if (term.type().isFloating()) {
            return fitted(term.as(to), span);
        }
        boolean isWider = to.bits() > term.type().bits() || out.integers.isUnbounded(to);
        return (isWider ? wrapped(term, span) : term).as(to);
    }

    /** A floating value that is whole does not wrap. */
    private Operand fitted(Operand.Term term, Span span) {
        Interval all = out.integers.range(term.type());
        if (all.contains(term.range())) {
            return term;
        }
        Optional<Interval> valid = term.range().meet(all);
        Variable result = out.temporary(term.type());
        out.branch(
                Test.of(
                        valid.isEmpty()
                                ? new Condition.Truth(false, span)
                                : CInputs.within(term.expression(), all, term.range(), span),
                        out.known),
                () -> out.store(result, term.within(valid.orElse(all)), span),
                () -> {
                    Operand any =
                            out.undefined("converting a floating value that the type can't hold", term.type(), span);
                    out.store(result, any, span);
                    if (out.reading == Reading.TRUE_RUNS) {
                        out.known = out.known.unreachable();
                    }
                });
        return out.read(result, span);
    }

    /** 1 where the test holds, and else 0. */
    Operand number(Test test, CType type, Span span) {
        out.known = test.yes().join(test.no());
        return Operand.either(
                test.condition(),
                Operand.Term.of(BigInteger.ONE, type, span),
                Operand.Term.of(BigInteger.ZERO, type, span));
    }

    /** The same value, as an expression that lies within the type. */
    Operand.Term wrapped(Operand.Term term, Span span) {
        Interval all = out.integers.range(term.type());
        if (term.type().isFloating() || all.contains(term.range())) {
            return term;
        }
        BigInteger modulus = Ranges.size(term.type());
        BigInteger offset = term.range()
                .low()
                .map(low -> Terms.floor(low.floor().subtract(term.type().least()), modulus)
                        .multiply(modulus))
                .orElse(BigInteger.ZERO);
        Interval shifted = term.range().minus(Ranges.of(offset));
        if (all.contains(shifted)) {
            return new Operand.Term(
                    Terms.difference(term.expression(), Terms.number(offset, span), span),
                    term.type(),
                    shifted,
                    term.exact());
        }
        Expression least = Terms.number(term.type().least(), span);
        Expression rest = modulo(Terms.difference(term.expression(), least, span), term.type(), span);
        return new Operand.Term(Terms.sum(rest, least, span), term.type(), all, term.exact());
    }

    Expression modulo(Expression expression, CType type, Span span) {
        out.features.add(Translation.Feature.WRAPS);
        Expression modulus = new Expression.Power(
                Terms.number(BigInteger.TWO, span), Terms.number(BigInteger.valueOf(type.bits()), span), span);
        return new Expression.WholeDivision(expression, modulus, true, span);
    }

    /** The result of an operation that is undefined where it leaves its type. Only the runs in which it does not count. */
    Operand.Term withoutOverflow(Operand.Term term, Span span) {
        Interval all = out.integers.range(term.type());
        if (all.contains(term.range())) {
            return term;
        }
        out.features.add(Translation.Feature.OVERFLOWS);
        require(term, all, span);
        return term.within(term.range().meet(all).orElse(all));
    }

    /** A true run has the term within the bounds. */
    void require(Operand.Term term, Interval bounds, Span span) {
        if (out.reading == Reading.TRUE_RUNS && !bounds.contains(term.range())) {
            if (!term.exact()) {
                out.doubt(span);
            }
            if (term.range().meet(bounds).isEmpty() || Ranges.isBeyondEveryType(term.range())) {
                out.features.add(Translation.Feature.UNDEFINED);
            }
            out.restrict(CInputs.within(term.expression(), bounds, term.range(), span), span);
        }
    }

    /** The operation is undefined, and no overflow, where the term leaves the bounds. */
    void requireDefined(Operand.Term term, Interval bounds, Span span) {
        out.requireDefined(CInputs.within(term.expression(), bounds, term.range(), span), term.exact(), span);
    }

    void store(Variable variable, Operand value, Span span) {
        out.store(variable, convert(value, variable.type(), span).each(term -> wrapped(term, span)), span);
    }

    /** The value as it is now, in a temporary. */
    Operand kept(Operand value, Span span) {
        Variable temporary = out.temporary(value.type());
        store(temporary, value, span);
        return out.read(temporary, span);
    }

    /** A value that an expression may hold twice, and that has few cases. A rounded one may stay unknown. */
    Operand definite(Operand value, Span span) {
        boolean keep = value.match(
                term -> false,
                split -> split.hasStar() || split.cases() > MOST_CASES,
                unknown -> unknown.type().isWhole() || out.reading == Reading.OVER_THE_REALS);
        return keep ? kept(value, span) : value;
    }
}
