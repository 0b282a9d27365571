package org.unsolvable.lang.analysis.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;

/** What finite values give the analysis: rules that lower powers at the head of the loop, and each branch's selector. */
public final class Finiteness {
    private final FiniteValues values;
    private final Map<Step.Branch, Selector> selectors = new IdentityHashMap<>();
    private final Map<Integer, Domain> domains;
    private final Reduction always;
    private final Reduction afterFirst;
    private final Reduction ofInputs;
    private final Set<Integer> live = new TreeSet<>();

    Finiteness(FiniteValues values, List<Step> start, List<Step> body, Inputs inputs) {
        this.values = values;
        select(start, inputs);
        select(body, inputs);
        findLive(body, new HashSet<>());
        domains = new TreeMap<>(values.afterFirst());
        if (!inputs.isEmpty()) {
            // The first iteration is corrected by a number, which an input would not allow.
            domains.keySet().removeIf(this::isReadTooEarly);
        }
        always = new Reduction(values.atHead(), inputs);
        afterFirst = new Reduction(domains, inputs);
        ofInputs = new Reduction(Map.of(), inputs);
    }

    private void select(List<Step> steps, Inputs inputs) {
        branches(steps).forEachOrdered(branch -> selectors.put(branch, Selector.of(branch, values, inputs)));
    }

    static Stream<Step.Branch> branches(List<Step> steps) {
        List<Step.Branch> found = new ArrayList<>();
        Deque<Step> open = new ArrayDeque<>(steps);
        while (!open.isEmpty()) {
            if (open.poll() instanceof Step.Branch branch) {
                found.add(branch);
                open.addAll(branch.then());
                open.addAll(branch.otherwise());
            }
        }
        return found.stream();
    }

    /** Adds to {@code written} what the steps assign on every path. */
    private void findLive(List<Step> steps, Set<Integer> written) {
        for (Step step : steps) {
            if (step instanceof Step.Assign assign) {
                assign.updates().forEach(update -> markLive(update.reads(), written));
                written.addAll(assign.assigned());
            } else if (step instanceof Step.Branch branch) {
                markLive(branch.test().reads(), written);
                List<Integer> open = branch.assigned().stream()
                        .filter(v -> !written.contains(v))
                        .toList();
                findLive(branch.then(), written);
                List<Integer> missed =
                        open.stream().filter(v -> !written.remove(v)).toList();
                findLive(branch.otherwise(), written);
                missed.forEach(written::remove);
                // A variable that one side leaves alone may carry its old value on.
                markLive(branch.assigned(), written);
            }
        }
    }

    private void markLive(Set<Integer> read, Set<Integer> written) {
        read.stream().filter(v -> !written.contains(v)).forEach(live::add);
    }

    /** Whether the body may read the value that the variable has at the head of the loop. */
    public boolean isLive(int variable) {
        return live.contains(variable);
    }

    /** Whether the first iteration reads it before it has one of its finitely many values. */
    public boolean isReadTooEarly(int variable) {
        return isLive(variable)
                && values.afterFirst().containsKey(variable)
                && !values.atHead().containsKey(variable);
    }

    public Selector selector(Step.Branch branch) {
        return selectors.get(branch);
    }

    Stream<Polynomial<Scalar>> indicators(List<Step> steps) {
        return branches(steps).map(branch -> selector(branch).indicator());
    }

    public FiniteValues values() {
        return values;
    }

    /** The finite-valued variables with their values, from iteration 1 on. */
    public Map<Integer, Domain> domains() {
        return Collections.unmodifiableMap(domains);
    }

    /** Holds at the head of the loop from iteration 0. */
    public Reduction always() {
        return always;
    }

    /** Holds at the head of the loop from iteration 1. */
    public Reduction afterFirst() {
        return afterFirst;
    }

    /** Holds everywhere. */
    public Reduction ofInputs() {
        return ofInputs;
    }
}
