package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.unsolvable.lang.frontend.c.tree.COperator;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;

/** C's operators on numbers, in terms of whole numbers that have no bounds and of division that rounds down. */
final class CArithmetic {
    private final Emitter out;
    private final Conversions conversions;
    private final int longBits;

    CArithmetic(Emitter out, int longBits) {
        this.longBits = longBits;
        this.out = out;
        conversions = new Conversions(out);
    }

    Operand apply(COperator operator, Operand left, Operand right, Span span) {
        if (!left.type().isArithmetic() || !right.type().isArithmetic()) {
            return onPointers(left.type(), right.type(), span);
        }
        boolean shift = operator == COperator.SHIFT_LEFT || operator == COperator.SHIFT_RIGHT;
        CType common = left.type().commonWith(right.type());
        CType type = shift && !common.isFloating() ? left.type().promoted() : common;
        Operand first = conversions.definite(conversions.convert(left, type, span), span);
        Operand second = conversions.definite(
                conversions.convert(right, shift ? right.type().promoted() : type, span), span);
        if (first instanceof Operand.Unknown || second instanceof Operand.Unknown) {
            return Operand.Unknown.guess(type);
        } else if ((operator == COperator.DIVIDE || operator == COperator.REMAINDER)
                && out.known.reachable()
                && second instanceof Operand.Term divisor
                && Terms.is(divisor.expression(), BigInteger.ZERO)) {
            throw Refusal.mistake("this divides by zero", span);
        }
        return out.each(
                first,
                a -> out.each(
                        second, b -> type.isFloating() ? floating(operator, a, b, span) : whole(operator, a, b, span)));
    }

    private Operand onPointers(CType left, CType right, Span span) {
        CType pointer = left.isArithmetic() ? right : left;
        if (left.equals(CType.UNDECLARED) || right.equals(CType.UNDECLARED)) {
            return Operand.Unknown.guess(CType.UNDECLARED);
        } else if (pointer.kind() != CType.Kind.POINTER || !left.isArithmetic() && !right.isArithmetic()) {
            conversions.requireValue(pointer, span);
            return Operand.Unknown.guess(CType.integer(longBits, true));
        }
        return Operand.Unknown.guess(pointer);
    }

    private Operand floating(COperator operator, Operand.Term a, Operand.Term b, Span span) {
        if (operator == COperator.DIVIDE) {
            Expression quotient = Terms.product(a.expression(), new Expression.Reciprocal(b.expression(), span), span);
            return out.real(new Operand.Term(quotient, a.type(), a.range(), false));
        } else if (!List.of(COperator.PLUS, COperator.MINUS, COperator.TIMES).contains(operator)) {
            throw Refusal.mistake("'" + operator.spelling() + "' takes whole numbers", span);
        }
        Operand.Term result = ring(operator, a, b, span);
        return out.real(new Operand.Term(
                result.expression(),
                a.type(),
                result.range(),
                result.exact() && out.integers.range(a.type()).contains(result.range())));
    }

    private Operand whole(COperator operator, Operand.Term a, Operand.Term b, Span span) {
        return switch (operator) {
            case PLUS, MINUS, TIMES ->
                a.type().signed()
                        ? conversions.withoutOverflow(
                                ring(operator, conversions.wrapped(a, span), conversions.wrapped(b, span), span), span)
                        : settled(ring(operator, a, b, span), span);
            case DIVIDE, REMAINDER ->
                truncated(
                        conversions.wrapped(a, span),
                        conversions.wrapped(b, span),
                        operator == COperator.REMAINDER,
                        span);
            case SHIFT_LEFT, SHIFT_RIGHT -> shifted(operator, a, conversions.wrapped(b, span), span);
            case BIT_AND, BIT_OR, BIT_XOR ->
                bits(operator, conversions.wrapped(a, span), conversions.wrapped(b, span), span);
            case COMMA, OR, AND, EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                throw new IllegalArgumentException(operator + " is not arithmetic");
        };
    }

    /** A plain number wraps at once, so that none grows without bound. */
    private static Operand.Term settled(Operand.Term unsigned, Span span) {
        return Terms.value(unsigned.expression())
                .map(value -> value.mod(Ranges.size(unsigned.type())))
                .map(value -> new Operand.Term(
                        Terms.number(value, span), unsigned.type(), Ranges.of(value), unsigned.exact()))
                .orElse(unsigned);
    }

