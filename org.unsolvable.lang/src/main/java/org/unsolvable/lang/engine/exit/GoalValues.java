package org.unsolvable.lang.engine.exit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.engine.chain.Chain;
import org.unsolvable.lang.engine.chain.ChainMeans;
import org.unsolvable.lang.engine.chain.LeapMeans;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.engine.recurrence.goals.RawMoments;
import org.unsolvable.lang.math.algebra.Derivatives;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.Drafts;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;

/** Goals at the end of some statements, or after a number of iterations. */
final class GoalValues {
    private final QuestionScope scope;
    private final boolean mayBeFinite;

    /** Without {@code mayBeFinite}, no chain is tried. */
    GoalValues(QuestionScope scope, boolean mayBeFinite) {
        this.scope = scope;
        this.mayBeFinite = mayBeFinite;
    }

    /** Where nothing is random, following every variable is just to run the program. */
    private Means means(List<Statement> statements, Observed observed, Budget budget) {
        Question question = Question.atEnd(scope, statements, observed.observations(), budget);
        boolean chain = mayBeFinite || question.flow().heads().isEmpty();
        return new Means(
                question,
                !chain ? List.of() : question.probabilistic() ? List.of(false, true) : List.of(true, false),
                budget);
    }

    /** At the end of the first statements of the program. Throws {@link Unanswered}. */
    FinalMean mean(List<Statement> statements, Expression operand, Budget budget) {
        Observed observed = new Observed(scope, budget);
        Polynomial<Scalar> polynomial = observed.polynomial(operand);
        Means means = means(statements, observed, budget);
        return means.of(observed.in(means.question(), polynomial));
    }

    /** Throws {@link Unanswered}. */
    FinalValue atEnd(Goal goal, Formula subject, Budget budget) {
        if (!(goal instanceof Goal.Tail tail)) {
            return fromMoments(goal, subject, budget);
        }
        return Attempt.of(() -> fromMoments(goal, subject, budget))
                .value()
                .filter(exact -> exact.value().isPresent())
                .orElseGet(() -> new TailAtEnd(
                                tail,
                                new Observed(scope, budget),
                                observed -> means(scope.flow().program().statements(), observed, budget))
                        .bound(subject));
    }

    private FinalValue fromMoments(Goal goal, Formula subject, Budget budget) {
        Observed observed = new Observed(scope, budget);
        RawMoments raw = RawMoments.of(withoutDerivatives(goal), observed, budget);
        Means means = means(scope.flow().program().statements(), observed, budget);
        QuestionSymbols symbols = means.question().symbols();
        List<FinalMean> moments = new ArrayList<>();
        for (Polynomial<Scalar> moment : raw.moments()) {
            if (moments.stream().anyMatch(lower -> lower.exact().isEmpty())) {
                throw new Unanswered(
                        moments.get(moments.size() - 1).isBoundsOnly()
                                ? ExitObstacle.MOMENTS_ONLY_BOUNDED
                                : ExitObstacle.LOWER_MOMENT_INFINITE);
            }
            moments.add(means.of(observed.in(means.question(), moment)));
        }
        FinalMean last = moments.get(moments.size() - 1);
        List<Fact.Compare> assumed = moments.stream()
                .flatMap(mean -> mean.assumed().stream())
                .distinct()
                .toList();
        if (last.exact().isEmpty() && raw.combination().isZero()) {
            // The first central moment is 0 wherever the mean is finite.
            if (last.low().isEmpty() || last.high().isEmpty()) {
                throw new Unanswered(
                        last.isBoundsOnly() ? ExitObstacle.MEAN_MAY_BE_INFINITE : ExitObstacle.MEAN_INFINITE);
            }
            last = new FinalMean(last.low(), last.low(), 0, last.method(), assumed);
        } else if (last.exact().isEmpty() && goal instanceof Goal.Derivative) {
            throw new Unanswered(ExitObstacle.DERIVATIVE_OF_INEXACT_VALUE);
        }
        // The highest moment stands alone in every other combination, with the factor 1.
        UnaryOperator<Scalar> value = highest -> differentiated(
                goal,
                Scalar.evaluate(
                        raw.combination(),
                        i -> i == moments.size() - 1
                                ? highest
                                : moments.get(i).exact().orElseThrow(),
                        budget),
                symbols,
                budget);
        return written(
                subject,
                new FinalMean(
                        last.low().map(value),
                        last.high().map(value),
                        last.infinite(),
                        last.method(),
                        assumed,
                        goal instanceof Goal.Mean ? last.drafts() : Drafts.NONE),
                symbols);
    }

