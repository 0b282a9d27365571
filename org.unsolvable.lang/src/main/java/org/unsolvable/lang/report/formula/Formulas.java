package org.unsolvable.lang.report.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.program.StandardFunction;

/** Builds formulas without empty sums, factors of one or powers of one, and answers questions about their shape. */
public final class Formulas {
    private static final int MOST_TRIAL_DIVISOR = 1000;

    private static final int MOST_PLAIN_ZEROS = 30;

    private Formulas() {}

    /** Starts with a positive term if there is one: 1 − z rather than −z + 1. */
    public static Formula sum(List<Formula> parts) {
        List<Formula> terms = new ArrayList<>();
        for (Formula part : parts) {
            if (part instanceof Formula.Sum inner) {
                terms.addAll(inner.terms());
            } else if (!part.equals(Formula.of(0))) {
                terms.add(part);
            }
        }
        if (!terms.isEmpty() && terms.get(0) instanceof Formula.Negation) {
            terms.sort(Comparator.comparing(term -> term instanceof Formula.Negation));
        }
        return terms.isEmpty() ? Formula.of(0) : terms.size() == 1 ? terms.get(0) : new Formula.Sum(List.copyOf(terms));
    }

    public static Formula product(List<Formula> parts) {
        List<Formula> factors = new ArrayList<>();
        for (Formula part : parts) {
            if (part instanceof Formula.Product inner) {
                factors.addAll(inner.factors());
            } else if (!part.equals(Formula.of(1))) {
                factors.add(part);
            }
        }
        if (factors.size() < 2) {
            return factors.isEmpty() ? Formula.of(1) : factors.get(0);
        }
        return new Formula.Product(List.copyOf(factors));
    }

    /** Those of a product, or else the formula itself. */
    public static List<Formula> factors(Formula formula) {
        return formula instanceof Formula.Product product ? product.factors() : List.of(formula);
    }

    public static Formula power(Formula base, int exponent) {
        if (exponent < 2) {
            return exponent == 0 ? Formula.of(1) : base;
        }
        return new Formula.Power(base, Formula.of(exponent));
    }

    /** The formula and all below it, from left to right. */
    public static List<Formula> parts(Formula formula) {
        List<Formula> found = new ArrayList<>();
        collect(formula, found);
        return found;
    }

    /** Its names and start symbols, in order of first use. */
    public static Set<String> names(Formula formula) {
        Set<String> names = new LinkedHashSet<>();
        parts(formula).forEach(part -> name(part).ifPresent(names::add));
        return names;
    }

    public static Optional<String> name(Formula formula) {
        if (formula instanceof Formula.StartValue start) {
            return Optional.of(start.symbol());
        }
        return formula instanceof Formula.Name name ? Optional.of(name.name()) : Optional.empty();
    }

    private static void collect(Formula formula, List<Formula> found) {
        found.add(formula);
        formula.accept(new Subformulas()).forEach(operand -> collect(operand, found));
    }

    /** The formula with each part that {@code replacement} has something for replaced, from the top down. */
    public static Formula replace(Formula formula, Function<Formula, Optional<Formula>> replacement) {
        return replacement
                .apply(formula)
                .orElseGet(() -> formula.accept(new Rebuilder(part -> replace(part, replacement))));
    }

    /** With one bar and the sign in front, and with all whole factors cancelled to one above and one below. */
    public static Formula fraction(List<Formula> above, List<Formula> below) {
        OneFraction fraction = new OneFraction();
        above.forEach(factor -> fraction.multiply(factor, true));
        below.forEach(factor -> fraction.multiply(factor, false));
        return fraction.written();
    }

    /** With the square factors of its number drawn out: 5√(2π) for √(50π). */
    public static Formula squareRoot(Formula operand) {
        List<Formula> factors = new ArrayList<>(factors(operand));
        BigInteger outside = BigInteger.ONE;
        if (factors.get(0) instanceof Formula.Whole number && number.value().signum() > 0) {
            outside = squarePart(number.value());
            factors.set(0, new Formula.Whole(number.value().divide(outside.pow(2))));
        }
        Formula inside = product(factors);
        return product(List.of(
                new Formula.Whole(outside), inside.equals(Formula.of(1)) ? inside : new Formula.SquareRoot(inside)));
    }

    /** A number whose square divides this positive one. Large prime factors may be missed. */
    public static BigInteger squarePart(BigInteger number) {
        BigInteger inside = number;
        BigInteger outside = BigInteger.ONE;
        for (int i = 2; i <= MOST_TRIAL_DIVISOR + 1; i++) {
            BigInteger divisor = i > MOST_TRIAL_DIVISOR ? inside.sqrt().max(BigInteger.TWO) : BigInteger.valueOf(i);
            while (inside.mod(divisor.pow(2)).signum() == 0) {
                inside = inside.divide(divisor.pow(2));
                outside = outside.multiply(divisor);
            }
        }
        return outside;
    }