    private Operand.Term ring(COperator operator, Operand.Term a, Operand.Term b, Span span) {
        boolean exact = a.exact() && b.exact();
        if (operator == COperator.TIMES) {
            return new Operand.Term(
                    Terms.product(a.expression(), b.expression(), span),
                    a.type(),
                    a.range().times(b.range()),
                    exact);
        } else if (operator == COperator.PLUS) {
            return new Operand.Term(
                    Terms.sum(a.expression(), b.expression(), span),
                    a.type(),
                    a.range().plus(b.range()),
                    exact);
        }
        Interval range = a.range().minus(b.range());
        Interval ordered = out.names
                .of(a.expression())
                .flatMap(greater -> out.names.of(b.expression()).flatMap(lesser -> out.known.gap(greater, lesser)))
                .flatMap(gap -> range.where(Relation.GREATER_OR_EQUAL, Ranges.of(gap)))
                .orElse(range);
        return new Operand.Term(Terms.difference(a.expression(), b.expression(), span), a.type(), ordered, exact);
    }

    /** Rounds towards zero: it divides the sizes, and a sign that is not known is tested. */
    private Operand truncated(Operand.Term a, Operand.Term b, boolean remainder, Span span) {
        if (Terms.is(b.expression(), BigInteger.ZERO)) {
            out.notes.add(Diagnostic.warning(
                    Diagnostic.ZERO_DIVISOR,
                    "this divisor may be zero; a run ends there, and the results are those of the others",
                    span));
            out.restrict(new Condition.Truth(false, span), span);
            return b;
        } else if (!b.exact()) {
            out.doubt(span);
        }
        if (b.range().contains(Ranges.of(BigInteger.ZERO))) {
            out.requireDefined(Conditions.comparison(b.expression(), Relation.NOT_EQUAL, 0, span), true, span);
        }
        Interval all = out.integers.range(a.type());
        Interval minusOne = Ranges.of(BigInteger.ONE.negate());
        if (a.type().signed()
                && all.low().isPresent()
                && a.range().low().equals(all.low())
                && b.range().contains(minusOne)) {
            if (a.range().exactly().isPresent() && b.range().equals(minusOne)) {
                return out.undefined("dividing the least number of a type by -1", a.type(), span);
            }
            out.features.add(Translation.Feature.OVERFLOWS);
            out.requireDefined(
                    Conditions.or(
                            Conditions.comparison(
                                    a.expression(),
                                    Relation.NOT_EQUAL,
                                    Terms.number(a.type().least(), span),
                                    span),
                            Conditions.comparison(b.expression(), Relation.NOT_EQUAL, -1, span),
                            span),
                    a.exact(),
                    span);
        }
        Operand result = bySign(
                a,
                span,
                (dividend, negative) -> bySign(b, span, (divisor, negativeDivisor) -> {
                    Operand.Term size = floored(dividend, divisor, remainder, span);
                    Operand.Term signed =
                            (remainder ? negative : !negative.equals(negativeDivisor)) ? negated(size, span) : size;
                    return signed.within(signed.range().meet(all).orElse(all));
                }));
        if (remainder && result instanceof Operand.Split split) {
            Expression rest = Terms.division(a.expression(), b.expression(), true, span);
            return new Operand.Split(
                    split.condition(),
                    split.yes(),
                    split.no(),
                    Optional.of(new Operand.Term(rest, a.type(), all, a.exact() && b.exact())));
        }
        return result;
    }

    /** Hands on the term's size, and whether it is negative. */
    static Operand bySign(Operand.Term term, Span span, BiFunction<Operand.Term, Boolean, Operand> next) {
        if (term.range().isNotNegative()) {
            return next.apply(term, false);
        } else if (term.range().negate().isNotNegative()) {
            return next.apply(negated(term, span), true);
        }
        return Operand.either(
                Conditions.comparison(term.expression(), Relation.GREATER_OR_EQUAL, 0, span),
                next.apply(term.within(term.range().atLeast(Rational.ZERO, false)), false),
                next.apply(negated(term.within(term.range().atMost(Rational.ZERO, true)), span), true));
    }

