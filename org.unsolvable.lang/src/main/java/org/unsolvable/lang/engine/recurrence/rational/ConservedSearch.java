package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.modular.DenseConstraints;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.reason.OrbitReason;

/** Finds independent rational functions that no iteration changes. They are guessed modulo primes, and verified by substitution. */
public final class ConservedSearch {
    private final RationalMap map;
    private final RationalWriter writer;
    private final List<Integer> state;
    private final Budget budget;
    private final Specialisation general = Specialisation.general();
    private final DenseConstraints gradients;
    private final List<Found> found = new ArrayList<>();
    private Optional<OrbitReason> whyIncomplete = Optional.empty();

    /** A conserved function, by its numerator and its denominator. */
    public record Found(Polynomial<Rational> above, Polynomial<Rational> below) {}

    public ConservedSearch(RationalMap map, RationalWriter writer, Budget budget) {
        this.map = map;
        this.writer = writer;
        this.budget = budget;
        state = map.state();
        gradients = new DenseConstraints(state.size(), general.field(), budget);
    }

    /** All that was found before any stop. */
    public List<Found> found() {
        return found;
    }

    /** Empty if each conserved function up to the degree is a function of those that were found. */
    public Optional<OrbitReason> run(int degree) {
        try {
            if (Stopped.unlessTooLarge(() -> search(degree)).isEmpty()) {
                lacks(OrbitReason.Plain.CONSERVED_SEARCH_TOO_LARGE);
            }
        } catch (Unlucky degenerate) {
            lacks(OrbitReason.Plain.CONSERVED_NOT_RECOVERED);
        }
        if (!map.isExact(state)
                || map.parameters(state).stream().anyMatch(map.loop().symbols()::isConstant)) {
            lacks(OrbitReason.Plain.CONSERVED_NOT_RATIONAL);
        }
        return whyIncomplete;
    }

    private void lacks(OrbitReason why) {
        whyIncomplete = whyIncomplete.or(() -> Optional.of(why));
    }

    private List<Found> search(int degree) {
        List<List<Monomial>> levels = IntStream.rangeClosed(1, state.isEmpty() ? 0 : degree)
                .mapToObj(k -> Monomial.upTo(
                        k,
                        state.stream().mapToInt(symbol -> symbol).toArray(),
                        any -> true,
                        OrbitLimits.CONSERVED_MONOMIALS))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        // Most loops conserve nothing, which one orbit shows.
        boolean none =
                levels.isEmpty() || relations(levels.get(levels.size() - 1)).isEmpty();
        for (List<Monomial> monomials : none ? List.<List<Monomial>>of() : levels) {
            OrbitRelations relations = relations(monomials);
            if (!relations.isEmpty() && recover(relations, Math.max(OrbitLimits.CONSERVED_DEGREE, 2 * degree))) {
                whyIncomplete = Optional.empty();
                return found;
            }
        }
        if (levels.size() < degree && !state.isEmpty()) {
            lacks(OrbitReason.Plain.CONSERVED_SEARCH_TOO_LARGE);
        }
        return found;
    }

    private OrbitRelations relations(List<Monomial> monomials) {
        return new OrbitRelations(map, state, monomials, general, budget);
    }

    /** The lowest degrees first. Says whether there is room for no further function, of any degree. */
    private boolean recover(OrbitRelations relations, int highest) {
        int most = state.size() - (relations.isPeriodic() ? 0 : 1);
        LineProbes probes = new LineProbes(relations::values, state, general, budget);
        List<Integer> open = new ArrayList<>(probes.varying());
        for (int degree = 1; degree <= highest && !open.isEmpty(); degree++) {
            for (Iterator<Integer> next = open.iterator(); next.hasNext() && found.size() < most; ) {
                int function = next.next();
                if (probes.hasDegree(function, degree)) {
                    next.remove();
                    if (gradients.impose(probes.gradient(function, degree))) {
                        Pencil.fitted(start -> relations.values(start)[function], degree, map, budget)
                                .map(this::plainest)
                                .filter(this::isConserved)
                                .ifPresentOrElse(found::add, () -> lacks(OrbitReason.Plain.CONSERVED_NOT_RECOVERED));
                    }
                }
            }
        }
        if (!open.isEmpty()) {
            lacks(OrbitReason.Plain.CONSERVED_NOT_RECOVERED);
        }
        return found.size() >= most;
    }

    /** The two shortest members. The shorter one is the denominator, unless it is zero at the start. */
    private Found plainest(Pencil pencil) {
        List<Polynomial<Rational>> members = pencil.members(budget).stream()
                .sorted(Comparator.comparingInt((Polynomial<Rational> member) ->
                        map.inVariables(member).isConstant() ? 0 : writer.length(member)))
                .toList();
        boolean vanishes = map.atStart(Scalar.of(members.get(0)), budget)
                .filter(value -> map.loop().symbols().isZero(value, budget))
                .isPresent();
        return vanishes ? new Found(members.get(0), members.get(1)) : new Found(members.get(1), members.get(0));
    }

    private boolean isConserved(Found guess) {
        List<Scalar> above = map.images(guess.above(), budget);
        List<Scalar> below = map.images(guess.below(), budget);
        return IntStream.range(0, above.size())
                .allMatch(path -> above.get(path)
                        .times(Scalar.of(guess.below()))
                        .equals(below.get(path).times(Scalar.of(guess.above()))));
    }
}