    /** With a number in place of the counter, also where that is shifted a little, as in 2ⁿ⁺¹. */
    public static Formula at(Formula formula, String counter, int iteration) {
        Map<Formula, Formula> numbers = new HashMap<>();
        for (long by = -2; by <= 2; by++) {
            numbers.put(sum(List.of(new Formula.Name(counter), Formula.of(by))), Formula.of(iteration + by));
        }
        return replace(formula, part -> Optional.ofNullable(numbers.get(part)));
    }

    public static Formula applied(StandardFunction function, List<Formula> arguments) {
        Formula first = arguments.get(0);
        return switch (function) {
            case MAX -> new Formula.Bivariate(Formula.Bivariate.Kind.MAX, first, arguments.get(1));
            case MIN -> new Formula.Bivariate(Formula.Bivariate.Kind.MIN, first, arguments.get(1));
            case GCD -> new Formula.Bivariate(Formula.Bivariate.Kind.GCD, first, arguments.get(1));
            case ABS -> new Formula.Call(NamedFunction.ABS, first);
            case FLOOR -> new Formula.Call(NamedFunction.FLOOR, first);
            case CEIL -> new Formula.Ceiling(first);
            case SQRT -> new Formula.SquareRoot(first);
            case LOG -> new Formula.Call(NamedFunction.LOG, first);
        };
    }

    /** As a fraction, or with a power of ten if that would be long. */
    public static Formula decimal(BigDecimal value) {
        BigDecimal shortest = value.abs().stripTrailingZeros();
        Formula digits = new Formula.Whole(shortest.unscaledValue());
        int places = shortest.scale();
        Formula size;
        if (Math.abs(places) > MOST_PLAIN_ZEROS) {
            size = product(List.of(digits, new Formula.Power(Formula.of(10), Formula.of(-places))));
        } else {
            size = places <= 0
                    ? new Formula.Whole(shortest.toBigIntegerExact())
                    : fraction(List.of(digits), List.of(new Formula.Whole(BigInteger.TEN.pow(places))));
        }
        return value.signum() < 0 ? negated(size) : size;
    }

    public static Formula negated(Formula formula) {
        return formula instanceof Formula.Negation negation ? negation.operand() : new Formula.Negation(formula);
    }

    /** With x in place of E(x), for where nothing is random. */
    public static Formula withoutMeans(Formula formula) {
        return replace(
                formula,
                part -> part instanceof Formula.Expectation mean ? Optional.of(mean.operand()) : Optional.empty());
    }

    /** Whether a name stands below a bar. */
    public static boolean dividesBySymbol(Formula formula) {
        return parts(formula).stream()
                .anyMatch(part -> part instanceof Formula.Quotient quotient
                        && !names(quotient.denominator()).isEmpty());
    }

    /** Whether it is a logarithm or a square root of something with a name, and so may lack a value for some inputs. */
    public static boolean isPartialCall(Formula formula) {
        return (formula instanceof Formula.SquareRoot
                        || formula instanceof Formula.Call call && call.function() == NamedFunction.LOG)
                && !names(formula).isEmpty();
    }

    /** Whether it divides by something with a name, or raises that to a power which may be negative. */
    public static boolean mayDivideByZero(Formula formula) {
        return formula instanceof Formula.Quotient quotient
                        && !names(quotient.denominator()).isEmpty()
                || formula instanceof Formula.WholeDivision division
                        && !names(division.divisor()).isEmpty()
                || formula instanceof Formula.Power power
                        && !(power.exponent() instanceof Formula.Whole)
                        && !names(power.base()).isEmpty();
    }

    /** With the argument of each {@link #isPartialCall partial call} changed, from the inside out. */
    public static Formula withPartialArguments(Formula formula, UnaryOperator<Formula> change) {
        Formula inner = formula.accept(new Rebuilder(part -> withPartialArguments(part, change)));
        return isPartialCall(inner) ? inner.accept(new Rebuilder(change)) : inner;
    }

    /** Whether it is a positive whole number, or a quotient of two. */
    public static boolean isPositiveNumber(Formula formula) {
        return formula instanceof Formula.Whole whole
                ? whole.value().signum() > 0
                : formula instanceof Formula.Quotient quotient
                        && isPositiveNumber(quotient.numerator())
                        && isPositiveNumber(quotient.denominator());
    }
}