    private static Operand.Term negated(Operand.Term term, Span span) {
        return new Operand.Term(
                Terms.negation(term.expression(), span),
                term.type(),
                term.range().negate(),
                term.exact());
    }

    /** The divisor is not negative, and a run in which it is zero ends. */
    private static Operand.Term floored(Operand.Term a, Operand.Term b, boolean remainder, Span span) {
        Interval divisors =
                b.range().where(Relation.GREATER, Ranges.of(BigInteger.ZERO)).orElse(Ranges.of(BigInteger.ONE));
        Interval range = remainder ? Ranges.remainders(a.range(), divisors) : Ranges.quotients(a.range(), divisors);
        Expression result = Terms.division(a.expression(), b.expression(), remainder, span);
        return new Operand.Term(
                result, a.type(), Terms.value(result).map(Ranges::of).orElse(range), a.exact() && b.exact());
    }

    private Operand shifted(COperator operator, Operand.Term a, Operand.Term places, Span span) {
        CType type = a.type();
        Interval counts = Interval.integers(BigInteger.ZERO, BigInteger.valueOf(type.bits() - 1));
        boolean mayOverflow = operator == COperator.SHIFT_LEFT && type.signed() && !out.integers.isUnbounded(type);
        if (places.range().meet(counts).isEmpty()) {
            return out.undefined("a shift by a negative count, or by the type's width or more,", type, span);
        } else if (places.range().exactly().isEmpty()) {
            if (mayOverflow && out.reading == Reading.TRUE_RUNS) {
                // These bounds are enough for a true run, though not all true runs meet them.
                Operand.Term value = conversions.wrapped(a, span);
                int room =
                        Math.min(Ranges.most(value.range()).max(BigInteger.ZERO).bitLength(), type.bits() / 2);
                conversions.requireDefined(value, belowPowerOfTwo(room), span);
                counts = counts.atMost(Rational.of(type.bits() - 1 - room), false);
            }
            conversions.requireDefined(places, counts, span);
            out.guess("only a shift by a constant is followed: this is taken to be any value", span);
            return Operand.Unknown.guess(type);
        }
        int count = Ranges.least(places.range()).intValue();
        Operand.Term power = Operand.Term.of(BigInteger.ONE.shiftLeft(count), type, span);
        if (operator == COperator.SHIFT_RIGHT) {
            return floored(conversions.wrapped(a, span), power, false, span);
        } else if (!mayOverflow) {
            return whole(COperator.TIMES, power, a, span);
        }
        Operand.Term value = conversions.wrapped(a, span);
        Interval valid = belowPowerOfTwo(type.bits() - 1 - count);
        if (value.range().meet(valid).isEmpty()) {
            return out.undefined("a left shift of a negative number, or into the sign bit,", type, span);
        }
        conversions.requireDefined(value, valid, span);
        return conversions.withoutOverflow(ring(COperator.TIMES, power, value, span), span);
    }

    private static Interval belowPowerOfTwo(int exponent) {
        return Interval.integers(
                BigInteger.ZERO, BigInteger.ONE.shiftLeft(exponent).subtract(BigInteger.ONE));
    }

    private Operand bits(COperator operator, Operand.Term a, Operand.Term b, Span span) {
        Optional<BigInteger> left = Terms.value(a.expression());
        Optional<BigInteger> right = Terms.value(b.expression());
        if (left.isPresent() && right.isPresent()) {
            BigInteger x = left.get();
            BigInteger y = right.get();
            return Operand.Term.of(
                    operator == COperator.BIT_AND ? x.and(y) : operator == COperator.BIT_OR ? x.or(y) : x.xor(y),
                    a.type(),
                    span);
        } else if (left.isPresent()) {
            return bits(operator, b, a, span);
        }
        Optional<BigInteger> modulus =
                right.map(BigInteger.ONE::add).filter(next -> next.signum() > 0 && next.bitCount() == 1);
        if (operator == COperator.BIT_AND && modulus.isPresent()) {
            return floored(a, Operand.Term.of(modulus.get(), a.type(), span), true, span);
        }
        out.guess(
                "the bit operation '" + operator.spelling() + "' is not followed: this is taken to be any value", span);
        return Operand.Unknown.guess(a.type());
    }
}
