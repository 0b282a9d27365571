package org.unsolvable.lang.engine.exit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.chain.ChainMeans;
import org.unsolvable.lang.engine.chain.LeapMeans;
import org.unsolvable.lang.engine.exit.question.Probes;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.engine.martingale.OptionalStopping;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.Drafts;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.RunningTimeResult;

/** How many iterations some loops take together, and with what probability the statements that hold them end. */
final class RunningTime {
    private static final Formula COUNT = new Formula.Name("iterations");

    private final Means means;
    private final Question question;
    private final Predicate<Statement.While> counted;
    private final Polynomial<Scalar> count;
    private final Budget budget;

    /** Every loop among the statements that is not counted must be known to end. */
    RunningTime(QuestionScope scope, List<Statement> statements, Predicate<Statement.While> counted, Budget budget) {
        this.counted = counted;
        this.budget = budget;
        question = Question.atEnd(
                scope, Probes.counting(statements, counted), List.of(Probes.value(0, Probes.COUNT)), budget);
        means = new Means(question, List.of(false), budget);
        count = Polynomial.variable(question.outputs().get(0));
    }

    boolean isFiniteChain() {
        return means.chain().isPresent();
    }

    /** The number of iterations of the first loop, if it is the same in every run and at least {@code least}. */
    Optional<Scalar> fixedCount(int least) {
        return means.stopping()
                .value()
                .flatMap(OptionalStopping::firstCount)
                .filter(mean -> mean.assumed().isEmpty())
                .flatMap(FinalMean::exact)
                .filter(value -> least == 0
                        || question.hypotheses().proves(value.minus(Scalar.of(least)), Relation.GREATER_OR_EQUAL));
    }

    /** {@code known} is the verdict so far; the result has one only if it is stronger, or at odds with that. */
    RunningTimeResult result(Termination.Ending known) {
        Optional<FinalMean> time = time();
        Optional<RunningTimeResult.Decision> stronger = Stream.concat(
                        means.chain().flatMap(chain -> chain.chain().verdict()).stream(),
                        time.flatMap(this::verdict).stream())
                .filter(found -> found.ending().compareTo(known) < 0
                        || found.ending() == Termination.Ending.MAY_NOT_END && known.ends())
                .findFirst();
        boolean ends =
                stronger.map(RunningTimeResult.Decision::ending).orElse(known).ends();
        boolean onlyFaults =
                means.chain().filter(ChainMeans::faultsInsteadOfEnding).isPresent();
        Optional<FinalMean> chance = ends || onlyFaults ? Optional.empty() : probability();
        Optional<Scalar> probability = ends && !onlyFaults ? Optional.of(Scalar.ONE) : chance.flatMap(FinalMean::exact);
        Optional<FinalValue> iterations = time.map(mean -> GoalValues.written(COUNT, mean, question.symbols()));
        List<Assumption> assumptions = question.symbols()
                .assumptions(Stream.of(time, chance)
                        .flatMap(Optional::stream)
                        .flatMap(mean -> mean.assumed().stream())
                        .toList());
        return new RunningTimeResult(
                iterations.flatMap(FinalValue::value),
                iterations.flatMap(FinalValue::bounds),
                probability.map(question.symbols()::write),
                assumptions,
                time.map(FinalMean::method),
                stronger,
                time.map(FinalMean::drafts).orElse(Drafts.NONE),
                chance.map(FinalMean::drafts).orElse(Drafts.NONE));
    }

    private Optional<FinalMean> time() {
        Optional<FinalMean> found = Attempt.of(() -> means.givenObservations(
                        count,
                        goal -> means.first(
                                chain -> ofChain(chain, goal), stopping -> ofMartingales(stopping, goal), goal)))
                .value();
        return found.filter(mean -> !mean.isBoundsOnly())
                .or(() -> Attempt.of(() -> new LeapMeans(question, budget).of(mean -> mean.apply(count), false))
                        .value())
                .or(() -> found);
    }

    private FinalMean ofChain(ChainMeans chain, Polynomial<Scalar> goal) {
        return chain.endlessTime().orElseGet(() -> chain.of(goal, budget));
    }

    /** A mean that is only that of the runs which end is not the expected time. */
    private FinalMean ofMartingales(OptionalStopping stopping, Polynomial<Scalar> goal) {
        return stopping.endlessTime(counted).orElseGet(() -> stopping.ofAllRuns(goal));
    }

    private Optional<FinalMean> probability() {
        return Attempt.of(() -> means.chanceOfEnd(means.first(
                        chain -> chain.probability(budget),
                        stopping ->
                                stopping.probability().orElseThrow(() -> new Unanswered(ExitObstacle.NO_RANDOM_WALK)),
                        Polynomial.of(Scalar.ONE))))
                .value();
    }

    /** A verdict is about the rejected runs too, of whose time the mean says nothing. */
    private Optional<RunningTimeResult.Decision> verdict(FinalMean time) {
        return time.high()
                .filter(bound -> time.assumed().isEmpty()
                        && question.probabilistic()
                        && question.weight().isEmpty())
                .map(bound -> new RunningTimeResult.Decision(
                        Termination.Ending.FINITE_MEAN, new ExitReason.FiniteTime(time.method())));
    }
}
