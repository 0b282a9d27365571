package org.unsolvable.lang.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.engine.recurrence.loop.dependency.DependencyGraph;
import org.unsolvable.lang.engine.recurrence.loop.dependency.Partition;
import org.unsolvable.lang.engine.recurrence.loop.operator.RecurrenceOperator;
import org.unsolvable.lang.engine.recurrence.solve.kernel.Kernel;
import org.unsolvable.lang.engine.recurrence.solve.kernel.ModularSpace;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.program.budget.Budget;

/** The modular search alone at degree 7: many blocks, one dense block, a draw, and a branch. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class KernelBenchmark {
    @Param({"yagzhev11", "yagzhev9", "bees", "prob-squares", "markov-triples-random"})
    String loop;

    private Kernel kernel;
    private Specialisation specialisation;

    @Setup
    public void prepare() {
        RecurrenceOperator operator = Loops.operator(Loops.example(loop));
        kernel = new Kernel(
                operator,
                new Partition(operator, DependencyGraph.of(operator)),
                PaperTable.DEGREES,
                Budget.unlimited());
        specialisation = Specialisation.general();
    }

    @Benchmark
    public ModularSpace search() {
        return kernel.search(specialisation);
    }
}