    /** Of the loop with which the statements end, with its guard. Throws {@link Unanswered} unless finitely many states steer it so far. */
    FinalValue after(
            List<Statement> statements, int iterations, Goal goal, Formula subject, boolean followsAll, Budget budget) {
        Observed observed = new Observed(scope, budget);
        RawMoments raw = RawMoments.of(withoutDerivatives(goal), observed, budget);
        Question question = Question.throughout(scope, statements, observed.observations(), budget);
        ChainMeans chain = new ChainMeans(Chain.upTo(
                iterations, question, question.hypotheses(), !question.probabilistic() || followsAll, budget));
        Scalar value = raw.value(
                moment -> chain.after(iterations, observed.in(question, moment), budget),
                (combination, values) -> Scalar.evaluate(combination, values, budget));
        return written(
                subject,
                FinalMean.of(
                        differentiated(goal, value, question.symbols(), budget),
                        chain.method(),
                        chain.chain().hypotheses().assumed()),
                question.symbols());
    }

    /** The same as {@link #atEnd}, for a small chain within a long counter; empty if it is none. */
    Optional<FinalValue> byLeaps(Goal goal, Formula subject, Budget budget) {
        return Attempt.of(() -> {
                    Goal plain = withoutDerivatives(goal);
                    Observed observed = new Observed(scope, budget);
                    RawMoments raw = RawMoments.of(goal instanceof Goal.Tail ? plain : goal, observed, budget);
                    Question question =
                            Question.atEnd(scope, scope.flow().program().statements(), observed.observations(), budget);
                    LeapMeans.Combination value = mean -> raw.value(
                            moment -> mean.apply(observed.in(question, moment)),
                            (combination, values) -> Scalar.evaluate(combination, values, budget));
                    return written(
                            subject,
                            new LeapMeans(question, budget).of(value, plain instanceof Goal.Probability),
                            question.symbols());
                })
                .value();
    }

    /** The best bound on a tail is its probability. */
    private static Goal withoutDerivatives(Goal goal) {
        if (goal instanceof Goal.Derivative derivative) {
            return withoutDerivatives(derivative.operand());
        }
        return goal instanceof Goal.Tail tail ? new Goal.Probability(tail.event()) : goal;
    }

    private static Scalar differentiated(Goal goal, Scalar value, QuestionSymbols symbols, Budget budget) {
        if (!(goal instanceof Goal.Derivative derivative)) {
            return value;
        }
        String name = derivative.parameter().name();
        int parameter = symbols.parameter(name)
                .orElseThrow(() ->
                        new Unanswered(new ExitReason.UnusableName(ExitReason.UnusableName.Misuse.NO_PARAMETER, name)))
                .symbols()
                .first();
        Scalar inner = differentiated(derivative.operand(), value, symbols, budget);
        if (inner.symbols().stream()
                .anyMatch(symbol -> symbol != parameter
                        && Formulas.names(symbols.write(Scalar.symbol(symbol))).contains(name))) {
            throw new Unanswered(new ExitReason.UnusableName(ExitReason.UnusableName.Misuse.NOT_RATIONAL_IN_IT, name));
        }
        return Derivatives.of(inner, symbol -> symbol == parameter ? Scalar.ONE : Scalar.ZERO, budget);
    }

    /** Of a bound that was rounded to one. */
    private static Formula decimal(Scalar bound) {
        return Formulas.decimal(new BigDecimal(bound.rational().numerator())
                .divide(new BigDecimal(bound.rational().denominator())));
    }

    static FinalValue written(Formula subject, FinalMean mean, QuestionSymbols symbols) {
        Optional<Formula> value = mean.infinite() == 0
                ? mean.exact().map(symbols::write)
                : Optional.of(
                        mean.infinite() > 0 ? new Formula.Infinity() : new Formula.Negation(new Formula.Infinity()));
        Function<Scalar, Formula> end = mean.method() == ExitMethod.LEAPS ? GoalValues::decimal : symbols::write;
        Bounds bounds = new Bounds(
                mean.low().filter(any -> mean.isBoundsOnly()).map(end),
                mean.high().filter(any -> mean.isBoundsOnly()).map(end));
        return new FinalValue(
                subject,
                value,
                Optional.of(bounds).filter(both -> mean.isBoundsOnly()),
                mean.method(),
                symbols.assumptions(mean.assumed()),
                List.of(),
                Optional.of(mean));
    }
}
