package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.dependency.DependencyGraph;
import org.unsolvable.lang.dependency.Partition;
import org.unsolvable.lang.model.Loop;
import org.unsolvable.lang.recurrence.RecurrenceOperator;

/** A loop without errors, with its recurrence operator and its defective variables. */
record Subject(Loop loop, RecurrenceOperator operator, DependencyGraph graph, Partition partition) {
    static Subject of(Loop loop, Budget budget) {
        RecurrenceOperator operator = new RecurrenceOperator(loop, budget);
        DependencyGraph graph = DependencyGraph.of(operator);
        return new Subject(loop, operator, graph, new Partition(operator, graph));
    }

    /** The variables that have a closed form of their own. */
    List<Integer> transparent() {
        return IntStream.range(0, loop.size())
                .filter(v -> !partition.isOpaque(v))
                .boxed()
                .toList();
    }
}
