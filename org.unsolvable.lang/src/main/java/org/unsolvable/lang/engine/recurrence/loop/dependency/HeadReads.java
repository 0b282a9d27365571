package org.unsolvable.lang.engine.recurrence.loop.dependency;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.ForwardWalk;
import org.unsolvable.lang.engine.recurrence.loop.Step;

/** Finds the values at the head of a loop that each variable rests on after one iteration, and the inputs on the way. */
record HeadReads(CompiledLoop loop, IntPredicate followed) implements ForwardWalk<Map<Integer, HeadReads.Reads>> {
    /** {@code through} has, for some of {@code all}, an input that is on the way. */
    record Reads(Set<Integer> all, Map<Integer, Integer> through) {
        static final Reads NONE = new Reads(Set.of(), Map.of());

        Reads and(Reads other) {
            Set<Integer> both = new TreeSet<>(all);
            both.addAll(other.all);
            Map<Integer, Integer> inputs = new TreeMap<>(other.through);
            inputs.putAll(through);
            return new Reads(both, inputs);
        }

        Reads into(int input) {
            return new Reads(all, all.stream().collect(Collectors.toMap(read -> read, read -> input)));
        }
    }

    /** By the variables that the body assigns. Only the {@code followed} inputs count as reading anything. */
    static Map<Integer, Reads> of(CompiledLoop loop, IntPredicate followed) {
        return new HeadReads(loop, followed).run(loop.body(), Map.of());
    }

    @Override
    public Map<Integer, Reads> assign(Step.Assign assign, Map<Integer, Reads> before) {
        Map<Integer, Reads> after = new TreeMap<>(before);
        assign.updates().forEach(update -> after.put(update.variable(), of(update.reads(), before)));
        return after;
    }

    @Override
    public Map<Integer, Reads> branch(Step.Branch branch, Map<Integer, Reads> before) {
        Map<Integer, Reads> then = run(branch.then(), before);
        Map<Integer, Reads> otherwise = run(branch.otherwise(), before);
        Map<Integer, Reads> after = new TreeMap<>(before);
        branch.assigned()
                .forEach(variable -> after.put(variable, of(variable, then).and(of(variable, otherwise))));
        return after;
    }

    private Reads of(Set<Integer> read, Map<Integer, Reads> state) {
        return read.stream().map(one -> of(one, state)).reduce(Reads.NONE, Reads::and);
    }

    private Reads of(int read, Map<Integer, Reads> state) {
        if (!loop.inputs().isInput(read)) {
            return state.getOrDefault(read, new Reads(Set.of(read), Map.of()));
        }
        return followed.test(read) ? of(loop.inputs().reads(read), state).into(read) : Reads.NONE;
    }
}
