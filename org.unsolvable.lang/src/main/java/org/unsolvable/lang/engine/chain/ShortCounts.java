package org.unsolvable.lang.engine.chain;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.FinalMean;

/** A leap takes its bound to be large. Its formula often holds for the few smaller bounds too, and then needs no such condition. */
record ShortCounts(Question question, Budget budget) {
    /** Those of the assumptions that the value needs. {@code goal} gives it again, from the means of any chain. */
    List<Fact.Compare> needed(List<Fact.Compare> assumed, Scalar value, LeapMeans.Combination goal) {
        List<Fact.Compare> large = assumed.stream().filter(this::isLowerBound).toList();
        List<Fact.Compare> others =
                assumed.stream().filter(fact -> !large.contains(fact)).toList();
        Set<Integer> bounds = Fact.all(large).variables();
        if (bounds.size() != 1 || question.weight().isPresent()) {
            return assumed;
        }
        int bound = bounds.iterator().next();
        InputHypotheses rest = question.hypotheses();
        others.forEach(rest::assume);
        Rational least = large.stream()
                .map(fact -> Polynomials.constantTerm(fact.polynomial()).negate())
                .max(Rational::compareTo)
                .orElseThrow();
        for (int below = 0; below <= ExitLimits.LEAP_LEVELS; below++) {
            Rational shown = least.minus(Rational.of(below));
            if (rest.proves(Scalar.symbol(bound).minus(Scalar.of(shown)), Relation.GREATER_OR_EQUAL)) {
                return others;
            } else if (!holdsAt(bound, Scalar.of(shown.minus(Rational.ONE)), value, goal, rest.copy())) {
                break;
            }
        }
        return assumed.stream()
                .filter(fact -> !large.contains(fact)
                        || Polynomials.constantTerm(fact.polynomial()).equals(least.negate()))
                .toList();
    }

    private boolean isLowerBound(Fact.Compare fact) {
        return fact.relation() == Relation.GREATER_OR_EQUAL
                && Polynomials.withoutConstant(fact.polynomial())
                        .equals(Polynomials.variable(fact.variables().first()))
                && question.symbols().isWhole(fact.variables().first());
    }

    private boolean holdsAt(
            int bound, Scalar number, Scalar value, LeapMeans.Combination goal, InputHypotheses hypotheses) {
        try {
            hypotheses.assume(Fact.compare(Scalar.symbol(bound).minus(number), Relation.EQUAL));
            List<Fact.Compare> given = hypotheses.assumed();
            ChainMeans chain = new ChainMeans(Chain.of(question, hypotheses, false, budget));
            Scalar truth = goal.of(polynomial -> {
                FinalMean mean = chain.of(polynomial, budget);
                mean.assumed().forEach(hypotheses::assume);
                return mean.exact().orElseThrow(() -> new Unanswered(ExitObstacle.MEAN_INFINITE));
            });
            return chain.endlessTime().isEmpty()
                    && at(truth, bound, number, hypotheses).equals(at(value, bound, number, hypotheses))
                    && hypotheses.assumed().equals(given);
        } catch (Unanswered unproved) {
            return false;
        }
    }

    /** It assumes that nothing is divided by zero. */
    private Scalar at(Scalar value, int bound, Scalar number, InputHypotheses hypotheses) {
        IntFunction<Scalar> symbols = symbol -> symbol == bound
                ? number
                : question.symbols()
                        .asPower(symbol)
                        .map(power -> question.symbols()
                                .power(
                                        at(power.base(), bound, number, hypotheses),
                                        at(power.exponent(), bound, number, hypotheses),
                                        hypotheses,
                                        budget))
                        .orElse(Scalar.symbol(symbol));
        Scalar divisor = Scalar.of(value.denominator()).substitute(symbols, budget);
        hypotheses.assume(Fact.compare(divisor, Relation.NOT_EQUAL));
        return Scalar.of(value.numerator()).substitute(symbols, budget).over(divisor);
    }
}
