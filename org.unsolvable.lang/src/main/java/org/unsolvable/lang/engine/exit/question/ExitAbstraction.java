package org.unsolvable.lang.engine.exit.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.semantics.Abstraction;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.SymbolicExecution;

/**
 * What chains and martingales see of a question's program. It computes with the inputs as with numbers, lists the values of the draws that control flow depends on,
 * and assumes of the inputs what an operation needs.
 *
 * @param steering the symbols whose draws are listed, if they have at most {@code mostValues}
 * @param stops the nodes at which paths end
 */
public record ExitAbstraction(
        Question question,
        InputHypotheses hypotheses,
        Slice steering,
        int mostValues,
        IntPredicate stops,
        Budget budget)
        implements Abstraction {
    /** From just after a node, where some variables may have values. Their polynomials still need {@link QuestionSymbols#lift}. */
    public List<Path> paths(Location from, int node, Map<Integer, Scalar> values) {
        Map<Integer, Polynomial<Rational>> first = new HashMap<>();
        values.forEach((variable, value) -> first.put(variable, symbols().embed(value)));
        return SymbolicExecution.of(question.flow(), this, from, node, first, budget)
                .paths();
    }

    private QuestionSymbols symbols() {
        return question.symbols();
    }

    private boolean isConstant(Polynomial<Rational> value) {
        return !value.holds(symbol -> !symbols().isConstant(symbol));
    }

    @Override
    public boolean stopsAt(int node) {
        return stops.test(node);
    }

    @Override
    public void limit(int paths) {
        if (paths > ExitLimits.ITERATION_OUTCOMES) {
            throw new Stopped(StopCause.ITERATION_OUTCOMES);
        }
    }

    @Override
    public int fresh(Role role, boolean whole) {
        return symbols().fresh(false);
    }

    @Override
    public boolean isWhole(int symbol) {
        return symbols().isWhole(symbol);
    }

    @Override
    public Optional<Polynomial<Rational>> substitute(
            Polynomial<Rational> polynomial, Map<Integer, Polynomial<Rational>> values) {
        // A large chain has nothing but numbers.
        return Optional.of(
                polynomial.holds(symbol -> !values.containsKey(symbol)
                                || !values.get(symbol).isConstant())
                        ? polynomial.substitute(values, budget)
                        : Polynomial.of(
                                Polynomials.value(polynomial, symbol -> Polynomials.constantTerm(values.get(symbol)))));
    }

    /** Clearing denominators keeps a sign, but not whether a value is whole. */
    @Override
    public Fact normal(Fact fact) {
        return fact.map(atom -> atom.withEach(side -> !symbols().divides(side)
                        ? side
                        : atom instanceof Fact.Compare
                                ? QuestionSymbols.cleared(symbols().lift(side))
                                : QuestionSymbols.plain(symbols().lift(side))
                                        .orElseThrow(() -> new Unanswered(ExitObstacle.QUOTIENT_MAY_NOT_BE_WHOLE))))
                .rounded(this::isWhole);
    }

    @Override
    public boolean holds(Fact fact) {
        return fact.polynomials().allMatch(this::isConstant) && hypotheses.proves(fact);
    }

    /** The value then lists it, as a condition of its own. */
    @Override
    public boolean assumes(Fact fact) {
        if (fact instanceof Fact.Compare compare
                && isConstant(compare.polynomial())
                && !hypotheses.proves(fact.negate())) {
            hypotheses.assume(fact);
        }
        return holds(fact);
    }

    @Override
    public void check(Node.Mixture mixture, List<Polynomial<Rational>> probabilities) {
        if (probabilities.stream()
                .anyMatch(chance ->
                        chance.isConstant() && Polynomials.constantTerm(chance).signum() < 0)) {
            throw new Unanswered(
                    new ExitReason.ProbabilityOutOfRange(mixture.span().line()));
        } else if (!symbols()
                .lift(probabilities.stream().reduce(Polynomials.ONE, Polynomial::minus))
                .isZero()) {
            throw new Unanswered(new ExitReason.SumNotOne(mixture.span().line()));
        }
    }

    @Override
    public Optional<Map<Integer, Polynomial<Rational>>> values(
            Definition definition, List<Polynomial<Rational>> operands) {
        if (definition instanceof Definition.Arbitrary || !operands.stream().allMatch(this::isConstant)) {
            return Optional.empty();
        }
        Map<Integer, Polynomial<Rational>> values = new HashMap<>();
        definition
                .accept(new DefinedValues(
                        operands.stream().map(symbols()::constant).toList(), symbols(), hypotheses, budget))
                .forEach((symbol, value) -> values.put(symbol, symbols().embed(value)));
        return Optional.of(values);
    }

    @Override
    public int mostListedValues(Definition.Draw draw, int next) {
        return steering.needs(next, draw.symbol()) && draw.arguments().stream().allMatch(this::isConstant)
                ? mostValues
                : 0;
    }

    /** A draw around the state is the state plus a draw that does not depend on it. Bounds of its own say more of a fixed draw. */
    @Override
    public boolean standardises(Definition.Draw draw) {
        return !draw.arguments().stream().allMatch(this::isConstant)
                || draw.support().outer().equals(Fact.TRUE);
    }

    @Override
    public boolean cutsRanges() {
        return true;
    }

    @Override
    public ThresholdMode thresholds() {
        return ThresholdMode.ALMOST_SURE_COINS;
    }

    @Override
    public OptionalInt sign(Polynomial<Rational> value) {
        if (!isConstant(value) || symbols().constant(value).isZero()) {
            return OptionalInt.empty();
        }
        OptionalInt side = hypotheses.side(symbols().constant(value));
        side.ifPresent(
                sign -> hypotheses.assumePositive(symbols().constant(value).times(Rational.of(sign))));
        return side;
    }
}
