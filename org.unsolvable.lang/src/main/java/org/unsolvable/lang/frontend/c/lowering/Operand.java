package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;

/** The value of a C expression, once its side effects have been written out. */
sealed interface Operand {
    CType type();

    <R> R match(Function<Term, R> term, Function<Split, R> split, Function<Unknown, R> unknown);

    /**
     * An expression and the interval of its values. Where that interval leaves the type, the C value is the expression
     * wrapped into the type; so a chain of sums and products is wrapped only once.
     *
     * @param exact false if it may hang on a guess or on rounding
     */
    record Term(Expression expression, CType type, Interval range, boolean exact) implements Operand {
        static Term of(BigInteger value, CType type, Span span) {
            return new Term(Terms.number(value, span), type, Ranges.of(value), true);
        }

        @Override
        public <R> R match(Function<Term, R> term, Function<Split, R> split, Function<Unknown, R> unknown) {
            return term.apply(this);
        }

        Term as(CType other) {
            return new Term(expression, other, range, exact);
        }

        Term within(Interval other) {
            return new Term(expression, type, other, exact);
        }

        boolean isRounded() {
            return type.isFloating() && !exact;
        }
    }

    /** One of two values, neither of which is unknown. It is zero just where {@code zeroWith} is, if that is present. */
    record Split(Condition condition, Operand yes, Operand no, Optional<Term> zeroWith) implements Operand {
        @Override
        public CType type() {
            return yes.type();
        }

        @Override
        public <R> R match(Function<Term, R> term, Function<Split, R> split, Function<Unknown, R> unknown) {
            return split.apply(this);
        }
    }

    /** Any value of the interval that its type holds. An input is {@code exact}, as a run may take each; a guess is not. */
    record Unknown(CType type, Interval range, boolean exact) implements Operand {
        static Unknown input(CType type) {
            return new Unknown(type, Ranges.ALL, type.isWhole());
        }

        static Unknown guess(CType type) {
            return new Unknown(type, Ranges.ALL, false);
        }

        @Override
        public <R> R match(Function<Term, R> term, Function<Split, R> split, Function<Unknown, R> unknown) {
            return unknown.apply(this);
        }
    }

    static Operand either(Condition condition, Operand yes, Operand no) {
        if (condition instanceof Condition.Truth truth) {
            return truth.value() ? yes : no;
        }
        return yes instanceof Unknown || no instanceof Unknown
                ? Unknown.guess(yes.type())
                : new Split(condition, yes, no, Optional.empty());
    }

    /** Changes each of the terms that it may be. */
    default Operand each(Function<Term, Operand> change) {
        return match(
                change,
                split -> either(
                        split.condition(), split.yes().each(change), split.no().each(change)),
                unknown -> unknown);
    }

    default int cases() {
        return match(term -> 1, split -> split.yes().cases() + split.no().cases(), unknown -> 1);
    }

    default boolean hasStar() {
        return match(
                term -> false,
                split -> Conditions.hasStar(split.condition())
                        || split.yes().hasStar()
                        || split.no().hasStar(),
                unknown -> false);
    }
}
