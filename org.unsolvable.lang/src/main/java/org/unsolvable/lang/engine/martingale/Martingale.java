package org.unsolvable.lang.engine.martingale;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * A polynomial for each head whose expected value no transition changes, and which is the goal's expected value wherever the program ends. With
 * a counter among the variables, these are the well-behaved polynomials with κ = 1. With a walk, they may also hold its power.
 *
 * @param start its value before the first statement
 */
record Martingale(Map<Location, Polynomial<Scalar>> at, Scalar start) {

    /** Marks each region's share of a vector. No symbol has so high a number. */
    private static final int FIRST_REGION = 1 << 28;

    /** Which terms a search may use. */
    record Terms(boolean plain, Optional<RandomWalk> walk) {
        static final Terms POLYNOMIAL = new Terms(true, Optional.empty());
    }

    private record Candidate(Location point, Monomial monomial, Optional<RandomWalk> walk) {}

    /** One of the least degree, by linear algebra; empty if none is within reach. */
    static Optional<Martingale> find(Regions all, List<Region> regions, Polynomial<Scalar> goal, Terms terms) {
        return Stopped.unlessTooLarge(() -> search(
                        all,
                        regions,
                        goal,
                        terms,
                        all.budget()
                                .withWork(
                                        all.question().probabilistic()
                                                ? ExitLimits.MARTINGALE_WORK
                                                : ExitLimits.DETERMINISTIC_MARTINGALE_WORK)))
                .flatMap(found -> found);
    }

    private static Optional<Martingale> search(
            Regions all, List<Region> regions, Polynomial<Scalar> goal, Terms terms, Budget budget) {
        Question question = all.question();
        ControlFlowGraph flow = question.flow();
        Slice needs = question.relevant(budget);
        Polynomial<Scalar> target = vector(
                regions,
                region -> region.mean(
                        transition ->
                                transition.to().isEmpty() ? transition.effect().after(goal, budget) : Polynomial.zero(),
                        budget));
        List<Candidate> candidates =
                new ArrayList<>(List.of(new Candidate(flow.start(), Monomial.ONE, Optional.empty())));
        Echelon echelon = new Echelon(budget);
        int added = 0;
        for (int degree = 0; degree <= reach(question, regions, target.degree() - 1); degree++) {
            int wanted = degree;
            for (Location head : flow.heads()) {
                int[] variables = IntStream.concat(
                                needs.needed(flow.nodeOf(head)).stream().filter(question.symbols()::isVariable),
                                all.clocksAt(head))
                        .toArray();
                Monomial.upTo(degree, variables, monomial -> true, ExitLimits.MARTINGALE_MONOMIALS)
                        .orElseThrow(() -> new Stopped(StopCause.MARTINGALE_MONOMIALS))
                        .stream()
                        .filter(monomial -> monomial.degree() == wanted)
                        .forEach(monomial -> {
                            if (terms.plain()) {
                                candidates.add(new Candidate(head, monomial, Optional.empty()));
                            }
                            terms.walk().ifPresent(walk -> candidates.add(new Candidate(head, monomial, terms.walk())));
                        });
            }
            for (; added < candidates.size(); added++) {
                Candidate candidate = candidates.get(added);
                echelon.add(vector(regions, region -> loss(candidate, region, budget)), Polynomial.variable(added));
            }
            Optional<Polynomial<Scalar>> weights = echelon.coordinates(target);
            if (weights.isPresent()) {
                return Optional.of(combined(weights.get(), candidates, flow));
            }
        }
        return Optional.empty();
    }

    /** A running time is of degree 2, and a sum over it of a polynomial is higher by that polynomial's degree. */
    private static int reach(Question question, List<Region> regions, int goalDegree) {
        int highest = regions.stream()
                .flatMap(region -> region.transitions().stream())
                .flatMap(transition -> transition.effect().updates().values().stream())
                .mapToInt(Polynomial::degree)
                .max()
                .orElse(1);
        return question.probabilistic()
                ? Math.min(
                        ExitLimits.MARTINGALE_DEGREE,
                        Math.max(1, goalDegree) * (2 + highest)
                                + question.flow().heads().size())
                : Math.min(
                        ExitLimits.MARTINGALE_DEGREE,
                        Math.max(1, goalDegree) * Math.max(1, highest)
                                + question.flow().heads().size()
                                + ExitLimits.INVARIANT_SPARE_DEGREES);
    }

    private static Polynomial<Scalar> vector(List<Region> regions, Function<Region, Polynomial<Scalar>> share) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        for (int i = 0; i < regions.size(); i++) {
            sum.add(share.apply(regions.get(i)), Monomial.of(FIRST_REGION + i), Scalar.ONE);
        }
        return sum.total();
    }

    /** The candidate's value in the region, less its expected value after one transition. */
    private static Polynomial<Scalar> loss(Candidate candidate, Region region, Budget budget) {
        Polynomial<Scalar> later = region.mean(
                transition -> transition.leadsTo(candidate.point())
                        ? value(
                                candidate,
                                region,
                                polynomial -> transition.effect().after(polynomial, budget))
                        : Polynomial.zero(),
                budget);
        return (region.point().equals(candidate.point())
                        ? region.equations().reduce(value(candidate, region, polynomial -> polynomial))
                        : Polynomial.<Scalar>zero())
                .minus(later);
    }

    private static Polynomial<Scalar> value(
            Candidate candidate, Region region, UnaryOperator<Polynomial<Scalar>> when) {
        Polynomial<Scalar> plain = when.apply(Polynomial.of(candidate.monomial()));
        return candidate
                .walk()
                .map(walk -> plain.times(walk.power(region, when.apply(walk.form()))))
                .orElse(plain);
    }

    private static Martingale combined(Polynomial<Scalar> weights, List<Candidate> candidates, ControlFlowGraph flow) {
        Map<Location, Polynomial<Scalar>> at = new LinkedHashMap<>();
        flow.heads().forEach(head -> at.put(head, Polynomial.zero()));
        for (Term<Scalar> weight : weights.terms()) {
            Candidate candidate = candidates.get(weight.monomial().variableAt(0));
            Monomial power =
                    candidate.walk().map(walk -> Monomial.of(walk.powers())).orElse(Monomial.ONE);
            at.merge(
                    candidate.point(),
                    Polynomial.of(candidate.monomial().times(power), weight.coefficient()),
                    Polynomial::plus);
        }
        return new Martingale(
                at, Scalar.constantOf(Objects.requireNonNullElse(at.remove(flow.start()), Polynomial.zero())));
    }

    /** Whether it reads a variable that the program does not have. */
    boolean readsClock(Regions regions) {
        return at.entrySet().stream()
                .anyMatch(value -> regions.clocksAt(value.getKey())
                        .anyMatch(value.getValue().variables()::contains));
    }

    /** It is a martingale only where its coefficients have values. */
    void assumeDefined(InputHypotheses hypotheses) {
        at.values()
                .forEach(
                        polynomial -> polynomial.terms().forEach(term -> hypotheses.assumeDefined(term.coefficient())));
        hypotheses.assumeDefined(start);
    }
}
