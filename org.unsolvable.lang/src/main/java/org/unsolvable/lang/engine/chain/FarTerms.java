package org.unsolvable.lang.engine.chain;

import java.math.BigInteger;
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
import org.unsolvable.lang.math.algebra.Krylov;
import org.unsolvable.lang.math.algebra.Monomial;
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
 * What a linear map makes of a vector in very many steps. That is a closed form where its roots are scalars, and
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

    /** Some entries of the vector after n steps. */
    List<Scalar> at(Scalar n, LevelMap map, List<Integer> wanted) {
        Optional<List<Scalar>> closed = Optional.of(map)
                .filter(any -> map.rows().size() <= ExitLimits.LEAP_CLOSED_ORDER)
                .flatMap(any -> closed(n, map.orbit(budget), wanted));
        if (closed.isPresent()) {
            return closed.get();
        } else if (!n.isRational()) {
            throw new Unanswered(ExitObstacle.NO_CLOSED_FORM_OF_LEAP);
        }
        return enclosures(n.rational().numerator(), map, wanted).stream()
                .map(this::symbolFor)
                .toList();
    }

    /** Each squaring may double the width. */
    private List<Enclosure> enclosures(BigInteger n, LevelMap map, List<Integer> wanted) {
        Enclosures numbers =
                new Enclosures(ExitLimits.LEAP_DIGITS + n.toString().length());
        Map<Integer, Enclosure> all = map.after(n, value -> enclosure(value, numbers), numbers, budget);
        return wanted.stream().map(all::get).toList();
    }

    private Optional<List<Scalar>> closed(Scalar n, Krylov.Chain orbit, List<Integer> wanted) {
        if (orbit.vectors().isEmpty()) {
            return Optional.of(Collections.nCopies(wanted.size(), Scalar.ZERO));
        }
        return Optional.of(Factors.of(orbit.polynomial()))
                .filter(factors -> factors.keySet().stream().allMatch(factor -> factor.degree() == 1))
                .map(factors -> wanted.stream()
                        .map(entry -> orbit.vectors().stream()
                                .map(vector ->
                                        vector.coefficient(Monomial.of(entry)).orElse(Scalar.ZERO))
                                .toList())
                        .map(first -> closed(Sequence.through(factors, first), n))
                        .toList());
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
            Scalar power = power(base, n);
            // Or else a chance such as (4/7)**N would be assumed to be positive.
            if (!n.isRational() && hypotheses.proves(base, Relation.GREATER)) {
                hypotheses.know(Fact.compare(power, Relation.GREATER));
            }
            sum = sum.plus(factor.times(power));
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

    /** The exponent need not fit an int. */
    private Enclosure enclosure(QuestionSymbols.Power power) {
        LevelMap map = new LevelMap(Map.of(0, Polynomial.variable(0).times(power.base())), Map.of(0, Scalar.ONE));
        return enclosures(power.exponent().rational().numerator(), map, List.of(0))
                .get(0);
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
        if (value.isRational()) {
            return numbers.of(value.rational());
        }
        Map<Integer, Enclosure> known = new HashMap<>(unnamed);
        for (int symbol : value.symbols()) {
            known.computeIfAbsent(
                    symbol,
                    key -> numericPower(symbol)
                            .map(this::enclosure)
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
