package org.unsolvable.lang.engine.martingale;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Equation;

/**
 * A loop that goes round equally often whenever it is entered: until the first of its exits opens, which each does when the last of its
 * guards has failed.
 */
final class CountedLoop {
    private final List<LoopExits.Exit> exits;
    private final CountArithmetic arithmetic;
    private final Map<CountedGuard, Scalar> guards = new LinkedHashMap<>();
    private final Scalar count;

    /** There is an exit, and no guard has an open need. */
    CountedLoop(List<LoopExits.Exit> exits, CountArithmetic arithmetic) {
        this.exits = exits;
        this.arithmetic = arithmetic;
        exits.stream()
                .flatMap(exit -> exit.failed().stream())
                .forEach(guard ->
                        guards.computeIfAbsent(guard, key -> key.course().count(key.slack(), arithmetic)));
        count = earliest(exits.size());
    }

    /** How often it comes back to its head. An iteration that ends in a {@code break} is one more. */
    Scalar count() {
        return count;
    }

    /** The count, if all exits but the first so many opened one iteration later. */
    private Scalar earliest(int punctual) {
        return arithmetic.atLeastZero(IntStream.range(0, exits.size())
                .mapToObj(i -> {
                    Scalar opens = exits.get(i).failed().stream()
                            .map(guards::get)
                            .reduce(arithmetic::greatest)
                            .orElseThrow();
                    return i < punctual ? opens : arithmetic.atLeastZero(opens).plus(Scalar.ONE);
                })
                .distinct()
                .reduce(arithmetic::least)
                .orElseThrow());
    }

    /** Whether some slack falls by a fixed step, and so tells how many iterations have passed. */
    boolean tellsTime() {
        return guards.keySet().stream().anyMatch(guard -> guard.course() instanceof LinearCourse);
    }

    /** Whether that is its only guard. */
    boolean isPlain() {
        return guards.size() == 1 && tellsTime();
    }

    /** What is zero when it is left. A lone unequal test has said that already. */
    Stream<Polynomial<Scalar>> equations() {
        boolean alone = guards.size() == 1;
        return guards.keySet().stream()
                .filter(guard -> !alone || guard.test().relation() != Relation.NOT_EQUAL)
                .flatMap(guard -> (alone
                                ? guard.course().last(count, guard.slack(), arithmetic)
                                : guard.course().after(count, guard.slack(), arithmetic))
                        .map(value -> guard.slack().polynomial().minus(Polynomial.of(value))).stream());
    }

    /** Candidates for a checker, from which the count follows where the steps are fixed. */
    List<Equation> invariants() {
        return guards.keySet().stream()
                .flatMap(guard -> guard.course() instanceof LinearCourse linear
                        ? linear.invariants(guard.slack(), count, arithmetic.symbols())
                        : Stream.empty())
                .toList();
    }

    /**
     * Where nothing is random and the exits differ in what they do: each with the probability 1 for the inputs that take it, and otherwise 0. So
     * one formula serves all of them. Empty unless they are tried one after the other, each for a guard of its own.
     */
    Optional<List<HeadTransition>> weightedExits() {
        boolean differ = exits.stream()
                        .map(exit -> List.of(
                                exit.transition().to(), exit.transition().effect()))
                        .distinct()
                        .count()
                > 1;
        boolean inTurn = IntStream.range(0, exits.size())
                .allMatch(i -> exits.get(i).failed().size() == 1
                        && exits.subList(0, i).stream()
                                .allMatch(earlier -> exits.get(i)
                                        .transition()
                                        .tests()
                                        .contains(earlier.failed().get(0).test())));
        if (!differ || !inTurn) {
            return Optional.empty();
        }
        // To delay an exit and all after it delays the loop, unless an earlier one is taken.
        IntFunction<Scalar> delayed =
                from -> from == 0 ? count.plus(Scalar.ONE) : from == exits.size() ? count : earliest(from);
        return Optional.of(IntStream.range(0, exits.size())
                .mapToObj(
                        i -> exits.get(i).transition().weighted(delayed.apply(i).minus(delayed.apply(i + 1))))
                .toList());
    }
}
