package org.unsolvable.lang.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Span;

/** The nodes and obligations of a {@link ControlFlow} while it is built, from the end of the program backwards. */
final class Graph {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Obligation> obligations = new ArrayList<>();

    int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** A number for a node that is known only later. */
    int reserve() {
        return stop(Node.Ending.BLOCKED);
    }

    void set(int number, Node node) {
        nodes.set(number, node);
    }

    int stop(Node.Ending ending) {
        return add(new Node.Stop(ending));
    }

    int test(Fact fact, int yes, int no) {
        return fact.equals(Fact.TRUE) ? yes : fact.equals(Fact.FALSE) ? no : add(new Node.Test(fact, yes, no));
    }

    int failure(
            Obligation.Kind kind, Span subject, Optional<Claim> claim, Optional<Condition> needs, Optional<Loop> loop) {
        obligations.add(new Obligation(obligations.size(), kind, subject, claim, needs, loop));
        return add(new Node.Failure(obligations.get(obligations.size() - 1)));
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Obligation> obligations() {
        return obligations;
    }
}
