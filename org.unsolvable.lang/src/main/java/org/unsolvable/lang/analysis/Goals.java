package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.analysis.loop.CompileError;
import org.unsolvable.lang.analysis.loop.QueryPolynomial;
import org.unsolvable.lang.analysis.loop.Vocabulary;
import org.unsolvable.lang.analysis.solve.closedform.Quantities;
import org.unsolvable.lang.analysis.solve.closedform.Sequence;
import org.unsolvable.lang.analysis.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.analysis.verify.existence.MomentExistence;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Closed forms of the raw and central moments that the user asks for. */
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
        Formula operand = ExpressionFormula.of(goal.expression());
        return goal.central()
                ? new Formula.CentralMoment(goal.order(), operand)
                : new Formula.Expectation(Formulas.power(operand, goal.order()));
    }

    GoalAnswer answer(Goal goal, Budget budget) {
        QueryPolynomial question;
        try {
            question = QueryPolynomial.of(goal.expression(), examined.loop(), budget);
        } catch (CompileError mistake) {
            return new GoalAnswer.Unsolved(name(goal), mistake.getMessage());
        }
        if (question.obstacle().isPresent() || !question.moments().isEmpty()) {
            return new GoalAnswer.Unsolved(
                    name(goal), question.obstacle().orElse("it holds an expected value of its own"));
        }
        Polynomial<Scalar> base = question.polynomial();
        Map<Integer, Sequence> raw = new HashMap<>();
        for (int order = goal.central() ? 1 : goal.order(); order <= goal.order(); order++) {
            Polynomial<Scalar> power = examined.loop().finiteness().always().power(base, order, budget);
            Optional<MomentExistence.Missing> missing = existence.missing(power, budget);
            if (missing.isPresent()) {
                // A central moment exists only if all the raw ones up to its order do.
                return new GoalAnswer.Unsolved(
                        name(goal), missing.get().sentence("it"), missing.get().proved());
            }
            Optional<Sequence> moment = power.degree() > Limits.DEGREE && power.holds(examined.partition()::isOpaque)
                    ? Optional.empty()
                    : quantities.sequence(power, degree, budget);
            if (moment.isEmpty()) {
                return new GoalAnswer.Unsolved(name(goal), whyNot(power));
            }
            raw.put(order, moment.get());
        }
        Sequence sequence =
                goal.central() ? Sequence.evaluate(central(goal.order()), raw::get, budget) : raw.get(goal.order());
        GoalAnswer answer = presenter.goal(name(goal), sequence, budget);
        solved.add(new SolvedQuantity(base, name(goal), sequence, false));
        return answer;
    }

    /** The central moment as a polynomial in the raw ones, numbered by their order. */
    private static Polynomial<Scalar> central(int order) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        for (int j = 0; j <= order; j++) {
            Rational count = Rational.binomial(order, j);
            sum.add(
                    Monomial.of(1, order - j).times(j == 0 ? Monomial.ONE : Monomial.of(j)),
                    Scalar.of((order - j) % 2 == 0 ? count : count.negate()));
        }
        return sum.total();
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
