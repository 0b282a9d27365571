package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.dependency.DependencyGraph;
import org.unsolvable.lang.analysis.loop.dependency.Partition;
import org.unsolvable.lang.analysis.loop.recurrence.RecurrenceOperator;
import org.unsolvable.lang.program.budget.Budget;

/** A loop without errors, with its recurrence operator and its defective variables. */
record ExaminedLoop(CompiledLoop loop, RecurrenceOperator operator, DependencyGraph graph, Partition partition) {
    static ExaminedLoop of(CompiledLoop loop, Budget budget) {
        RecurrenceOperator operator = new RecurrenceOperator(loop, budget);
        DependencyGraph graph = DependencyGraph.of(operator);
        return new ExaminedLoop(loop, operator, graph, new Partition(operator, graph));
    }

    /** The variables that have a closed form of their own. */
    List<Integer> transparent() {
        return IntStream.range(0, loop.size())
                .filter(v -> !partition.isOpaque(v))
                .boxed()
                .toList();
    }
}
