package org.unsolvable.lang.report.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** A formula to show. A notation adds the brackets that precedence needs, and rearranges nothing. */
public sealed interface Formula {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R whole(Whole whole);

        R name(Name name);

        R startValue(StartValue startValue);

        R sum(Sum sum);

        R negation(Negation negation);

        R product(Product product);

        R quotient(Quotient quotient);

        R power(Power power);

        R squareRoot(SquareRoot squareRoot);

        R imaginaryUnit(ImaginaryUnit imaginaryUnit);

        R rootSum(RootSum rootSum);

        R expectation(Expectation expectation);

        R statistic(Statistic statistic);

        R pi(Pi pi);

        R call(Call call);

        R wholeDivision(WholeDivision division);

        R ceiling(Ceiling ceiling);

        R bivariate(Bivariate call);

        R infinity(Infinity infinity);

        R combinatorial(Combinatorial combinatorial);

        R series(Series series);
    }

    /** Never negative. */
    record Whole(BigInteger value) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.whole(this);
        }
    }

    /** A variable, a parameter, the counter, a named constant or the bound name of a root sum. */
    record Name(String name) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /** The start value of a variable: the symbol in results, {@code variable(0)} in a claim. */
    record StartValue(String symbol, String variable) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.startValue(this);
        }
    }

    /** Two or more terms; a negation among them is a subtraction. */
    record Sum(List<Formula> terms) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sum(this);
        }
    }

    record Negation(Formula operand) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.negation(this);
        }
    }

    /** Two or more factors. */
    record Product(List<Formula> factors) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.product(this);
        }
    }

    record Quotient(Formula numerator, Formula denominator) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quotient(this);
        }
    }

    record Power(Formula base, Formula exponent) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.power(this);
        }
    }

    record SquareRoot(Formula operand) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.squareRoot(this);
        }
    }

    /** {@code I}. A loop that has a name I gets the square root of −1 in its place. */
    record ImaginaryUnit() implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.imaginaryUnit(this);
        }
    }

    /** The sum of {@code summand} over the roots of {@code polynomial}, both in the name {@code root}. */
    record RootSum(String root, Formula polynomial, Formula summand) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rootSum(this);
        }
    }

    /** {@code E(…)}. */
    record Expectation(Formula operand) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.expectation(this);
        }
    }

    /** {@code Var(…)}, {@code P(…)} and the like. */
    record Statistic(Measure measure) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.statistic(this);
        }
    }

    /** The number π. */
    record Pi() implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pi(this);
        }
    }

    record Call(NamedFunction function, Formula argument) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** {@code dividend div divisor}, which rounds down, or with {@code remainder} what that leaves: {@code mod}. */
    record WholeDivision(Formula dividend, Formula divisor, boolean remainder) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.wholeDivision(this);
        }
    }

    /** The least whole number that is not below the operand. */
    record Ceiling(Formula operand) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ceiling(this);
        }
    }

    /** A function of two arguments. */
    record Bivariate(Kind kind, Formula first, Formula second) implements Formula {
        /** Which one. */
        public enum Kind {
            MAX("Max"),
            MIN("Min"),
            GCD("gcd");

            private final String sympy;

            Kind(String sympy) {
                this.sympy = sympy;
            }

            public String inSympy() {
                return sympy;
            }

            public String spelling() {
                return name().toLowerCase(Locale.ROOT);
            }
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bivariate(this);
        }
    }

    /** {@code oo}. It stands alone or negated, as the value of a moment or of a limit. */
    record Infinity() implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.infinity(this);
        }
    }

    /** A product of consecutive factors. The last argument is their number. */
    record Combinatorial(Kind kind, List<Formula> arguments) implements Formula {
        /** Named as in SymPy: factorial(n), binomial(a, n), and rf(a, n), which is a(a + 1)…(a + n − 1). */
        public enum Kind {
            FACTORIAL,
            BINOMIAL,
            RF;

            public String spelling() {
                return name().toLowerCase(Locale.ROOT);
            }
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.combinatorial(this);
        }
    }

    /** The sum of {@code summand} for the whole numbers {@code index} from {@code first} to {@code last}. */
    record Series(String index, Formula first, Formula last, Formula summand) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.series(this);
        }
    }

    static Formula of(long value) {
        Formula size = new Whole(BigInteger.valueOf(value).abs());
        return value < 0 ? new Negation(size) : size;
    }
}
