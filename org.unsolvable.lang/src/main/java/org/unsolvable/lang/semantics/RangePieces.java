package org.unsolvable.lang.semantics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/**
 * The pieces into which tests cut the range of a {@code DiscreteUniform} draw that has too many values to list. The draw is then a coin that
 * picks a piece, and a draw from that piece, so its value stays right. A piece may be empty, and then has the probability 0.
 */
final class RangePieces {
    private final Abstraction abstraction;
    private final SymbolicState state;

    /** Both ends belong to it. */
    record Piece(Polynomial<Rational> low, Polynomial<Rational> high) {
        Polynomial<Rational> size() {
            return high.minus(low).plus(Polynomials.ONE);
        }
    }

    /** The state is that before the draw. */
    RangePieces(Abstraction abstraction, SymbolicState state) {
        this.abstraction = abstraction;
        this.state = state;
    }

    /**
     * In the draw's own terms, by the tests that follow it. None unless one cuts the range, and each cut is whole, is settled before the draw, and
     * has a proved place among the others and the ends.
     */
    List<Piece> of(Definition.Draw draw, Transition after) {
        Set<Integer> unsettled = new HashSet<>(state.drawn);
        Set<Fact> atoms = new LinkedHashSet<>();
        for (Deque<Transition> waiting = new ArrayDeque<>(List.of(after)); !waiting.isEmpty(); ) {
            Transition next = waiting.poll();
            waiting.addAll(next.children());
            if (next instanceof Transition.Test test && test.fact().variables().contains(draw.symbol())) {
                test.fact().map(atom -> {
                    atoms.add(atom);
                    return atom;
                });
            } else if (next instanceof Transition.Havoc havoc) {
                unsettled.addAll(havoc.symbols());
            } else if (next instanceof Transition.Draw later) {
                unsettled.add(later.draw().symbol());
            }
        }
        // Each is the last value of a piece, but for the first.
        List<Polynomial<Rational>> ends = new ArrayList<>(List.of(
                draw.arguments().get(0).minus(Polynomials.ONE), draw.arguments().get(1)));
        for (Fact atom : atoms) {
            if (atom.variables().contains(draw.symbol())) {
                List<Polynomial<Rational>> cuts = cuts(atom, draw.symbol(), abstraction::isWhole);
                if (cuts.isEmpty()
                        || !cuts.stream().allMatch(cut -> !cut.holds(unsettled::contains) && placed(cut, ends))) {
                    return List.of();
                }
            }
        }
        return IntStream.range(1, ends.size() > 2 ? ends.size() : 0)
                .mapToObj(i -> new Piece(ends.get(i - 1).plus(Polynomials.ONE), ends.get(i)))
                .toList();
    }

    /** The values of the draw after which the test may turn. None unless they are whole polynomials. */
    private static List<Polynomial<Rational>> cuts(Fact atom, int draw, IntPredicate whole) {
        if (!(atom.rounded(whole) instanceof Fact.Compare compare)
                || !Polynomials.isWhole(compare.polynomial(), whole)) {
            return List.of();
        }
        Rational slope = compare.polynomial().coefficient(Monomial.of(draw)).orElse(Rational.ZERO);
        Polynomial<Rational> root =
                Polynomials.variable(draw).minus(compare.polynomial().times(slope));
        if (!slope.abs().isOne() || root.holds(symbol -> symbol == draw)) {
            return List.of();
        }
        Relation relation =
                slope.signum() > 0 ? compare.relation() : compare.relation().reversed();
        return IntStream.of(-1, 0)
                .filter(side -> relation.holds(side) != relation.holds(side + 1))
                .mapToObj(side -> root.plus(Polynomials.constant(side)))
                .toList();
    }

    /** Puts it among the ends, unless it lies outside the range. That it lies within may be assumed of the inputs. */
    private boolean placed(Polynomial<Rational> cut, List<Polynomial<Rational>> ends) {
        Polynomial<Rational> first = ends.get(0);
        Polynomial<Rational> last = ends.get(ends.size() - 1);
        if (ends.contains(cut) || isAtMost(cut, first) || isAtMost(last, cut)) {
            return true;
        }
        for (int i = 1; i < ends.size(); i++) {
            boolean fits = i == ends.size() - 1 || isAtMost(cut, ends.get(i));
            if (fits) {
                boolean placed = (isAtMost(ends.get(i - 1), cut) || i == 1 && assumes(first, cut))
                        && (isAtMost(cut, ends.get(i)) || assumes(cut, last));
                ends.add(i, cut);
                return placed;
            }
        }
        return false;
    }

    private boolean assumes(Polynomial<Rational> low, Polynomial<Rational> high) {
        return abstraction.assumes(abstraction.normal(Fact.notNegative(high.minus(low))));
    }

    private boolean isAtMost(Polynomial<Rational> low, Polynomial<Rational> high) {
        Fact fact = abstraction.normal(Fact.notNegative(high.minus(low)));
        return abstraction.holds(fact) || !fact.equals(Fact.FALSE) && abstraction.follows(fact, state);
    }

    /** The fact, without the comparisons that go the same way for all values of the piece from which a draw was made. */
    Fact decided(Fact fact) {
        return state.pieces.isEmpty()
                ? fact
                : fact.map(atom -> state.pieces.stream()
                        .flatMap(draw -> decided(atom, draw).stream())
                        .findFirst()
                        .orElse(atom));
    }

    private Optional<Fact> decided(Fact atom, Definition.Draw draw) {
        List<Polynomial<Rational>> cuts = cuts(atom, draw.symbol(), abstraction::isWhole);
        Polynomial<Rational> before = draw.arguments().get(0).minus(Polynomials.ONE);
        int passed = (int) cuts.stream().takeWhile(cut -> isAtMost(cut, before)).count();
        if (cuts.isEmpty() || passed < cuts.size() && !isAtMost(draw.arguments().get(1), cuts.get(passed))) {
            return Optional.empty();
        }
        // It goes the same way at any value between the same cuts.
        Polynomial<Rational> sample =
                passed < cuts.size() ? cuts.get(passed) : cuts.get(passed - 1).plus(Polynomials.ONE);
        return Optional.of(
                atom.rounded(abstraction::isWhole).substitute(Map.of(draw.symbol(), sample), Budget.unlimited()));
    }
}
