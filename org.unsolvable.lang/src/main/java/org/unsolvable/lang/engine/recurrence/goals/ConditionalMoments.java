package org.unsolvable.lang.engine.recurrence.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.QueryPolynomial;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceQuotient;
import org.unsolvable.lang.engine.recurrence.verify.claims.Claims;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.EquationClaim;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.LoopClaimReason;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.ClaimDecision;

/**
 * Goals after n iterations, given the observations up to then, as E(weight·f)/E(weight). Each method throws {@link Unanswered} where
 * it has no answer.
 *
 * @param weight the variable of the loop that is 1 until an observation fails, and 0 from then on
 */
public record ConditionalMoments(MomentSequences moments, Polynomial<Scalar> weight) {
    /** The probability that no run has been rejected. */
    public Sequence chance(Budget budget) {
        return weighted(Polynomial.of(Scalar.ONE), budget);
    }

    private Sequence weighted(Polynomial<Scalar> moment, Budget budget) {
        return moments.find(moment.times(weight, budget), budget)
                .orElseThrow(() -> new Unanswered(
                        moment.holds(moments.partition()::isOpaque)
                                ? moments.whyNot(moment)
                                : ObservationReason.NOT_OF_FEW_VALUES));
    }

    public SequenceQuotient of(Goal goal, Budget budget) {
        if (goal instanceof Goal.Tail) {
            throw new Unanswered(ObservationReason.TAIL_BOUND);
        } else if (goal instanceof Goal.Derivative derivative) {
            SequenceQuotient inner = of(derivative.operand(), budget);
            Sensitivity by = Sensitivity.to(derivative.parameter().name(), moments, budget);
            return new SequenceQuotient(
                    by.of(inner.above(), budget)
                            .times(inner.below(), budget)
                            .minus(by.of(inner.below(), budget).times(inner.above(), budget)),
                    inner.below().times(inner.below(), budget));
        }
        GoalSequences reader = new GoalSequences(moments);
        SequenceQuotient found = of(reader.raw(goal, budget), budget);
        if (!reader.isKnownLate(goal, budget)) {
            return found;
        }
        Scalar atStart = reader.atStart(GoalName.of(goal)).times(found.below().at(0));
        return new SequenceQuotient(
                found.above().plus(Sequence.impulse(atStart.minus(found.above().at(0)))), found.below());
    }

    public SequenceQuotient mean(Polynomial<Scalar> polynomial, Budget budget) {
        return of(new RawMoments(List.of(polynomial), Polynomial.variable(0)), budget);
    }

    /** A combination of degree d has the d-th power of the chance below it. */
    private SequenceQuotient of(RawMoments goal, Budget budget) {
        Sequence chance = chance(budget);
        if (chance.parts().isEmpty()) {
            throw new Unanswered(ObservationReason.IMPOSSIBLE);
        }
        List<Sequence> values = new ArrayList<>();
        goal.moments().forEach(moment -> values.add(weighted(moment, budget)));
        Optional<Sequence> unchanged = chance.hasScalarBases() && chance.parts().size() == 1
                ? Optional.empty()
                : withoutWeight(goal, values, chance, budget);
        if (unchanged.isPresent()) {
            return new SequenceQuotient(unchanged.get(), Sequence.constant(Scalar.ONE));
        }
        int last = values.size();
        values.add(chance);
        int degree = Math.max(1, goal.combination().degree());
        PolynomialSum<Scalar> above = new PolynomialSum<>();
        goal.combination()
                .terms()
                .forEach(term -> above.add(
                        term.monomial()
                                .times(Monomial.of(
                                        last, degree - term.monomial().degree())),
                        term.coefficient()));
        return new SequenceQuotient(
                Sequence.evaluate(above.total(), values::get, budget),
                Sequence.evaluate(Polynomial.of(Monomial.of(last, degree)), values::get, budget));
    }

    /** Present if the observations change none of its moments, as for a counter. The quotient would not show that it cancels. */
    private Optional<Sequence> withoutWeight(RawMoments goal, List<Sequence> weighted, Sequence chance, Budget budget) {
        List<Sequence> plain = new ArrayList<>();
        for (Polynomial<Scalar> moment : goal.moments()) {
            Optional<Sequence> same = Optional.of(moment)
                    .filter(any -> !moment.holds(moments.partition()::isOpaque))
                    .flatMap(any -> moments.find(moment, budget))
                    .filter(found -> found.times(chance, budget)
                            .minus(weighted.get(plain.size()))
                            .isZero());
            if (same.isEmpty()) {
                return Optional.empty();
            }
            plain.add(same.get());
        }
        return Optional.of(Sequence.evaluate(goal.combination(), plain::get, budget));
    }

    /** Of a claim about means. */
    public ClaimDecision decide(EquationClaim claim, Budget budget) {
        CompiledLoop loop = moments.loop();
        QueryPolynomial query = QueryPolynomial.of(claim, loop, budget);
        if (query.obstacle().isPresent()) {
            throw new Unanswered(query.obstacle().get());
        } else if (query.polynomial().holds(symbol -> symbol < QueryPolynomial.FIRST_MOMENT)) {
            throw new Unanswered(LoopClaimReason.Plain.MIXES_MEANS_AND_VARIABLES);
        } else if (loop.guardLeftAside().isPresent()) {
            throw new Unanswered(LoopClaimReason.Plain.GUARD_CHANGES_MEANS);
        }
        Polynomial<Scalar> combination = query.polynomial()
                .substitute(
                        IntStream.range(0, query.moments().size())
                                .boxed()
                                .collect(Collectors.toMap(i -> QueryPolynomial.FIRST_MOMENT + i, Polynomial::variable)),
                        budget);
        ScalarSymbols symbols = loop.symbols();
        Sequence difference = of(new RawMoments(query.moments(), combination), budget)
                .above()
                .map(value -> symbols.isZero(value, budget) ? Scalar.ZERO : symbols.expand(value, budget));
        if (difference.isZero()) {
            return ClaimDecision.proved(LoopClaimReason.Plain.CLOSED_FORMS_AGREE);
        }
        int first = IntStream.iterate(0, n -> n + 1)
                .filter(n -> !difference.at(n).isZero())
                .findFirst()
                .orElseThrow();
        if (!Claims.isSurelyNotZero(difference.at(first), loop)) {
            throw new Unanswered(new LoopClaimReason.MayDifferAt(first));
        }
        FormulaWriter writer = new FormulaWriter(symbols);
        List<Verdict.Binding> means = query.moments().stream()
                .map(moment -> {
                    SequenceQuotient mean = mean(moment, budget);
                    return new Verdict.Binding(
                            new Formula.Expectation(writer.polynomial(moment, loop.vocabulary()::name)),
                            writer.scalar(
                                    mean.above().at(first).over(mean.below().at(first))));
                })
                .toList();
        return Claims.refuted(first, means, true);
    }
}
