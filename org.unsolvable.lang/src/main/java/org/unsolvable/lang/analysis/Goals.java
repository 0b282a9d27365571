package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.analysis.goals.GoalName;
import org.unsolvable.lang.analysis.goals.RawMoments;
import org.unsolvable.lang.analysis.goals.StateReader;
import org.unsolvable.lang.analysis.goals.Unanswered;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.Vocabulary;
import org.unsolvable.lang.analysis.solve.closedform.Quantities;
import org.unsolvable.lang.analysis.solve.closedform.Sequence;
import org.unsolvable.lang.analysis.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.analysis.verify.existence.MomentExistence;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Closed forms of the goals that the user asks for. */
final class Goals {
    private final ExaminedLoop examined;
    private final Quantities quantities;
    private final MomentExistence existence;
    private final Presenter presenter;
    private final int degree;
    private final List<SolvedQuantity> solved = new ArrayList<>();

    Goals(ExaminedLoop examined, Quantities quantities, MomentExistence existence, Presenter presenter, int degree) {
        this.existence = existence;
        this.examined = examined;
        this.quantities = quantities;
        this.presenter = presenter;
        this.degree = degree;
    }

    List<SolvedQuantity> solved() {
        return solved;
    }

    static Formula name(Goal goal) {
        return GoalName.of(goal);
    }

    GoalAnswer answer(Goal goal, Budget budget) {
        try {
            CompiledLoop loop = examined.loop();
            RawMoments raw = RawMoments.of(
                    goal, new StateReader(loop, loop.finiteness().values().atHead(), budget), budget);
            Sequence sequence = raw.value(
                    moment -> expected(moment, budget),
                    (polynomial, values) -> Sequence.evaluate(polynomial, values, budget));
            GoalAnswer answer = presenter.goal(name(goal), sequence, budget);
            solved.add(new SolvedQuantity(
                    raw.moments().get(goal instanceof Goal.Covariance ? 2 : 0), name(goal), sequence, false));
            return answer;
        } catch (Unanswered obstacle) {
            return new GoalAnswer.Unsolved(name(goal), obstacle.getMessage(), obstacle.undefined());
        }
    }

    private Sequence expected(Polynomial<Scalar> moment, Budget budget) {
        existence.missing(moment, budget).ifPresent(missing -> {
            throw new Unanswered(missing.sentence("it"), missing.proved());
        });
        Optional<Sequence> found = moment.degree() > Limits.DEGREE && moment.holds(examined.partition()::isOpaque)
                ? Optional.empty()
                : quantities.sequence(moment, degree, budget);
        return found.orElseThrow(() -> new Unanswered(whyNot(moment)));
    }

    private String whyNot(Polynomial<Scalar> moment) {
        int culprit = moment.variables().stream()
                .filter(examined.partition()::isOpaque)
                .findFirst()
                .orElseThrow();
        Vocabulary vocabulary = examined.loop().vocabulary();
        return vocabulary.variables().get(culprit)
                + (examined.partition().isDefective(culprit)
                        ? " is defective"
                        : " depends on a free choice, or on a call or draw that is not analysed")
                + ", and "
                + SourceNotation.of(new FormulaWriter(vocabulary.symbols()).polynomial(moment, vocabulary::name))
                + (examined.partition().isDefective(culprit) && !examined.loop().bodyReads(examined.loop()::isFree)
                        ? " is not well-behaved up to degree "
                        : " was not found to be well-behaved up to degree ")
                + Math.min(Limits.DEGREE, Math.max(degree, moment.degree()));
    }
}
