package org.unsolvable.lang.engine.drift;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.interval.SymbolBounds;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.DriftLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.witness.MeanTheorem;

/** Finds the functions that keep the moments of the state in check, and with them values of the parameters at which the loop is stable. */
public final class Stabilities {
    private static final double LEAST_REACH = 1e-6;

    private final Stretches stretches;
    private final DriftWriter writer;
    private final Memory memory;
    private final Budget budget;
    private final Budget forPrograms;
    private final List<ParameterPoint> points;
    private final List<String> variables;
    private final boolean parametric;

    /** What the searches for the goals of one loop share, by the variables of the state. */
    public static final class Memory {
        private final Map<List<String>, Map<Integer, Rational>> points = new HashMap<>();
        private final Map<List<String>, Map<Integer, Optional<Found>>> found = new HashMap<>();
    }

    /** @param reach how far from zero the state mostly stays, unless that depends on parameters */
    record Found(MeanTheorem.Stability stability, InputDemands demands, Optional<Double> reach) {}

    Stabilities(Stretches stretches, DriftWriter writer, Memory memory, Budget budget) {
        this.stretches = stretches;
        this.writer = writer;
        this.memory = memory;
        this.budget = budget;
        forPrograms = budget.withWork(DriftLimits.PROGRAMS_WORK);
        MarkedGraph graph = stretches.graph();
        variables = stretches.state().stream().map(graph.names()::name).toList();
        parametric = stretches.holdsParameters();
        List<Integer> inputs = IntStream.range(0, graph.names().size())
                .filter(graph.names()::isInput)
                .boxed()
                .toList();
        points = ParameterPoint.within(stretches.ofInputs(), inputs, graph::isWhole, budget)
                .limit(parametric ? DriftLimits.SAMPLES : 1)
                .toList();
    }

    boolean hasPoint() {
        return !points.isEmpty();
    }

    boolean isParametric() {
        return parametric;
    }

    InputDemands noDemands() {
        return new InputDemands(stretches.ofInputs(), stretches.graph()::isWhole, Set.of());
    }

    /** One at which the loop is stable, if there is such. */
    ParameterPoint point() {
        return new ParameterPoint(
                memory.points.computeIfAbsent(
                        variables,
                        key -> points.stream()
                                .filter(point -> parametric && search(1, point).isPresent())
                                .findFirst()
                                .orElse(points.get(0))
                                .values()),
                budget);
    }

    /** One whose power is above this degree. */
    Optional<Found> above(int degree) {
        Map<Integer, Optional<Found>> known = memory.found.computeIfAbsent(variables, key -> new TreeMap<>());
        if (!known.containsKey(degree)) {
            known.put(
                    degree,
                    known.values().stream()
                            .flatMap(Optional::stream)
                            .filter(found -> found.stability().power() > degree)
                            .findFirst()
                            .or(() -> search(degree + 1, point())));
        }
        return known.get(degree);
    }

    private Optional<Found> search(int least, ParameterPoint point) {
        SymbolBounds bounds = new SymbolBounds(symbol -> false);
        stretches.at(MarkedGraph.HEAD).facts().forEach(bounds::assume);
        boolean signed = !stretches.state().stream()
                .allMatch(variable -> bounds.of(variable).isNotNegative());
        StateCuts few = new StateCuts(stretches, point, budget);
        int power = signed ? least + least % 2 : least;
        // A function of the degree that a walk needs may pay for the next power as well.
        return (parametric ? Stream.of(few.fewest()) : few.widening())
                .flatMap(cuts -> few.degreesFor(power)
                        .flatMap(degree ->
                                refined(signed ? power : Math.max(power, degree - 1), degree, cuts, point).stream()))
                .findFirst();
    }

    /** Cuts that are far too wide overstate the reach, so they are tried again with the one that they have given. */
    private Optional<Found> refined(int power, int degree, StateCuts cuts, ParameterPoint point) {
        return attempt(degree, cuts, point, template -> found(power, template, point))
                .map(found -> found.reach()
                        .filter(reach -> reach < cuts.reach() / 2 && reach > LEAST_REACH)
                        .flatMap(reach -> refined(power, degree, cuts.reaching(reach), point))
                        .orElse(found));
    }

    private Optional<Found> found(int power, DriftTemplate template, ParameterPoint point) {
        Polynomial<Scalar> function = template.function();
        Polynomial<Scalar> size = stretches.state().stream()
                .map(variable -> Polynomial.of(Monomial.of(variable, power)))
                .reduce(Polynomial.zero(), Polynomial::plus);
        Polynomial<Scalar> bound = parametric ? Polynomial.zero() : template.unknown();
        template.requireNotNegative(function);
        if (parametric) {
            // Twice the size leaves the sum below zero.
            template.requireFarOut(next -> function.minus(next).minus(size).minus(size), power);
        } else {
            template.requireOfNext(next -> bound.plus(function).minus(next).minus(size));
        }
        return template.minimise(parametric ? template.slack() : bound).map(solution -> {
            Optional<Scalar> most = Optional.of(solution.of(bound)).filter(any -> !parametric);
            return new Found(
                    new MeanTheorem.Stability(
                            template.written(solution, writer), variables, power, most.map(writer::of)),
                    noDemands().and(solution, point, budget),
                    most.map(value -> 2 * StrictMath.pow(point.approximate(value), 1.0 / power)));
        });
    }

    <T> Optional<T> attempt(int degree, StateCuts cuts, Function<DriftTemplate, Optional<T>> search) {
        return attempt(degree, cuts, point(), search);
    }

    private <T> Optional<T> attempt(
            int degree, StateCuts cuts, ParameterPoint point, Function<DriftTemplate, Optional<T>> search) {
        return degree > DriftLimits.DEGREES.get(variables.size() - 1)
                ? Optional.empty()
                : Stopped.unlessTooLarge(() -> search.apply(new DriftTemplate(
                                stretches, point, degree, cuts, forPrograms.withWork(DriftLimits.PROGRAM_WORK))))
                        .flatMap(found -> found);
    }
}
