package org.unsolvable.lang.engine.orbit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.orbit.LimitTheorems;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** Finds the variables that grow beyond all bounds: a set that the run has come to, and a function that rises there. */
final class EscapeSearch {
    /** Past this size, the leading terms decide. */
    private static final double LARGE = 1e6;

    private static final double GROWS = 1.1;

    private final GraphMap map;
    private final SampledRun run;
    private final LimitTheorems theorems;
    private final int iteration;
    private final List<Polynomial<Rational>> rising = new ArrayList<>();

    /** The sum of the squares of {@code variables} has no bound. {@code sign} is that of the only one, or 0. */
    record Escape(List<Integer> variables, int sign, int iteration, Set<LoopMap.Hazard> hazards) {}

    EscapeSearch(GraphMap map, SampledRun run, List<Integer> wanted, LimitTheorems theorems) {
        this.map = map;
        this.run = run;
        this.theorems = theorems;
        int last = Math.min(run.last(), OrbitLimits.SAMPLED);
        iteration = IntStream.rangeClosed(2, last)
                .filter(n -> wanted.stream()
                        .anyMatch(name -> Math.abs(run.at(n, name)) > LARGE * Math.max(1, Math.abs(run.at(1, name)))))
                .findFirst()
                .orElse(last);
    }

    private double size(int name) {
        return Math.abs(run.at(iteration, name));
    }

    private boolean grows(int name) {
        return iteration > 1
                && Double.isFinite(size(name))
                && size(name) > Math.abs(run.at(iteration - 1, name))
                && run.growth(name, iteration) > GROWS;
    }

    /** 0 if it has just changed. */
    private int sign(int name) {
        return run.at(iteration, name) * run.at(iteration - 1, name) > 0
                ? (int) Math.signum(run.at(iteration, name))
                : 0;
    }

    private Polynomial<Rational> measure(int name) {
        Polynomial<Rational> value = Polynomials.variable(name);
        return sign(name) == 0 ? value.times(value) : value.times(Rational.of(sign(name)));
    }

    /** That the function is at least about half its present value. */
    private static Polynomial<Rational> atLeast(Polynomial<Rational> function, double value) {
        return function.minus(Polynomial.of(Rational.of(
                new BigDecimal(Math.min(value / 2, Double.MAX_VALUE), new MathContext(1, RoundingMode.DOWN)))));
    }

    List<Escape> search(List<Integer> wanted) {
        List<Polynomial<Rational>> far = map.variables().stream()
                .filter(this::grows)
                .map(name -> atLeast(measure(name), Math.pow(size(name), sign(name) == 0 ? 2 : 1)))
                .toList();
        List<Polynomial<Rational>> signed = Stream.concat(
                        far.stream(),
                        map.variables().stream()
                                .filter(name -> iteration > 1 && !grows(name) && sign(name) != 0)
                                .map(this::measure))
                .toList();
        Map<Integer, Escape> found = new TreeMap<>();
        for (List<Polynomial<Rational>> set : Stream.of(far, signed).distinct().toList()) {
            rising.clear();
            wanted.stream()
                    .filter(name -> grows(name) && !found.containsKey(name))
                    .forEach(name -> byItself(name, set).ifPresent(escape -> found.put(name, escape)));
            wanted.stream()
                    .filter(name -> grows(name) && !found.containsKey(name))
                    .forEach(name -> rising.stream()
                            .flatMap(leader -> theorems.escape(iteration, set, leader, List.of(measure(name))).stream())
                            .findFirst()
                            .ifPresent(hazards ->
                                    found.put(name, new Escape(List.of(name), sign(name), iteration, hazards))));
        }
        return List.copyOf(found.values());
    }

    /** The steps of x + 1/x get ever smaller, and those of its square do not. */
    private Optional<Escape> byItself(int name, List<Polynomial<Rational>> set) {
        return Stream.of(measure(name), Polynomials.variable(name).times(Polynomials.variable(name)))
                .distinct()
                .flatMap(function -> theorems.escape(iteration, set, function, List.of()).stream()
                        .map(hazards -> {
                            rising.add(function);
                            return new Escape(List.of(name), sign(name), iteration, hazards);
                        }))
                .findFirst();
    }

    /** By the distance from the origin, for variables whose signs change. */
    Optional<Escape> together(List<Integer> names) {
        Polynomial<Rational> squares = names.stream()
                .map(Polynomials::variable)
                .map(value -> value.times(value))
                .reduce(Polynomials.ZERO, Polynomial::plus);
        double now = names.stream().mapToDouble(name -> size(name) * size(name)).sum();
        return iteration > 1 && now > LARGE * LARGE
                ? theorems.escape(iteration, List.of(atLeast(squares, Math.min(now, LARGE))), squares, List.of())
                        .map(hazards -> new Escape(names, names.size() == 1 ? 0 : 1, iteration, hazards))
                : Optional.empty();
    }
}
