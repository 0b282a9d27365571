package org.unsolvable.lang.engine.chain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import org.unsolvable.lang.engine.exit.question.ClosedSpace;
import org.unsolvable.lang.engine.exit.question.Drawn;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.ir.distribution.Support;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;

/**
 * Decides whether the series behind a chain's linear system converges absolutely, without which its solution means nothing. A block of
 * unknowns does if its polynomials do not feed their own growth, since the chain's time has geometric tails. Any other block is tried with
 * the size of each term in its place.
 */
final class AbsoluteConvergence {
    private final ChainEquations unknowns;
    private final InputHypotheses hypotheses;
    private final Budget budget;
    private final Map<ClosedSpace, Set<Integer>> growing = new HashMap<>();

    /** A path through the unknowns, with the sign of its terms so far; 0 is either. */
    private record Trail(int unknown, int sign, boolean diverges) {}

    AbsoluteConvergence(ChainEquations unknowns, InputHypotheses hypotheses, Budget budget) {
        this.unknowns = unknowns;
        this.hypotheses = hypotheses;
        this.budget = budget;
    }

    /** The unknowns of the blocks that are not shown to converge. */
    Set<Integer> divergent() {
        Set<Integer> divergent = new HashSet<>();
        for (SortedSet<Integer> block : unknowns.blocks()) {
            int some = block.first();
            if (unknowns.links(some).stream().anyMatch(link -> block.contains(link.to()))
                    && growing.computeIfAbsent(unknowns.spaceOf(some), space -> space.growing(hypotheses, budget))
                            .contains(unknowns.elementOf(some))
                    && !converges(block)) {
                divergent.addAll(block);
            }
        }
        return divergent;
    }

    /** 0 if it converges, and otherwise the sign of its infinite sum. Throws {@link Unanswered} if neither is proved. */
    int infiniteSign() {
        Set<Integer> divergent = divergent();
        if (divergent.isEmpty()) {
            return 0;
        }
        Set<Integer> signs = signsThrough(divergent);
        if (signs.size() > 1 || signs.contains(0)) {
            throw new Unanswered(ExitObstacle.NO_ABSOLUTE_CONVERGENCE);
        }
        return signs.iterator().next();
    }

    private boolean converges(Set<Integer> block) {
        Optional<List<Scalar>> pivots = unknowns.system((unknown, link) ->
                        block.contains(unknown) && block.contains(link.to()) ? size(link.entry()) : Scalar.ZERO)
                .pivots(block, budget);
        for (Scalar pivot : pivots.orElse(List.of(Scalar.ZERO))) {
            if (hypotheses.proves(pivot, Relation.LESS_OR_EQUAL)) {
                return false;
            } else if (!hypotheses.proves(pivot, Relation.GREATER)) {
                throw dependsOnParameters();
            }
        }
        return true;
    }

    private static Unanswered dependsOnParameters() {
        return new Unanswered(ExitObstacle.CONVERGENCE_DEPENDS_ON_PARAMETERS);
    }

    /** The mean of the term's size; or a bound on that, where a draw has either sign. */
    private Scalar size(ChainEquations.Entry entry) {
        Scalar size = entry.coefficient()
                .times(Scalar.of(
                        hypotheses.side(entry.coefficient()).orElseThrow(AbsoluteConvergence::dependsOnParameters)));
        for (Drawn draw : entry.effect().draws()) {
            int order = entry.draws().exponent(draw.symbol());
            if (order > 0) {
                // |Z| is at most (1 + Z²)/2.
                size = size.times(
                        keepsSign(draw, order)
                                ? Scalar.constantOf(draw.moment(order, budget))
                                : Scalar.constantOf(draw.moment(2 * order, budget))
                                        .plus(Scalar.ONE)
                                        .times(Rational.of(1, 2)));
            }
        }
        return size;
    }

    private boolean keepsSign(Drawn draw, int order) {
        return order % 2 == 0
                || draw.support()
                        .flatMap(Support::low)
                        .filter(low -> hypotheses.proves(Fact.notNegative(low)))
                        .isPresent();
    }

    /** Not 0 only if the term is never of the other sign, and its mean is not zero. */
    private int sign(ChainEquations.Entry entry) {
        if (!entry.effect().draws().stream()
                .allMatch(draw -> keepsSign(draw, entry.draws().exponent(draw.symbol())))) {
            return 0;
        }
        return hypotheses.proves(entry.mean(), Relation.GREATER)
                ? 1
                : hypotheses.proves(entry.mean(), Relation.LESS) ? -1 : 0;
    }

    /** The signs of the terms of the series that pass a divergent block. */
    private Set<Integer> signsThrough(Set<Integer> divergent) {
        Set<Integer> signs = new HashSet<>();
        Set<Trail> seen = new HashSet<>();
        Deque<Trail> waiting = new ArrayDeque<>(List.of(new Trail(unknowns.start(), 1, false)));
        while (!waiting.isEmpty()) {
            Trail trail = waiting.pop();
            if (trail.unknown() == Chain.END) {
                if (trail.diverges()) {
                    signs.add(trail.sign());
                }
            } else if (seen.add(trail)) {
                unknowns.links(trail.unknown())
                        .forEach(link -> waiting.push(new Trail(
                                link.to(),
                                trail.sign() * sign(link.entry()),
                                trail.diverges() || divergent.contains(link.to()))));
            }
        }
        return signs;
    }
}
