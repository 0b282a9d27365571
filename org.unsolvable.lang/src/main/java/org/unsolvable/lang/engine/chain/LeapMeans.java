package org.unsolvable.lang.engine.chain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Function;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.FinalMean;

/** Expected values at the end of a small chain within a counter that is too long to step through. */
public final class LeapMeans {
    private static final MathContext DOWN = new MathContext(ExitLimits.LEAP_SHOWN_DIGITS, RoundingMode.FLOOR);

    private final Chain chain;
    private final InputHypotheses hypotheses;
    private final List<SortedSet<Integer>> components;
    private final List<Chain.Leap> leaps = new ArrayList<>();
    private final FarTerms terms;
    private final Enclosures numbers = new Enclosures(4 * ExitLimits.LEAP_DIGITS);
    private final Budget budget;

    /** A goal, from the means of polynomials in the outputs. */
    @FunctionalInterface
    public interface Combination {
        Scalar of(Function<Polynomial<Scalar>, Scalar> mean);
    }

    /**
     * Throws {@link Unanswered} unless the question is such a chain. Not all of its states need be reached at each level, so it tells neither
     * of a fault nor of an endless run, and must have none.
     */
    public LeapMeans(Question question, Budget budget) {
        this.budget = budget.withWork(ExitLimits.LEAP_WORK);
        hypotheses = question.hypotheses();
        chain = Chain.leaping(question, hypotheses, this.budget);
        terms = new FarTerms(question.symbols(), hypotheses, this.budget);
        if (chain.mayFault()) {
            throw new Unanswered(ExitObstacle.SOME_RUNS_FAULT);
        } else if (chain.stopping(edge -> true).cardinality() < chain.edges().size()) {
            throw new Unanswered(ExitObstacle.NOT_KNOWN_TO_END);
        } else if (!chain.surelyStops()) {
            chain.assumePositive(hypotheses);
        }
        BitSet all = new BitSet();
        all.set(0, chain.edges().size());
        components = chain.components(all);
        order();
    }

    /** Each leap after those that it leads to. None may be made again and again. */
    private void order() {
        List<Chain.Leap> open = new ArrayList<>(chain.leaps());
        while (!open.isEmpty()) {
            Chain.Leap last = open.stream()
                    .filter(leap -> {
                        BitSet later = chain.after(leap.states());
                        return open.stream()
                                .flatMap(other -> other.entries().stream())
                                .noneMatch(later::get);
                    })
                    .findFirst()
                    .orElseThrow(() -> new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE));
            open.remove(last);
            leaps.add(last);
        }
    }

    /** Of a polynomial in the outputs, given that no run is rejected. */
    private Scalar mean(Polynomial<Scalar> polynomial) {
        Optional<Polynomial<Scalar>> weight = chain.question().weight();
        if (weight.isEmpty()) {
            return total(polynomial);
        }
        Scalar chance = total(weight.get());
        if (!terms.isNumber(chance)) {
            hypotheses.assumePositive(writable(chance));
        } else if (!terms.enclosure(chance, numbers).surely(Relation.GREATER)) {
            throw new Unanswered(ObservationReason.CHANCE_ONLY_BOUNDED);
        }
        return total(polynomial.times(weight.get())).over(chance);
    }

    private Scalar total(Polynomial<Scalar> goal) {
        ChainEquations equations = new ChainEquations(chain, components, goal, budget);
        equations.dropUnread();
        LeapEquations levels = new LeapEquations(equations, terms, budget);
        // The levels are finitely many, so only the series within one can diverge.
        equations.dropRises();
        if (!new AbsoluteConvergence(equations, hypotheses, budget).divergent().isEmpty()) {
            throw new Unanswered(ExitObstacle.NO_ABSOLUTE_CONVERGENCE);
        }
        return levels.total(leaps);
    }

    private Scalar writable(Scalar value) {
        if (!terms.isWritable(value)) {
            throw new Unanswered(ExitObstacle.NO_CLOSED_FORM_OF_LEAP);
        }
        return value;
    }

    /** Exact, or between close bounds where it is a number that has no formula or one too long to multiply out. */
    public FinalMean of(Combination goal, boolean isProbability) {
        Scalar value = goal.of(this::mean);
        if (!terms.isNumber(value)) {
            hypotheses.assumeDefined(writable(value));
        }
        if (terms.isWritable(value)) {
            return FinalMean.of(
                    value,
                    ExitMethod.LEAPS,
                    new ShortCounts(chain.question(), budget).needed(hypotheses.assumed(), value, goal));
        }
        Enclosure found = terms.enclosure(value, numbers);
        if (!found.bounded() || found.size().compareTo(BigDecimal.TEN.pow(ExitLimits.LEAP_RANGE)) > 0) {
            throw new Unanswered(ExitObstacle.VALUES_TOO_LONG);
        }
        Enclosure within = isProbability ? found.meet(Enclosure.ZERO.hull(Enclosure.ONE)) : found;
        return new FinalMean(
                Optional.of(below(within.low())),
                Optional.of(below(within.high().negate()).negate()),
                0,
                ExitMethod.LEAPS,
                hypotheses.assumed());
    }

    /** A tiny bound would have millions of digits as a fraction. */
    private static Scalar below(BigDecimal bound) {
        BigDecimal tiny = BigDecimal.ONE.scaleByPowerOfTen(-ExitLimits.LEAP_RANGE);
        return Scalar.of(Rational.of(
                bound.abs().compareTo(tiny) >= 0
                        ? bound.round(DOWN)
                        : bound.signum() < 0 ? tiny.negate() : BigDecimal.ZERO));
    }
}
