package org.unsolvable.lang.engine.estimate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;

/** An interval of 99% holds the true value for about 99 of 100 seeds. */
class CoverageTest {
    private static final int SEEDS = 300;
    private static final long WORK = 15_000;

    /** More misses than these have a chance below 1 in 1,000. */
    private static final int MOST_MISSES = 10;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    x = 0 | x = x + Normal(1, 4)                           @ E(x)      @ 3
                    x = 0 | x = x + Normal(1, 4)                           @ Var(x)    @ 12
                    x = 1 | x = x*Exponential(1)                           @ E(x)      @ 1
                    x = 0 | x = x + Bernoulli(1/10)                        @ P(x >= 2) @ 0.028
                    x, y = 0, 0 | d = Uniform(-3, 3); x = x + d; y = y - d @ Cov(x, y) @ -9
                    x = 0 | d = DiscreteUniform(1, 6); observe d > 2; x = x + d @ E(x) @ 13.5
                    """)
    void theIntervalHoldsTheValueAfterThreeIterations(String loop, String goal, double truth) {
        Program program = Loops.program(Loops.brief(loop));
        Budget budget = Budget.unlimited();
        ControlFlowGraph graph = new ControlFlowGraph(program, Set.of(), budget);
        Goal asked = Loops.LANGUAGE.parseGoal(goal).value().orElseThrow();
        List<Estimator.Result> results = LongStream.range(0, SEEDS)
                .mapToObj(seed -> new Estimator(
                                new SampleRuns(graph, program.names(), OptionalInt.of(3), seed, WORK, budget), budget)
                        .of(asked)
                        .orElseThrow())
                .toList();
        long misses = results.stream()
                .filter(found -> truth < found.lower() || truth > found.upper())
                .count();
        assertTrue(misses <= MOST_MISSES, misses + " misses");
        // An interval that is far too wide would never miss.
        long beyondHalf = results.stream()
                .filter(found -> Math.abs(truth - found.value()) > (found.upper() - found.lower()) / 4)
                .count();
        assertTrue(beyondHalf >= SEEDS / 15, beyondHalf + " beyond half of the interval");
    }
}
