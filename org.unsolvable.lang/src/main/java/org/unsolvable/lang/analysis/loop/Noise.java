package org.unsolvable.lang.analysis.loop;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.unsolvable.lang.program.Transcendental;

/**
 * The variables that each iteration of a probabilistic loop sets once, unconditionally, from draws and constants alone,
 * and the calls of such values. They carry no history.
 */
public final class Noise {
    /** For each such variable or input, the random ones among these variables that it rests on. */
    private final Map<Integer, Set<Integer>> draws = new HashMap<>();

    private final Inputs inputs;
    private final Set<Integer> seenCalls = new HashSet<>();

    Noise(List<Step> body, Inputs inputs) {
        this.inputs = inputs;
        Map<Integer, Integer> assignments = new HashMap<>();
        Step.updates(body).forEach(update -> assignments.merge(update.variable(), 1, Integer::sum));
        for (Step step : body) {
            List<Update> updates = Step.updates(List.of(step));
            updates.forEach(update -> update.reads().forEach(this::visit));
            Map<Integer, Set<Integer>> found = new HashMap<>();
            for (Update update : updates) {
                if (step instanceof Step.Assign && assignments.get(update.variable()) == 1) {
                    drawsOf(update.reads()).ifPresent(below -> {
                        if (update.isRandom()) {
                            below.add(update.variable());
                        }
                        found.put(update.variable(), below);
                    });
                }
            }
            draws.putAll(found);
        }
    }

    /** A call is judged where it is first met: later, its argument may be this iteration's draw and not the last's. */
    private void visit(int variable) {
        if (inputs.isInput(variable) && inputs.get(variable) instanceof Inputs.Call call && seenCalls.add(variable)) {
            call.argument().variables().forEach(this::visit);
            drawsOf(call.argument().variables()).ifPresent(below -> draws.put(variable, below));
            if (call.function() != Transcendental.EXP) {
                visit(call.function() == Transcendental.SIN ? variable + 1 : variable - 1);
            }
        }
    }

    private Optional<Set<Integer>> drawsOf(Set<Integer> read) {
        Set<Integer> below = new TreeSet<>();
        for (int variable : read) {
            if (!contains(variable)) {
                return Optional.empty();
            }
            below.addAll(draws.get(variable));
        }
        return Optional.of(below);
    }

    public boolean contains(int variable) {
        return draws.containsKey(variable);
    }

    public Set<Integer> draws(int variable) {
        return Collections.unmodifiableSet(draws.get(variable));
    }
}
