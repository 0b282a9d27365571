package org.unsolvable.lang.output.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.numeric.Undefined;

/** One run of a program up to a loop, and then through it. Once it has left the loop, the state stays as it is. */
final class SimulatedRun {
    /** How often an iteration is tried with other choices, where an {@code assume} excludes it. */
    private static final int TRIES = 200;

    private final Statement.While loop;
    private final BallArithmetic arithmetic;
    private final Budget budget;
    private final Map<String, Ball> state;
    private boolean ended;
    private boolean faulted;
    private Optional<String> failure = Optional.empty();

    /** {@code start} has a value for every variable and every parameter. */
    SimulatedRun(Statement.While loop, Map<String, Ball> start, BallArithmetic arithmetic, Budget budget) {
        this.loop = loop;
        this.arithmetic = arithmetic;
        this.budget = budget;
        this.state = new HashMap<>(start);
    }

    /** One that goes on from this state, and leaves this run as it is. */
    SimulatedRun copy() {
        return new SimulatedRun(loop, state, arithmetic, budget);
    }

    /** It changes this run's state. {@code stops} is asked at each entry of the loop. */
    Execution execution(Draws draws, BooleanSupplier stops) {
        return new Execution(state, values(draws), entered -> entered == loop && stops.getAsBoolean(), budget);
    }

    private RunValues values(Draws draws) {
        return new RunValues(arithmetic, this::value, draws);
    }

    void iterate(Draws draws) {
        if (ended || failure.isPresent()) {
            return;
        }
        Execution execution = execution(draws, () -> false);
        Map<String, Ball> before = new HashMap<>(state);
        Execution.Outcome outcome = execution.unlessFault(() -> step(execution, draws, before));
        if (outcome == Execution.Outcome.BREAK) {
            // What a broken iteration leaves is no state at the head, of which alone the results speak.
            state.putAll(before);
            ended = true;
        } else if (outcome != Execution.Outcome.DONE && outcome != Execution.Outcome.CONTINUE) {
            failure = Optional.of(execution.explain(outcome));
            faulted = outcome == Execution.Outcome.FAULT;
            Statement.targets(loop.body()).forEach(target -> state.put(target.name(), Ball.LOST));
        }
    }

    /** The guard and the body. A guard that fails is as a {@code break}. */
    private Execution.Outcome step(Execution execution, Draws draws, Map<String, Ball> before) {
        // `while *` may stop at any time; the run that goes on is the one that has something to show.
        Optional<Boolean> goes = loop.guard() instanceof Condition.Free
                ? Optional.of(true)
                : values(draws).test(loop.guard());
        if (goes.isEmpty()) {
            execution.undecided(loop);
            return Execution.Outcome.DONE;
        } else if (!goes.get()) {
            return Execution.Outcome.BREAK;
        }
        Execution.Outcome outcome = execution.run(loop.body());
        for (int tries = 1; outcome == Execution.Outcome.EXCLUDED && tries < TRIES; tries++) {
            state.putAll(before);
            outcome = execution.run(loop.body());
        }
        return outcome;
    }

    boolean faulted() {
        return faulted;
    }

    boolean ended() {
        return ended;
    }

    /** Why it could not go on. */
    Optional<String> failure() {
        return failure;
    }

    /** Gives the present value of a variable a second name. */
    void keep(String symbol, String variable) {
        state.put(symbol, value(variable));
    }

    Ball value(String name) {
        if (!state.containsKey(name)) {
            throw new Undefined(name + " has no numeric value");
        }
        return state.get(name);
    }
}
