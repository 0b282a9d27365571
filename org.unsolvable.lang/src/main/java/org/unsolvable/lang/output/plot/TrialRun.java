package org.unsolvable.lang.output.plot;

import java.math.MathContext;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Interpreter;

/**
 * The first steps of one run, which show whether values for the inputs are of use.
 *
 * @param stepsLost 0 unless an assumption blocks the run or it breaks an obligation, and more the earlier that is
 * @param unmet how many parts of the test that stopped it are false
 * @param idle whether it ends before any iteration, although chance had no say
 */
record TrialRun(int stepsLost, long unmet, boolean idle) {
    private static final int MOST_STEPS = 400;
    private static final TrialRun FINE = new TrialRun(0, 0, false);

    static TrialRun of(ControlFlowGraph graph, IntFunction<Rational> inputs, Budget budget) {
        BallNumbers numbers = new BallNumbers(new BallArithmetic(MathContext.DECIMAL128));
        Interpreter<Ball> run = new Interpreter<>(graph, numbers, new RandomScheduler(0));
        IntStream.range(0, graph.names().size()).forEach(symbol -> run.set(symbol, Ball.LOST));
        graph.inputs()
                .forEach(input ->
                        run.set(input, numbers.value(Polynomial.of(inputs.apply(input)), symbol -> Ball.LOST)));
        Fact tested = Fact.TRUE;
        boolean chosen = false;
        boolean iterated = false;
        for (int left = MOST_STEPS; left > 0; left--) {
            budget.spend(1);
            tested = run.node() instanceof Node.Test test ? test.fact() : tested;
            chosen |= run.node().isChoice();
            iterated |= graph.beginsIteration(run.at());
            Optional<Interpreter.Fate> fate;
            try {
                fate = run.step();
            } catch (NotSimulated tooLarge) {
                // The values have grown on the way, which the plot will say if it gets that far.
                return FINE;
            }
            if (fate.isPresent()) {
                TrialRun stopped = new TrialRun(left, unmet(tested, numbers, run), false);
                return switch (fate.get()) {
                    case FAILS -> stopped;
                    // Within a loop, the simulation tries other choices.
                    case BLOCKED -> chosen && iterated ? FINE : stopped;
                    // Other runs may pass.
                    case REJECTED -> chosen ? FINE : stopped;
                    case ENDS -> new TrialRun(0, 0, !iterated && !chosen);
                    case PASSES, UNDECIDED -> FINE;
                };
            }
        }
        return FINE;
    }

    private static long unmet(Fact test, BallNumbers numbers, Interpreter<Ball> run) {
        return test.conjuncts().stream()
                .map(part -> part.map(atom -> numbers.holds(
                                atom,
                                numbers.value(
                                        atom.polynomials().findFirst().orElseThrow(),
                                        symbol -> run.value(symbol).orElseThrow()))
                        .map(Fact::truth)
                        .orElse(atom)))
                .filter(Fact.FALSE::equals)
                .count();
    }
}
