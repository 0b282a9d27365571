package org.unsolvable.lang.engine.orbit;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.orbit.Attractor;
import org.unsolvable.lang.check.orbit.LimitTheorems;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Matrix;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.report.reason.OrbitReason;

/** Finds the variables that converge or settle into a cycle, and a theorem of the checker for each. */
final class LimitSearch {
    private static final int FIRST_LOOK = 32;
    private static final double SHRINKS = 0.9;
    private static final double SHRINKS_FAST = 0.1;

    /** A run has come to rest once its steps are so small, and is then held within the radius. */
    private static final BigDecimal RESTING = new BigDecimal("1e-24");

    private static final BigDecimal RADIUS = new BigDecimal("1e-12");

    private final GraphMap map;
    private final SampledRun run;
    private final LimitTheorems theorems;
    private final Guesses guesses;
    private final Enclosures numbers = new Enclosures(OrbitLimits.DIGITS);
    private final Map<Integer, Found> found = new HashMap<>();
    private boolean closingIn;

    /** An attractor, with the theorem that gives it. */
    record Found(Attractor attractor, OrbitReason.Theorem theorem) {}

    LimitSearch(GraphMap map, SampledRun run, LimitTheorems theorems, Budget budget) {
        this.map = map;
        this.run = run;
        this.theorems = theorems;
        guesses = new Guesses(budget);
    }

    /** By the variables that they track. */
    Map<Integer, Found> found() {
        return found;
    }

    void search(List<Integer> wanted) {
        for (int k = FIRST_LOOK;
                k <= OrbitLimits.MOST_SAMPLED
                        && (k <= OrbitLimits.SAMPLED || closingIn)
                        && !found.keySet().containsAll(wanted)
                        && run.reaches(k);
                k *= 4) {
            closingIn = false;
            Map<List<Integer>, Integer> tried = new HashMap<>();
            for (int period = 1; period <= Math.min(OrbitLimits.PERIOD, k / 4); period++) {
                List<Integer> settling = settling(period, k);
                if (wanted.stream().anyMatch(name -> settling.contains(name) && !found.containsKey(name))
                        && (period % tried.getOrDefault(settling, period + 1) != 0 || repeats(settling, k, period))) {
                    tried.putIfAbsent(settling, period);
                    attempt(settling, wanted, k, period);
                }
            }
        }
    }

    private List<Integer> settling(int period, int k) {
        return map.variables().stream()
                .filter(name -> run.shrinking(name, period, k) < SHRINKS)
                .toList();
    }

    private boolean repeats(List<Integer> names, int k, int period) {
        return names.stream()
                .allMatch(name -> run.state(k)
                        .get(name)
                        .exactly()
                        .filter(run.state(k - period).get(name)::is)
                        .isPresent());
    }

    private void attempt(List<Integer> settling, List<Integer> wanted, int k, int period) {
        List<Integer> exact = settling.stream()
                .filter(name -> repeats(List.of(name), k, period))
                .toList();
        if (isOpen(exact, wanted)) {
            keep(theorems.repetition(exact, k, period), OrbitReason.Theorem.REPETITION);
        }
        for (List<Integer> tracked :
                isOpen(settling, wanted) ? groups(settling, k, period) : List.<List<Integer>>of()) {
            if (isOpen(tracked, wanted) && tracked.size() <= OrbitLimits.CONVERGING_VARIABLES) {
                closingIn |= tracked.stream().allMatch(name -> run.shrinking(name, period, k) < SHRINKS_FAST);
                prove(Subsystem.of(map, tracked, run.state(k)), k, period);
            }
        }
    }

    private boolean isOpen(List<Integer> names, List<Integer> wanted) {
        return names.stream().anyMatch(name -> wanted.contains(name) && !found.containsKey(name));
    }

