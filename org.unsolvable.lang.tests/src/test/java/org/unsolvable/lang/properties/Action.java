package org.unsolvable.lang.properties;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hipparchus.fraction.BigFraction;

/** What a statement of a random program does. */
@FunctionalInterface
interface Action {
    /** How a statement ends. */
    enum Exit {
        NEXT,
        BREAK,
        CONTINUE
    }

    Exit run(ProgramState state);

    static Action of(Consumer<ProgramState> effect) {
        return state -> {
            effect.accept(state);
            return Exit.NEXT;
        };
    }

    static Action all(List<Action> actions) {
        return state -> {
            for (Action action : actions) {
                Exit exit = action.run(state);
                if (exit != Exit.NEXT) {
                    return exit;
                }
            }
            return Exit.NEXT;
        };
    }

    /** {@code invariants} hears the values at the head, with those on entry as {@code x(0)}. */
    static Action whileLoop(
            int line,
            Phrase<Boolean> guard,
            BiConsumer<Map<String, BigFraction>, ProgramState> invariants,
            Action body) {
        return of(state -> {
            Map<String, BigFraction> entry = Map.copyOf(state.values());
            for (int iteration = 0; ; iteration++) {
                state.iterate();
                state.watcher.head(line, iteration, state);
                invariants.accept(withStart(state.values(), entry), state);
                if (!guard.in(state) || body.run(state) == Exit.BREAK) {
                    return;
                }
            }
        });
    }

    /** As in Python. In an invariant, the variable is the value that comes next. */
    static Action forLoop(
            int line,
            String variable,
            List<Phrase<BigFraction>> arguments,
            BiConsumer<Map<String, BigFraction>, ProgramState> invariants,
            Action body) {
        return of(state -> {
            List<BigFraction> given =
                    arguments.stream().map(argument -> argument.in(state)).toList();
            BigFraction start = given.size() == 1 ? BigFraction.ZERO : given.get(0);
            BigFraction stop = given.get(given.size() == 1 ? 0 : 1);
            BigFraction step = given.size() == 3 ? given.get(2) : BigFraction.ONE;
            ProgramState.require(given.stream().allMatch(BigFraction::isInteger) && !step.isZero());
            Map<String, BigFraction> entry = new HashMap<>(state.values());
            entry.put(variable, start);
            for (int iteration = 0; ; iteration++) {
                BigFraction value = start.add(step.multiply(iteration));
                state.iterate();
                state.watcher.range(line, new ProgramState.Range(value, stop, step));
                state.watcher.head(line, iteration, state);
                Map<String, BigFraction> atHead = withStart(state.values(), entry);
                atHead.put(variable, value);
                invariants.accept(atHead, state);
                if (stop.subtract(value).signum() != step.signum()) {
                    return;
                }
                state.set(variable, value);
                state.watcher.range(line, new ProgramState.Range(value.add(step), stop, step));
                if (body.run(state) == Exit.BREAK) {
                    return;
                }
            }
        });
    }

    private static Map<String, BigFraction> withStart(Map<String, BigFraction> now, Map<String, BigFraction> entry) {
        Map<String, BigFraction> all = new HashMap<>(now);
        entry.forEach((name, value) -> all.put(name + "(0)", value));
        return all;
    }
}
