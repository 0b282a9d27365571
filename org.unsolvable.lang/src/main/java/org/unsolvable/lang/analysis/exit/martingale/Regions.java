package org.unsolvable.lang.analysis.exit.martingale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.exit.question.Alphabet;
import org.unsolvable.lang.analysis.exit.question.Givens;
import org.unsolvable.lang.analysis.exit.question.Question;
import org.unsolvable.lang.analysis.flow.CutPoint;
import org.unsolvable.lang.analysis.goals.Unanswered;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.math.logic.Query;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.math.logic.Theory;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** Splits the states at each point by the tests that follow it, and finds the equations of each part. At an exit, these say where it is. */
final class Regions {
    private static final int MOST_REGIONS = 200;

    private final Question question;
    private final Alphabet alphabet;
    private final Givens givens;
    private final Budget budget;
    private final Moves moves;
    private final List<Region> regions = new ArrayList<>();
    private final Map<CutPoint, Scalar> counts = new HashMap<>();
    private final Set<CutPoint> clocked = new HashSet<>();

    Regions(Question question, Givens givens, Budget budget) {
        this.question = question;
        this.givens = givens;
        this.budget = budget;
        alphabet = question.alphabet();
        moves = new Moves(question, givens, budget);
        for (CutPoint point : moves.points()) {
            if (question.probabilistic()) {
                split(point, List.of(), moves.from(point));
            } else {
                moves.from(point).forEach(move -> add(point, move.tests(), List.of(move)));
            }
            if (point.loop().isPresent()) {
                Clock.of(moves, point, this).ifPresent(clock -> count(point, clock));
            }
        }
    }

    Question question() {
        return question;
    }

    Alphabet alphabet() {
        return alphabet;
    }

    Givens givens() {
        return givens;
    }

    Budget budget() {
        return budget;
    }

    Moves moves() {
        return moves;
    }

    List<Region> all() {
        return regions;
    }

    List<Region> at(CutPoint point) {
        return regions.stream().filter(region -> region.point().equals(point)).toList();
    }

    /** How often the loop goes round each time that it is entered, if a clock says so in the inputs. */
    Optional<Scalar> count(CutPoint head) {
        return Optional.ofNullable(counts.get(head));
    }

    /** Whether the inputs bound that number. */
    boolean isClocked(CutPoint head) {
        return clocked.contains(head);
    }

    /** The value that the polynomial has whenever the loop is entered, if that is one constant. */
    Optional<Scalar> atEntry(CutPoint head, Polynomial<Scalar> polynomial) {
        List<Optional<Scalar>> values = regions.stream()
                .filter(region -> !head.loop().orElseThrow().holds(region.point()))
                .flatMap(region -> region.moves().stream()
                        .filter(move -> move.leadsTo(head))
                        .map(move -> region.equations().value(move.effect().after(polynomial, budget))))
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : Optional.empty();
    }

    private void count(CutPoint head, Clock clock) {
        atEntry(head, clock.slack()).ifPresent(entry -> {
            clocked.add(head);
            if (clock.exact()) {
                Scalar count = clock.count(entry, alphabet, givens);
                counts.put(head, count);
                Polynomial<Scalar> run = clock.slack()
                        .minus(Polynomial.of(entry.minus(clock.step().times(count))));
                regions.replaceAll(
                        region -> region.point().equals(head) && !region.mayStay() ? region.where(run) : region);
            }
        });
    }

    /** {@code open} are the moves that the decided tests do not rule out. */
    private void split(CutPoint point, List<Fact> decided, List<Move> open) {
        Optional<Fact> next = open.stream()
                .flatMap(move -> move.tests().stream())
                .filter(test -> !decided.contains(test))
                .findFirst();
        if (next.isEmpty()) {
            add(point, decided, open);
            return;
        }
        Fact opposite = next.get().negate().rounded(alphabet::isWhole);
        for (List<Fact> side : List.of(List.of(next.get(), opposite), List.of(opposite, next.get()))) {
            List<Fact> more =
                    Stream.concat(decided.stream(), Stream.of(side.get(0))).toList();
            if (!givens.proves(known(point, more), Fact.FALSE)) {
                split(
                        point,
                        more,
                        open.stream()
                                .filter(move -> !move.tests().contains(side.get(1)))
                                .toList());
            }
        }
    }

    private List<Fact> known(CutPoint point, List<Fact> tests) {
        return Stream.concat(tests.stream(), moves.factsAt(point).stream()).toList();
    }

    private void add(CutPoint point, List<Fact> tests, List<Move> made) {
        if (regions.size() > MOST_REGIONS) {
            throw new Unanswered("its branches have more than 200 cases");
        }
        List<Fact> facts = known(point, tests);
        Equations equations = new Equations(vanishing(facts).map(alphabet::lift).toList(), alphabet, budget);
        if (!made.stream()
                .map(Move::probability)
                .reduce(Polynomial.zero(), Polynomial::plus)
                .equals(Polynomial.of(Scalar.ONE))) {
            throw new Unanswered("the cases of its branches could not be told apart");
        }
        regions.add(new Region(point, facts, equations, made));
    }

    /** The equations among the facts, and those that follow where two bounds meet; the simplest first. */
    private Stream<Polynomial<Rational>> vanishing(List<Fact> facts) {
        Query query = givens.given(facts);
        Stream<Polynomial<Rational>> stated = facts.stream()
                .flatMap(fact -> fact.conjuncts().stream())
                .flatMap(fact -> fact.side(Relation.EQUAL).stream());
        Stream<Polynomial<Rational>> tight = query.check(Fact.TRUE, Theory.LINEAR, Solver.FEW_STEPS).model().stream()
                .flatMap(model -> Stream.concat(
                        facts.stream()
                                .flatMap(Fact::polynomials)
                                .filter(side -> side.degree() == 1
                                        && side.holds(alphabet::isVariable)
                                        && model.value(side).isZero()),
                        Fact.all(facts).variables().stream()
                                .filter(alphabet::isVariable)
                                .map(variable ->
                                        Polynomials.variable(variable).minus(Polynomial.of(model.value(variable))))))
                .map(Polynomials::normal)
                .distinct()
                .filter(side -> query.implies(Fact.zero(side)));
        return Stream.concat(tight, stated)
                .distinct()
                .sorted(Comparator.comparingInt(side -> side.variables().size()));
    }
}
