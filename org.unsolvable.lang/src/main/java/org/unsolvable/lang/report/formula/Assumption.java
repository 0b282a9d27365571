package org.unsolvable.lang.report.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Relation;

/** What the results take for granted. */
public sealed interface Assumption {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R comparison(Comparison comparison);

        R whole(Whole whole);

        R oneOf(OneOf oneOf);

        R either(Either either);
    }

    /** Present if it holds variables: it is then meant whenever a run reaches that line. */
    OptionalInt line();

    /** {@code given} if it is the value that the user has given to an input. */
    record Comparison(Equation equation, OptionalInt line, boolean given) implements Assumption {
        public Comparison(Equation equation, OptionalInt line) {
            this(equation, line, false);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.comparison(this);
        }
    }

    /** The value is a whole number. */
    record Whole(Formula value, OptionalInt line) implements Assumption {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.whole(this);
        }
    }

    /** An open start lies within its variable's declared type. */
    record OneOf(Formula value, List<Formula> allowed) implements Assumption {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.oneOf(this);
        }

        @Override
        public OptionalInt line() {
            return OptionalInt.empty();
        }
    }

    /** One of several comparisons holds. */
    record Either(Clause clause, OptionalInt line) implements Assumption {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.either(this);
        }
    }

    /** Whether one of them reads the same. */
    default boolean isAmong(List<Assumption> others) {
        return others.stream().map(Assumption::source).anyMatch(source()::equals);
    }

    static Comparison valueOf(Formula input, InputValue value) {
        Formula size = new Formula.Whole(value.numerator().abs());
        Formula fraction = value.denominator().equals(BigInteger.ONE)
                ? size
                : new Formula.Quotient(size, new Formula.Whole(value.denominator()));
        return new Comparison(
                Equation.of(input, value.numerator().signum() < 0 ? Formulas.negated(fraction) : fraction),
                OptionalInt.empty(),
                true);
    }

    static Comparison that(Formula left, Relation relation, Formula right) {
        return new Comparison(new Equation(left, relation, right), OptionalInt.empty());
    }

    /** As a condition: {@code k /= 1}, {@code mod(N, 1) == 0}, {@code x >= 0  # in line 4}. */
    default String source() {
        String condition = accept(new Visitor<String>() {
            @Override
            public String comparison(Comparison comparison) {
                return SourceNotation.of(comparison.equation());
            }

            @Override
            public String whole(Whole whole) {
                return "mod(" + SourceNotation.of(whole.value()) + ", 1) == 0";
            }

            @Override
            public String either(Either either) {
                return either.clause().source();
            }

            @Override
            public String oneOf(OneOf oneOf) {
                return oneOf.allowed().stream()
                        .map(allowed -> SourceNotation.of(Equation.of(oneOf.value(), allowed)))
                        .collect(Collectors.joining(" || "));
            }
        });
        return condition + (line().isPresent() ? "  # in line " + line().getAsInt() : "");
    }

    /** All that it speaks of. */
    default Stream<Formula> formulas() {
        return accept(new Visitor<Stream<Formula>>() {
            @Override
            public Stream<Formula> comparison(Comparison comparison) {
                return either(new Either(Clause.of(comparison.equation()), comparison.line()));
            }

            @Override
            public Stream<Formula> whole(Whole whole) {
                return Stream.of(whole.value());
            }

            @Override
            public Stream<Formula> oneOf(OneOf oneOf) {
                return Stream.concat(Stream.of(oneOf.value()), oneOf.allowed().stream());
            }

            @Override
            public Stream<Formula> either(Either either) {
                return either.clause().alternatives().stream().flatMap(one -> Stream.of(one.left(), one.right()));
            }
        });
    }
}
