package org.unsolvable.lang.engine.drift;

import java.util.List;
import java.util.Set;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Statement;

/**
 * The first loop of a program, with what is known at its head.
 *
 * @param invariants in the symbols of the graph
 * @param whole the names that always hold a whole number
 */
public record EndlessLoop(ControlFlowGraph flow, List<Fact> invariants, Set<String> whole) {
    Statement.While loop() {
        return flow.program().loops().get(0);
    }

    List<Statement> start() {
        List<Statement> all = flow.program().statements();
        return all.subList(0, all.indexOf(loop()));
    }
}
