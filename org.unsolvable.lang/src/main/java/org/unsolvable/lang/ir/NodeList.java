package org.unsolvable.lang.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.reason.Note;

/** The nodes and obligations of a {@link ControlFlowGraph} while it is built, from the end of the program backwards. */
final class NodeList {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Obligation> obligations = new ArrayList<>();
    private final SortedMap<Integer, Obligation> tested = new TreeMap<>();

    private final Map<Integer, Defined> defined = new TreeMap<>();
    private final List<Note> mistakes = new ArrayList<>();

    private final BlockStructure blocks;
    private int first;

    NodeList() {
        this(new BlockStructure());
    }

    private NodeList(BlockStructure blocks) {
        this.blocks = blocks;
    }

    BlockStructure blocks() {
        return blocks;
    }

    /** The node of the first statement. */
    int first() {
        return first;
    }

    void setFirst(int node) {
        first = node;
    }

    /** The same numbers, where each node does only what the slice needs. One that no run gets to does nothing. */
    NodeList sliced(Slice slice) {
        NodeList kept = new NodeList(blocks);
        kept.first = first;
        kept.obligations.addAll(obligations);
        kept.defined.putAll(defined);
        nodes.forEach(node -> kept.reserve());
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            int number = waiting.pop();
            if (!seen.get(number)) {
                seen.set(number);
                kept.set(number, slice.node(number));
                if (tested.containsKey(number) && slice.target(number) == number) {
                    kept.tested.put(number, tested.get(number));
                }
                waiting.addAll(kept.nodes.get(number).successors());
            }
        }
        return kept;
    }

    /** The same numbers, with other nodes at some. */
    NodeList with(Map<Integer, Node> replaced) {
        NodeList changed = new NodeList(blocks);
        changed.first = first;
        changed.obligations.addAll(obligations);
        changed.defined.putAll(defined);
        changed.tested.putAll(tested);
        changed.nodes.addAll(nodes);
        replaced.forEach(changed::set);
        return changed;
    }

    int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** A number for a node that is known only later. */
    int reserve() {
        return stop(Node.Ending.BLOCKED, Span.START);
    }

    void set(int number, Node node) {
        nodes.set(number, node);
    }

    int stop(Node.Ending ending, Span span) {
        return add(new Node.Stop(ending, span));
    }

    int test(Fact fact, int yes, int no, Span span) {
        return fact.equals(Fact.TRUE) ? yes : fact.equals(Fact.FALSE) ? no : add(new Node.Test(fact, yes, no, span));
    }

    int failure(Obligation.Kind kind, Span subject, ExpressionTranslation.Place place) {
        return failure(kind, subject, Optional.empty(), place);
    }

    /** The test that an operation has what it needs. */
    int require(
            Fact needs,
            Obligation.Kind kind,
            Obligation.Operation operation,
            ExpressionTranslation.Place place,
            int next) {
        if (needs.equals(Fact.TRUE)) {
            return next;
        }
        // Also a test that always fails is a node, so that the statements after it can still be read.
        Span span = operation.operand().span();
        int test = add(new Node.Test(needs, next, failure(kind, span, Optional.of(operation), place), span));
        tested.put(test, obligations.get(obligations.size() - 1));
        return test;
    }

    private int failure(
            Obligation.Kind kind,
            Span subject,
            Optional<Obligation.Operation> operation,
            ExpressionTranslation.Place place) {
        obligations.add(new Obligation(obligations.size(), kind, subject, place.claim(), operation, place.loop()));
        return add(new Node.Failure(obligations.get(obligations.size() - 1)));
    }

    /** By the node that tests what their operation needs, and then goes on at {@code yes}. */
    SortedMap<Integer, Obligation> tested() {
        return tested;
    }

    /** Takes out the tests of the obligations that are known to be met. */
    void waive(Predicate<Obligation> met) {
        for (int node : List.copyOf(tested.keySet())) {
            if (met.test(tested.get(node))) {
                tested.remove(node);
                set(node, new Node.Assign(new TreeMap<>(), ((Node.Test) nodes.get(node)).yes()));
            }
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Obligation> obligations() {
        return obligations;
    }

    /** By their temporaries. A division stands under both of its own. */
    Map<Integer, Defined> defined() {
        return defined;
    }

    List<Note> mistakes() {
        return mistakes;
    }
}
