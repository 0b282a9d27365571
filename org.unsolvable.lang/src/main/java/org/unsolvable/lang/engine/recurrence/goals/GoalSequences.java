package org.unsolvable.lang.engine.recurrence.goals;

import org.unsolvable.lang.engine.recurrence.loop.Proposition;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ConstantMeaning;
import org.unsolvable.lang.report.reason.Unanswered;

/** The closed form of any goal that is no tail bound. Throws {@link Unanswered}. */
public record GoalSequences(MomentSequences moments) {
    /** The sequence comes with a polynomial that holds all the variables of the goal. */
    public SolvedQuantity of(Goal goal, Budget budget) {
        Formula name = GoalName.of(goal);
        if (goal instanceof Goal.Derivative outer && outer.operand() instanceof Goal.Derivative) {
            SolvedQuantity inner = of(outer.operand(), budget);
            return new SolvedQuantity(
                    inner.polynomial(),
                    name,
                    Sensitivity.to(outer.parameter().name(), moments, budget).of(inner.sequence(), budget));
        }
        Goal subject = goal instanceof Goal.Derivative derivative ? derivative.operand() : goal;
        boolean late = isKnownLate(subject, budget);
        RawMoments raw = raw(subject, budget);
        Sequence sequence = goal instanceof Goal.Derivative derivative
                ? Sensitivity.to(derivative.parameter().name(), moments, budget).of(raw, budget)
                : raw.value(
                        moment -> moments.of(moment, budget),
                        (polynomial, values) -> Sequence.evaluate(polynomial, values, budget));
        if (late) {
            sequence = sequence.plus(Sequence.impulse(atStart(name).minus(sequence.at(0))));
        }
        return new SolvedQuantity(raw.moments().get(subject instanceof Goal.Covariance ? 2 : 0), name, sequence);
    }

    RawMoments raw(Goal goal, Budget budget) {
        StateReader reader = isKnownLate(goal, budget)
                ? new StateReader(
                        moments.loop(), moments.loop().finiteness().values().afterFirst(), budget)
                : moments.reader(budget);
        return RawMoments.of(goal, reader, budget);
    }

    /** Stands for the value at the start of a goal that is {@linkplain #isKnownLate known late}. */
    Scalar atStart(Formula name) {
        return moments.loop().symbols().constants().unknown("start_chance", new ConstantMeaning.StartProbability(name));
    }

    /** Whether it is the probability of a condition on variables that only the first iteration leaves with few values. */
    boolean isKnownLate(Goal goal, Budget budget) {
        StateReader reader = moments.reader(budget);
        return goal instanceof Goal.Probability probability
                && !reader.domains()
                        .keySet()
                        .containsAll(Proposition.of(probability.condition(), reader::polynomial)
                                .reads());
    }
}
