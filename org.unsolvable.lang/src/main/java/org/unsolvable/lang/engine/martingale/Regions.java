package org.unsolvable.lang.engine.martingale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.entailment.Entailment;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.math.logic.Theory;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.program.budget.SolverLimits;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;

/** Splits the states at each point by the tests that follow it, and finds the equations of each part. At an exit, these say where it is. */
final class Regions {
    private final Question question;
    private final QuestionSymbols symbols;
    private final InputHypotheses hypotheses;
    private final Budget budget;
    private final HeadTransitions transitions;
    private final List<Region> regions = new ArrayList<>();
    private final Map<Location, CountedLoop> counted = new HashMap<>();
    private final Map<Location, Integer> clocks = new LinkedHashMap<>();
    private final List<Scalar> wanted = new ArrayList<>();
    private final Set<Location> clocked = new HashSet<>();

    Regions(Question question, InputHypotheses hypotheses, Budget budget) {
        this.question = question;
        this.hypotheses = hypotheses;
        this.budget = budget;
        symbols = question.symbols();
        transitions = new HeadTransitions(question, hypotheses, budget);
        for (Location point : transitions.points()) {
            if (question.probabilistic()) {
                split(point, List.of(), transitions.from(point));
            } else {
                transitions.from(point).forEach(transition -> add(point, transition.tests(), List.of(transition)));
            }
            if (point.loop().isPresent()) {
                findCount(point);
            }
        }
        clocks.forEach((head, clock) -> regions.replaceAll(region -> region.ticking(head, clock)));
    }

    Question question() {
        return question;
    }

    QuestionSymbols symbols() {
        return symbols;
    }

    InputHypotheses hypotheses() {
        return hypotheses;
    }

    Budget budget() {
        return budget;
    }

    HeadTransitions transitions() {
        return transitions;
    }

    List<Region> all() {
        return regions;
    }

    List<Region> at(Location point) {
        return regions.stream().filter(region -> region.point().equals(point)).toList();
    }

    /** How often the loop goes round each time that it is entered, if it is a {@link CountedLoop}. */
    Optional<Scalar> count(Location head) {
        return Optional.ofNullable(counted.get(head)).map(CountedLoop::count);
    }

    /** Invariants from which that number may follow. */
    List<Equation> clockInvariants(Location head) {
        return counted.containsKey(head) ? counted.get(head).invariants() : List.of();
    }

    /** Constants that would give some loop a count if they were known to be positive. */
    List<Scalar> wanted() {
        return wanted;
    }

    /** The variables that were added to count the iterations of the loops around this head, where no slack does. Only the regions' transitions move them. */
    IntStream clocksAt(Location head) {
        return clocks.keySet().stream()
                .filter(other -> other.loop().orElseThrow().holds(head))
                .mapToInt(clocks::get);
    }

    /** Whether the inputs bound that number. */
    boolean isClocked(Location head) {
        return clocked.contains(head);
    }

    /** The value that the polynomial has whenever the loop is entered, if that is one constant. */
    Optional<Scalar> atEntry(Location head, Polynomial<Scalar> polynomial) {
        List<Optional<Scalar>> values = regions.stream()
                .filter(region -> !head.loop().orElseThrow().holds(region.point()))
                .flatMap(region -> region.transitions().stream()
                        .filter(transition -> transition.leadsTo(head))
                        .map(transition ->
                                region.equations().value(transition.effect().after(polynomial, budget))))
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : Optional.empty();
    }

    private void findCount(Location head) {
        SlackCourses courses =
                new SlackCourses(new FixedIteration(this, head), new CountArithmetic(symbols, hypotheses, budget));
        LoopExits ways = new LoopExits(transitions, head, courses);
        List<LoopExits.Exit> exits = ways.all();
        List<Scalar> open = exits.stream()
                .flatMap(exit -> exit.failed().stream())
                .flatMap(guard -> guard.open().stream())
                .distinct()
                .toList();
        wanted.addAll(open);
        if (!exits.isEmpty() && open.isEmpty()) {
            counted.put(head, new CountedLoop(exits, courses.arithmetic()));
            locateExits(head, counted.get(head), courses);
        }
        if (counted.containsKey(head) || ways.isBounded()) {
            clocked.add(head);
        }
    }