    /** Those of the variables that depend on no other, and then what each of them depends on. */
    private List<List<Integer>> groups(List<Integer> names, int k, int period) {
        Subsystem system = Subsystem.of(map, names, run.state(k));
        // Slopes at an exact point may be zero by chance.
        List<Enclosure> box = system.select(run.state(k)).stream()
                .map(value -> numbers.around(value, numbers.multiply(value, Enclosure.at(RESTING))))
                .toList();
        Optional<List<Jet>> slopes = names.isEmpty()
                ? Optional.empty()
                : guesses.slopes(system, box, period).map(Subsystem.Mapped::jets);
        return slopes.map(jets -> {
                    List<Integer> smooth = IntStream.range(0, names.size())
                            .filter(i -> jets.get(i).hasSlopes())
                            .mapToObj(names::get)
                            .toList();
                    return smooth.size() < names.size()
                            ? groups(smooth, k, period)
                            : Stream.concat(
                                            Stream.of(names),
                                            IntStream.range(0, names.size())
                                                    .mapToObj(i -> cone(i, jets).stream()
                                                            .mapToObj(names::get)
                                                            .toList()))
                                    .distinct()
                                    .toList();
                })
                .orElse(List.of());
    }

    private static BitSet cone(int first, List<Jet> jets) {
        BitSet cone = new BitSet();
        cone.set(first);
        for (int round = 1; round < jets.size(); round++) {
            for (int i : cone.stream().toArray()) {
                IntStream.range(0, jets.size())
                        .filter(j -> !jets.get(i).slope(j).is(Rational.ZERO))
                        .forEach(cone::set);
            }
        }
        return cone;
    }

    private void prove(Subsystem system, int k, int period) {
        List<Enclosure> state = system.select(run.state(k));
        Optional<List<Enclosure>> point = guesses.fixedPoint(system, state, period);
        boolean proved = keep(
                point.flatMap(centre -> guesses.jacobian(system, centre, period)
                        .flatMap(guesses::norm)
                        .flatMap(norm -> {
                            closingIn = true;
                            return theorems.contraction(
                                    system.tracked(),
                                    k,
                                    period,
                                    centre.stream().map(Guesses::simplest).toList(),
                                    norm);
                        })),
                OrbitReason.Theorem.CONTRACTION);
        if (!proved && period == 1 && state.size() == 1) {
            proved = keep(
                    point.flatMap(centre -> Guesses.fraction(centre.get(0), 6))
                            .flatMap(limit -> theorems.monotony(system.tracked().get(0), k, limit)),
                    OrbitReason.Theorem.MONOTONY);
        }
        if (!proved && period == 1) {
            keep(onPlane(system, k), OrbitReason.Theorem.SETTLING);
        }
    }

    /** Where the run rests among other fixed points, the rows of J − 1 are the equations of their plane. */
    private Optional<Attractor> onPlane(Subsystem system, int k) {
        Matrix state = Matrix.column(system.select(run.state(k)), numbers);
        BigDecimal scale = state.norm().size().max(BigDecimal.ONE);
        if (state.minus(Matrix.column(system.select(run.state(k - 1)), numbers))
                        .norm()
                        .size()
                        .compareTo(RESTING.multiply(scale))
                > 0) {
            return Optional.empty();
        }
        return guesses.jacobian(system, state.entries(), 1).flatMap(jacobian -> {
            List<List<Enclosure>> rows = jacobian.minusIdentity().echelon(RADIUS);
            List<List<Rational>> plane = rows.stream()
                    .map(row -> Stream.concat(
                                    row.stream(),
                                    Stream.of(new Matrix(List.of(row), numbers)
                                            .times(state)
                                            .at(0, 0)))
                            .flatMap(entry -> Guesses.fraction(entry, 16).stream())
                            .toList())
                    .toList();
            if (plane.isEmpty()
                    || plane.size() == state.height()
                    || plane.stream().anyMatch(row -> row.size() <= state.height())) {
                return Optional.empty();
            }
            Matrix moved = new Matrix(rows, numbers).times(jacobian);
            return guesses.norm(Matrix.of(
                            plane.size(),
                            plane.size(),
                            numbers,
                            (i, j) -> moved.at(i, (int) plane.get(j).stream()
                                    .takeWhile(Rational::isZero)
                                    .count())))
                    .flatMap(norm -> theorems.settling(system.tracked(), k, plane, norm, RADIUS.multiply(scale)));
        });
    }

    private boolean keep(Optional<Attractor> proved, OrbitReason.Theorem theorem) {
        proved.ifPresent(attractor ->
                attractor.system().tracked().forEach(name -> found.putIfAbsent(name, new Found(attractor, theorem))));
        return proved.isPresent();
    }
}
