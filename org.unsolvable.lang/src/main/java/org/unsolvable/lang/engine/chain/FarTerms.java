package org.unsolvable.lang.engine.chain;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;

/**
 * A far term of a sequence that obeys a linear recurrence with constant coefficients. It is a closed form where the roots are scalars, and
 * otherwise a symbol for a number of which many digits are proved. No power is multiplied out.
 */
final class FarTerms {
    private final QuestionSymbols symbols;
    private final InputHypotheses hypotheses;
    private final Budget budget;
    private final Map<Integer, Enclosure> unnamed = new HashMap<>();

    FarTerms(QuestionSymbols symbols, InputHypotheses hypotheses, Budget budget) {
        this.symbols = symbols;
        this.hypotheses = hypotheses;
        this.budget = budget;
    }

    /** Term n of each sequence, which is given by as many first terms as the monic polynomial's degree. */
    List<Scalar> at(Scalar n, Univariate polynomial, List<List<Scalar>> sequences) {
        if (polynomial.degree() == 0) {
            return Collections.nCopies(sequences.size(), Scalar.ZERO);
        }
        boolean numeric = n.isRational() && polynomial.coefficients().stream().allMatch(Scalar::isRational);
        Optional<Map<Univariate, Integer>> factors = Optional.of(polynomial)
                .filter(any -> polynomial.degree() <= ExitLimits.LEAP_CLOSED_ORDER)
                .map(Factors::of)
                .filter(found -> found.keySet().stream().allMatch(factor -> factor.degree() == 1));
        if (factors.isPresent()) {
            return sequences.stream()
                    .map(first -> closed(Sequence.through(factors.get(), first), n))
                    .toList();
        } else if (!numeric) {
            throw new Unanswered(ExitObstacle.NO_CLOSED_FORM_OF_LEAP);
        }
        List<Enclosure> terms = List.of();
        for (int digits = 2 * ExitLimits.LEAP_DIGITS; digits <= ExitLimits.LEAP_WORKING_DIGITS; digits *= 2) {
            Enclosures numbers = new Enclosures(digits);
            List<Enclosure> weights = power(n.rational().numerator(), polynomial, numbers);
            terms = sequences.stream()
                    .map(first -> IntStream.range(0, first.size())
                            .mapToObj(i -> numbers.multiply(weights.get(i), enclosure(first.get(i), numbers)))
                            .reduce(Enclosure.ZERO, numbers::add))
                    .toList();
            if (terms.stream().allMatch(term -> term.hasDigits(ExitLimits.LEAP_DIGITS))) {
                break;
            }
        }
        return terms.stream().map(this::symbolFor).toList();
    }

    private Scalar symbolFor(Enclosure number) {
        return number.exactly().map(Scalar::of).orElseGet(() -> {
            int symbol = symbols.names().addUnnamed(SymbolTable.Kind.CONSTANT, false);
            unnamed.put(symbol, number);
            return Scalar.symbol(symbol);
        });
    }

    private Scalar closed(Sequence sequence, Scalar n) {
        if (n.isRational() && n.rational().compareTo(Rational.of(sequence.validFrom())) < 0) {
            return sequence.at(n.rational().numerator().intValueExact(), budget);
        }
        hypotheses.assume(Fact.compare(n.minus(Scalar.of(sequence.validFrom())), Relation.GREATER_OR_EQUAL));
        Scalar sum = Scalar.ZERO;
        for (Map.Entry<Univariate, List<Algebraic>> part : sequence.parts().entrySet()) {
            Scalar base = part.getKey().coefficient(0).negate();
            hypotheses.assumeDefined(base);
            Scalar factor = Scalar.ZERO;
            for (int k = part.getValue().size() - 1; k >= 0; k--) {
                factor = factor.times(n).plus(part.getValue().get(k).value().coefficient(0));
            }
            sum = sum.plus(factor.times(power(base, n)));
        }
        return sum;
    }

