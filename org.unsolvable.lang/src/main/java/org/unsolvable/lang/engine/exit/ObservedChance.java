package org.unsolvable.lang.engine.exit;

import java.util.List;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;

/** The probability that some first statements reject no run. A run that faults or never ends is not rejected. */
public record ObservedChance(List<Statement> statements, Budget budget) {
    /** What stands for it in a report. */
    public static final Formula SUBJECT = new Formula.Name("observations");

    FinalValue in(QuestionScope scope) {
        FinalValue forAll = withoutCases(scope);
        return forAll.value().isPresent() && forAll.assumptions().isEmpty()
                ? forAll
                : new InputCases(scope, this::withoutCases, budget).insteadOf(forAll);
    }

    private FinalValue withoutCases(QuestionScope scope) {
        Attempt<FinalMean> attempt = Attempt.of(() -> {
            Question question = Question.atEnd(scope, statements, List.of(), budget);
            FinalMean rejected = new Means(question, List.of(false), budget).chanceOfRejection();
            return new FinalMean(
                    rejected.high().map(Scalar.ONE::minus),
                    rejected.low().map(Scalar.ONE::minus),
                    0,
                    rejected.method(),
                    rejected.assumed());
        });
        return attempt.value()
                .map(chance -> GoalValues.written(SUBJECT, chance, scope.symbols()))
                .orElseGet(() -> FinalValue.unknown(
                        SUBJECT, attempt.failure().orElseThrow().reason()));
    }
}
