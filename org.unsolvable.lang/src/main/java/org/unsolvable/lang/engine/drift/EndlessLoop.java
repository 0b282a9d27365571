package org.unsolvable.lang.engine.drift;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Statement;

/**
 * The first loop of a program, with what is known at its head.
 *
 * @param invariants in the symbols of the graph
 * @param whole the names that always hold a whole number
 */
public record EndlessLoop(ControlFlowGraph flow, List<Fact> invariants, Set<String> whole) {
    /** Those that are whole at the head. A goal may read a variable there that the program does not, and that has no value at first. */
    public Set<String> wholeAtHead() {
        SymbolTable names = flow.names();
        BitSet live = flow.live(flow.heads().get(0));
        return whole.stream()
                .filter(name -> names.find(name)
                        .filter(symbol -> names.isInput(symbol) || live.get(symbol))
                        .isPresent())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Statement.While loop() {
        return flow.program().loops().get(0);
    }

    List<Statement> start() {
        List<Statement> all = flow.program().statements();
        return all.subList(0, all.indexOf(loop()));
    }
}