    /** The last level is stepped through, and its factor belongs into the power: the exponent is then N, and not N − 1. */
    private Scalar power(Scalar base, Scalar n) {
        if (n.isRational() && base.equals(Scalar.ONE.negate())) {
            return n.rational().numerator().testBit(0) ? base : Scalar.ONE;
        }
        return n.isRational() && base.isRational()
                ? symbols.power(base, n.plus(Scalar.ONE), hypotheses, budget).over(base)
                : symbols.power(base, n, hypotheses, budget);
    }

    /** The coefficients of zⁿ modulo the monic polynomial, by repeated squaring. Its own must be numbers. */
    private List<Enclosure> power(BigInteger n, Univariate polynomial, Enclosures numbers) {
        int order = polynomial.degree();
        List<Enclosure> modulus = polynomial.coefficients().stream()
                .map(coefficient -> numbers.of(coefficient.rational()))
                .toList();
        List<Enclosure> power = List.of(Enclosure.ONE);
        for (int bit = n.bitLength() - 1; bit >= 0; bit--) {
            budget.spend((long) order * order);
            int shift = n.testBit(bit) ? 1 : 0;
            Enclosure[] next = new Enclosure[2 * order];
            Arrays.fill(next, Enclosure.ZERO);
            for (int i = 0; i < power.size(); i++) {
                for (int j = 0; j < power.size(); j++) {
                    next[i + j + shift] =
                            numbers.add(next[i + j + shift], numbers.multiply(power.get(i), power.get(j)));
                }
            }
            for (int top = next.length - 1; top >= order; top--) {
                for (int i = 0; i < order; i++) {
                    next[top - order + i] =
                            numbers.subtract(next[top - order + i], numbers.multiply(next[top], modulus.get(i)));
                }
            }
            power = Arrays.asList(next).subList(0, order);
        }
        return power;
    }

    /** Whether it holds no parameter. */
    boolean isNumber(Scalar value) {
        return value.symbols().stream()
                .allMatch(symbol ->
                        unnamed.containsKey(symbol) || numericPower(symbol).isPresent());
    }

    /** Whether it has a formula that a program which reads it can multiply out. */
    boolean isWritable(Scalar value) {
        return value.symbols().stream()
                .noneMatch(symbol -> unnamed.containsKey(symbol)
                        || isNumber(value)
                                && numericPower(symbol)
                                        .map(power -> power.exponent()
                                                .rational()
                                                .times(Rational.of(
                                                        power.base().rational().bits())))
                                        .filter(bits -> bits.compareTo(Rational.of(ExitLimits.LEAP_POWER_BITS)) > 0)
                                        .isPresent());
    }

    private Optional<QuestionSymbols.Power> numericPower(int symbol) {
        return symbols.asPower(symbol)
                .filter(power -> power.base().isRational()
                        && power.exponent().isRational()
                        && power.exponent().rational().isInteger()
                        && power.exponent().rational().signum() > 0);
    }

    /** Throws {@link Unanswered} if it holds a parameter. */
    Enclosure enclosure(Scalar value, Enclosures numbers) {
        Map<Integer, Enclosure> known = new HashMap<>(unnamed);
        for (int symbol : value.symbols()) {
            known.computeIfAbsent(
                    symbol,
                    key -> numericPower(symbol)
                            .map(power -> power(
                                            power.exponent().rational().numerator(),
                                            Univariate.withRoot(power.base()),
                                            numbers)
                                    .get(0))
                            .orElseThrow(() -> new Unanswered(ExitObstacle.NO_CLOSED_FORM_OF_LEAP)));
        }
        return numbers.divide(
                enclosure(value.numerator(), known, numbers), enclosure(value.denominator(), known, numbers));
    }

    private static Enclosure enclosure(
            Polynomial<Rational> polynomial, Map<Integer, Enclosure> known, Enclosures numbers) {
        return polynomial.terms().stream()
                .map(term -> IntStream.range(0, term.monomial().size())
                        .mapToObj(i -> numbers.power(
                                known.get(term.monomial().variableAt(i)),
                                term.monomial().exponentAt(i)))
                        .reduce(numbers.of(term.coefficient()), numbers::multiply))
                .reduce(Enclosure.ZERO, numbers::add);
    }
}
