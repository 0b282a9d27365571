package org.unsolvable.lang.engine.martingale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.math.logic.Fact;

/** Tells which counted guards decide when a loop is left. */
final class LoopExits {
    private final HeadTransitions transitions;
    private final Location head;
    private final SlackCourses courses;
    private final List<HeadTransition> staying;
    private final Map<Fact.Compare, Optional<CountedGuard>> guards = new HashMap<>();

    /** A transition that leaves the loop. It needs all these guards to have failed, and once they have, no run stays. */
    record Exit(HeadTransition transition, List<CountedGuard> failed) {}

    LoopExits(HeadTransitions transitions, Location head, SlackCourses courses) {
        this.transitions = transitions;
        this.head = head;
        this.courses = courses;
        staying = transitions.from(head).stream().filter(HeadTransition::stays).toList();
    }

    /** Whether some counted guard bounds the iterations, whatever else may end the loop. */
    boolean isBounded() {
        return transitions.guards(head).stream()
                .flatMap(test -> guard(test).stream())
                .anyMatch(guard -> guard.open().isEmpty());
    }

    /** None, unless counted guards decide every way out. */
    List<Exit> all() {
        Loop loop = head.loop().orElseThrow();
        List<Exit> exits = new ArrayList<>();
        for (HeadTransition transition : transitions
                .all()
                .filter(one ->
                        loop.holds(one.from()) && one.to().filter(loop::holds).isEmpty())
                .toList()) {
            List<CountedGuard> failed = transition.from().equals(head) ? failed(transition) : List.of();
            if (failed.isEmpty()) {
                return List.of();
            }
            exits.add(new Exit(transition, failed));
        }
        // An exit that is tried later has passed the tests of those before it.
        exits.sort(Comparator.comparingLong(exit -> exit.transition().tests().stream()
                .filter(test -> staying.stream().allMatch(stays -> stays.tests().contains(test)))
                .count()));
        return exits;
    }

    /** As few as will do, and none if no counted ones will. */
    private List<CountedGuard> failed(HeadTransition exit) {
        QuestionSymbols symbols = courses.arithmetic().symbols();
        List<Fact.Compare> tests = exit.tests().stream()
                .map(test -> test.negate().rounded(symbols::isWhole))
                .filter(test -> staying.stream().anyMatch(stays -> stays.tests().contains(test)))
                .flatMap(test -> test instanceof Fact.Compare compare ? Stream.of(compare) : Stream.empty())
                .filter(transitions::isOfState)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!areNeeded(tests)) {
            return List.of();
        }
        tests.removeIf(test -> guard(test).isEmpty());
        for (Fact.Compare test : List.copyOf(tests)) {
            if (areNeeded(tests.stream().filter(other -> !other.equals(test)).toList())) {
                tests.remove(test);
            }
        }
        return areNeeded(tests)
                ? tests.stream().map(test -> guard(test).orElseThrow()).toList()
                : List.of();
    }

    /** Whether a run must pass one of them to stay. */
    private boolean areNeeded(List<Fact.Compare> tests) {
        return staying.stream().noneMatch(transition -> Collections.disjoint(transition.tests(), tests));
    }

    private Optional<CountedGuard> guard(Fact.Compare test) {
        return guards.computeIfAbsent(test, key -> CountedGuard.of(test, transitions.factsAt(head), courses));
    }
}
