package org.unsolvable.lang.analysis.loop;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;

/** Variables that only ever step by constants have many values. Seeing that at once saves forty rounds of inference. */
final class Counters {
    private Counters() {}

    /** The least and the most that some path through the steps adds. */
    private record Drift(Rational least, Rational most) {
        static final Drift NONE = new Drift(Rational.ZERO, Rational.ZERO);

        Drift then(Drift other) {
            return new Drift(least.plus(other.least), most.plus(other.most));
        }

        Drift or(Drift other) {
            return new Drift(Collections.min(List.of(least, other.least)), Collections.max(List.of(most, other.most)));
        }
    }

    /** With {@code narrowing}, a variable that a branch assigns may be held in by its test, and is no counter. */
    static Set<Integer> of(List<Step> body, boolean narrowing) {
        Set<Integer> others = new HashSet<>();
        body.stream()
                .filter(step -> narrowing && step instanceof Step.Branch)
                .forEach(step -> others.addAll(step.assigned()));
        Map<Integer, Drift> drifts = drifts(body, others);
        drifts.values().removeIf(Drift.NONE::equals);
        drifts.keySet().removeAll(others);
        return drifts.keySet();
    }

    private static Map<Integer, Drift> drifts(List<Step> steps, Set<Integer> others) {
        Map<Integer, Drift> total = new HashMap<>();
        for (Step step : steps) {
            if (step instanceof Step.Assign assign) {
                assign.updates()
                        .forEach(update -> drift(update)
                                .ifPresentOrElse(
                                        drift -> total.merge(update.variable(), drift, Drift::then),
                                        () -> others.add(update.variable())));
            } else if (step instanceof Step.Branch branch) {
                Map<Integer, Drift> then = drifts(branch.then(), others);
                Map<Integer, Drift> otherwise = drifts(branch.otherwise(), others);
                branch.assigned()
                        .forEach(v -> total.merge(
                                v,
                                then.getOrDefault(v, Drift.NONE).or(otherwise.getOrDefault(v, Drift.NONE)),
                                Drift::then));
            }
        }
        return total;
    }

    private static Optional<Drift> drift(Update update) {
        List<Optional<Rational>> changes = update.source().operands().stream()
                .map(option -> RightSideCompiler.number(option.minus(Polynomial.variable(update.variable()))))
                .toList();
        return update.source() instanceof RightSide.Draw || changes.contains(Optional.empty())
                ? Optional.empty()
                : changes.stream()
                        .map(Optional::orElseThrow)
                        .map(c -> new Drift(c, c))
                        .reduce(Drift::or);
    }
}
