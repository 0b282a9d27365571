package org.unsolvable.lang.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.estimate.Estimator;
import org.unsolvable.lang.engine.estimate.SampleRuns;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.SampleEstimate;
import org.unsolvable.lang.report.reason.FigureReason;

/** The seeded runs of one question, if it has any, and their estimates as a report holds them. */
final class Sampling {
    /** How long the runs are that show where a loop goes in the long run. */
    private static final int LONG = 300;

    private static final long SEED = 1;

    private final CellQuestion question;
    private final Optional<Estimator> estimator;

    Sampling(CellQuestion question, long work, Budget budget) {
        this.question = question;
        OptionalInt iterations =
                switch (question.horizon().kind()) {
                    case ITERATION -> OptionalInt.of(question.horizon().iteration());
                    case LONG_RUN -> OptionalInt.of(LONG);
                    case END -> OptionalInt.empty();
                };
        estimator = Optional.of(question)
                .filter(any -> question.openInputs().isEmpty() && !question.hasFreeChoice())
                .map(any -> new Estimator(
                        new SampleRuns(question.graph(), question.state(), iterations, SEED, work, budget), budget));
    }

    Optional<Bracket> range(String name) {
        return estimator.flatMap(known -> known.runs().range(name));
    }

    BigDecimal centre(Expression operand) {
        return estimator.map(known -> known.centre(operand)).orElse(BigDecimal.ZERO);
    }

    Optional<SampleEstimate> estimate(Goal goal, Bounds proved) {
        return shown(known -> known.of(goal), proved);
    }

    Optional<SampleEstimate> ofObservations(Bounds proved) {
        return shown(Estimator::ofObservations, proved);
    }

    /** Within what is proved, and only if it says more. */
    private Optional<SampleEstimate> shown(Function<Estimator, Optional<Estimator.Result>> method, Bounds proved) {
        Bracket allowed = ShownNumbers.bracket(proved);
        DoubleUnaryOperator within = value -> Math.max(allowed.low(), Math.min(allowed.high(), value));
        return estimator
                .flatMap(method)
                .filter(found -> 2 * (found.upper() - found.lower()) < allowed.width())
                .map(found -> {
                    RealNumber interval = ShownNumbers.of(
                            Bracket.between(within.applyAsDouble(found.lower()), within.applyAsDouble(found.upper())),
                            Math.min(
                                    (found.upper() - found.lower()) / 2,
                                    Math.max(Math.abs(found.value()), (found.upper() - found.lower()) / 20)));
                    return new SampleEstimate(
                            BigDecimal.valueOf(within.applyAsDouble(found.value()))
                                    .setScale(
                                            Math.max(
                                                    interval.low().scale(),
                                                    interval.high().scale()),
                                            RoundingMode.HALF_EVEN),
                            interval.low(),
                            interval.high(),
                            found.runs(),
                            SEED,
                            found.warnings().stream().map(Wording::of).toList());
                });
    }

    FigureReason whyNone() {
        if (!question.openInputs().isEmpty()) {
            return new FigureReason.OpenInputs(question.openInputs());
        }
        return question.hasFreeChoice() ? FigureReason.Plain.FREE_CHOICE : FigureReason.Plain.TOO_FEW_RUNS;
    }
}
