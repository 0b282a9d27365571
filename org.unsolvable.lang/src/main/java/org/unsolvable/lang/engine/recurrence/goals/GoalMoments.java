package org.unsolvable.lang.engine.recurrence.goals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A goal as a polynomial in the means of some measurands. A derivative is none; a bound on a tail is taken as its probability.
 *
 * @param combination its variable i is the mean of the i-th measurand
 */
public record GoalMoments(List<Measurand> measurands, Polynomial<Rational> combination) {
    public static GoalMoments of(Goal goal, Budget budget) {
        return about(goal, operand -> BigDecimal.ZERO, budget);
    }

    /** A variance is the same about any centre. About one near the mean, its terms don't cancel, and so neither magnify their errors. */
    public static GoalMoments about(Goal goal, Function<Expression, BigDecimal> centre, Budget budget) {
        boolean shifts = goal instanceof Goal.Variance
                || goal instanceof Goal.Covariance
                || goal instanceof Goal.Central
                || goal instanceof Goal.Cumulant cumulant && cumulant.order() > 1;
        Parts factors = new Parts(operand -> shifts ? centre.apply(operand) : BigDecimal.ZERO, budget);
        RawMoments raw = RawMoments.of(
                goal instanceof Goal.Tail tail ? new Goal.Probability(tail.event()) : goal, factors, budget);
        return new GoalMoments(
                raw.moments().stream()
                        .map(moment -> factors.product(moment.lead().monomial()))
                        .toList(),
                raw.combination().map(Scalar::rational));
    }

    /** Whether it is the one mean itself, so that its average over time is that of the mean. */
    public boolean isMean() {
        return combination.equals(Polynomials.variable(0));
    }

    /** The factors of the moments, each as a variable. */
    private static final class Parts implements RawMoments.Reader {
        private final Function<Expression, BigDecimal> centre;
        private final Budget budget;
        private final List<Measurand> read = new ArrayList<>();

        Parts(Function<Expression, BigDecimal> centre, Budget budget) {
            this.centre = centre;
            this.budget = budget;
        }

        private Polynomial<Scalar> add(Measurand factor) {
            read.add(factor);
            return Polynomial.variable(read.size() - 1);
        }

        @Override
        public Polynomial<Scalar> polynomial(Expression expression) {
            return add(Measurand.of(expression).less(centre.apply(expression)));
        }

        @Override
        public Polynomial<Scalar> indicator(Condition condition) {
            return add(Measurand.of(condition));
        }

        @Override
        public Polynomial<Scalar> power(Polynomial<Scalar> base, int exponent) {
            return base.pow(exponent, budget);
        }

        /** An indicator is never one of several factors. */
        Measurand product(Monomial monomial) {
            List<Measurand> powers = IntStream.range(0, monomial.size())
                    .mapToObj(i -> read.get(monomial.variableAt(i)).power(monomial.exponentAt(i)))
                    .toList();
            return powers.size() == 1
                    ? powers.get(0)
                    : Measurand.of(new Expression.Product(
                            powers.stream().map(Measurand::value).toList(), Span.START));
        }
    }
}
