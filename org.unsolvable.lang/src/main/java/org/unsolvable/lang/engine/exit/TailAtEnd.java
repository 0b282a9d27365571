package org.unsolvable.lang.engine.exit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.engine.recurrence.loop.ExpressionFormula;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;

/** Bounds a tail at the end of the program by moments, for where its probability is not known. */
final class TailAtEnd {
    private final Goal.Tail tail;
    private final Polynomial<Scalar> value;
    private final Polynomial<Scalar> threshold;
    private final Observed observed;
    private final Means means;
    private final QuestionSymbols symbols;
    private final Set<Assumption> assumptions = new LinkedHashSet<>();

    TailAtEnd(Goal.Tail tail, Observed observed, Function<Observed, Means> solver) {
        this.tail = tail;
        this.observed = observed;
        value = observed.polynomial(tail.event().left());
        threshold = observed.polynomial(tail.event().right());
        means = solver.apply(observed);
        symbols = means.question().symbols();
    }

    /** Throws {@link Unanswered}. */
    FinalValue bound(Formula subject) {
        Scalar bound = tail.upper() ? upper() : lower();
        Optional<Formula> written = Optional.of(
                symbols.write(bound.isRational() && bound.rational().compareTo(Rational.ONE) > 0 ? Scalar.ONE : bound));
        return new FinalValue(
                subject,
                Optional.empty(),
                Optional.of(
                        tail.upper() ? new Bounds(Optional.empty(), written) : new Bounds(written, Optional.empty())),
                tail.upper() ? ExitMethod.MARKOV_INEQUALITY : ExitMethod.CAUCHY_SCHWARZ,
                List.copyOf(assumptions));
    }

    /** The second moment needs no sign, so the first is only the last resort. */
    private Scalar upper() {
        Scalar level = mean(threshold, FinalMean::exact);
        if (!level.times(level).equals(mean(threshold.times(threshold), FinalMean::exact))) {
            throw new Unanswered(ExitObstacle.RANDOM_THRESHOLD);
        }
        requirePositive(level, ExitObstacle.THRESHOLD_NOT_POSITIVE);
        return Attempt.of(() -> mean(value.times(value), FinalMean::high).over(level.times(level)))
                .value()
                .orElseGet(() -> {
                    assumptions.add(Assumption.that(
                            ExpressionFormula.of(tail.event().left()), Relation.GREATER_OR_EQUAL, Formula.of(0)));
                    return mean(value, FinalMean::high).over(level);
                });
    }

    private Scalar lower() {
        Polynomial<Scalar> excess = value.minus(threshold);
        Scalar least = mean(excess, FinalMean::low);
        requirePositive(least, ExitObstacle.MEAN_NOT_ABOVE_THRESHOLD);
        return least.times(least).over(mean(excess.times(excess), FinalMean::high));
    }

    private void requirePositive(Scalar number, ExitObstacle why) {
        if (!number.isRational()) {
            assumptions.add(Assumption.that(symbols.write(number), Relation.GREATER, Formula.of(0)));
        } else if (number.rational().signum() <= 0) {
            throw new Unanswered(why);
        }
    }

    private Scalar mean(Polynomial<Scalar> polynomial, Function<FinalMean, Optional<Scalar>> side) {
        FinalMean mean = means.of(observed.in(means.question(), polynomial));
        Scalar found = side.apply(mean).orElseThrow(() -> new Unanswered(ExitObstacle.TAIL_MOMENT_UNKNOWN));
        assumptions.addAll(symbols.assumptions(mean.assumed()));
        return found;
    }
}