    /** Adds what the count says of the state in which the loop is left. */
    private void locateExits(Location head, CountedLoop loop, SlackCourses courses) {
        Predicate<Region> leaves = region -> region.point().equals(head) && !region.mayStay();
        if (!question.probabilistic()) {
            loop.weightedExits().ifPresent(exits -> {
                regions.removeIf(leaves);
                add(head, List.of(), exits);
            });
        }
        List<Polynomial<Scalar>> equations = new ArrayList<>();
        if (!loop.tellsTime()) {
            clocks.put(head, symbols.clock());
            equations.add(Polynomial.variable(clocks.get(head)).minus(Polynomial.of(loop.count())));
        }
        loop.equations().forEach(equations::add);
        if (!loop.isPlain()) {
            question.relevant(budget).needed(question.flow().nodeOf(head)).stream()
                    .filter(symbols::isVariable)
                    .mapToObj(Polynomial::variable)
                    .forEach(variable -> courses.powers(variable, loop.count())
                            .ifPresent(value -> equations.add(variable.minus(Polynomial.of(value)))));
        }
        equations.forEach(zero -> regions.replaceAll(region -> leaves.test(region) ? region.where(zero) : region));
    }

    /** {@code open} are the transitions that the decided tests do not rule out. */
    private void split(Location point, List<Fact> decided, List<HeadTransition> open) {
        Optional<Fact> next = open.stream()
                .flatMap(transition -> transition.tests().stream())
                .filter(test -> !decided.contains(test))
                .findFirst();
        if (next.isEmpty()) {
            add(point, decided, open);
            return;
        }
        Fact opposite = next.get().negate().rounded(symbols::isWhole);
        for (List<Fact> side : List.of(List.of(next.get(), opposite), List.of(opposite, next.get()))) {
            List<Fact> more =
                    Stream.concat(decided.stream(), Stream.of(side.get(0))).toList();
            if (!hypotheses.proves(known(point, more), Fact.FALSE)) {
                split(
                        point,
                        more,
                        open.stream()
                                .filter(transition -> !transition.tests().contains(side.get(1)))
                                .toList());
            }
        }
    }

    private List<Fact> known(Location point, List<Fact> tests) {
        return Stream.concat(tests.stream(), transitions.factsAt(point).stream())
                .toList();
    }

    private void add(Location point, List<Fact> tests, List<HeadTransition> made) {
        if (regions.size() > ExitLimits.MARTINGALE_REGIONS) {
            throw new Unanswered(new ExitReason.TooMany(ExitReason.TooMany.Items.CASES, ExitLimits.MARTINGALE_REGIONS));
        }
        List<Fact> facts = known(point, tests);
        SolvedEquations equations =
                new SolvedEquations(vanishing(facts).map(symbols::lift).toList(), symbols, budget);
        if (!made.stream()
                .map(HeadTransition::probability)
                .reduce(Polynomial.zero(), Polynomial::plus)
                .equals(Polynomial.of(Scalar.ONE))) {
            throw new Unanswered(ExitObstacle.OVERLAPPING_BRANCHES);
        }
        regions.add(new Region(point, facts, equations, made));
    }

    /** The equations among the facts, and those that follow where two bounds meet; the simplest first. */
    private Stream<Polynomial<Rational>> vanishing(List<Fact> facts) {
        Entailment known = hypotheses.given(facts);
        Stream<Polynomial<Rational>> stated = facts.stream()
                .flatMap(fact -> fact.conjuncts().stream())
                .flatMap(fact -> fact.side(Relation.EQUAL).stream());
        Stream<Polynomial<Rational>> tight =
                known.query().check(Fact.TRUE, Theory.LINEAR, SolverLimits.FEW_STEPS).model().stream()
                        .flatMap(model -> Stream.concat(
                                facts.stream()
                                        .flatMap(Fact::polynomials)
                                        .filter(side -> side.degree() == 1
                                                && side.holds(symbols::isVariable)
                                                && model.value(side).isZero()),
                                Fact.all(facts).variables().stream()
                                        .filter(symbols::isVariable)
                                        .map(variable -> Polynomials.variable(variable)
                                                .minus(Polynomial.of(model.value(variable))))))
                        .map(Polynomials::normal)
                        .distinct()
                        .filter(side -> known.implies(Fact.zero(side)));
        return Stream.concat(tight, stated)
                .distinct()
                .sorted(Comparator.comparingInt(side -> side.variables().size()));
    }
}
