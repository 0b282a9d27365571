package org.unsolvable.lang.frontend.c.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Span;

/** The reads, the writes and the places where a run may stop, in their order so far. */
final class Accesses {
    private static final Access OTHER = new Access(new Variable("", CType.OTHER), false);

    /** The assertions that a run may reach in one order of evaluation and not in another. */
    final Set<Span> unorderedAssertions = new HashSet<>();

    /** Whether that is so for a loop. */
    boolean hasUnorderedLoop;

    private final List<Access> log = new ArrayList<>();
    private final Deque<Stop> stops = new ArrayDeque<>();

    /** The writes that no sequence point has completed, the latest first. */
    private final Deque<Integer> pending = new ArrayDeque<>();

    private int afterLastWrite;
    private int afterLastMemoryWrite;

    private record Access(Variable variable, boolean writes) {}

    /** Why a run may not get past a place. */
    enum Barrier {
        ASSERTION,
        /** An exit or an assumption. */
        END,
        LOOP
    }

    private record Stop(int index, Barrier barrier, Span span) {}

    int now() {
        return log.size();
    }

    void read(Variable variable) {
        log.add(new Access(variable, false));
    }

    void write(Variable variable) {
        pending.push(now());
        log.add(new Access(variable, true));
        afterLastWrite = now();
    }

    /** A change to something that is not followed. */
    void writeMemory() {
        log.add(OTHER);
        afterLastMemoryWrite = now();
    }

    void mayStop(Barrier barrier, Span span) {
        stops.push(new Stop(now(), barrier, span));
        log.add(OTHER);
    }

    /** Lowers something that ends with a sequence point, which completes its writes. */
    <T> T sequenced(Supplier<T> lowering) {
        int start = now();
        T result = lowering.get();
        complete(start);
        return result;
    }

    void complete(int start) {
        while (!pending.isEmpty() && pending.peek() >= start) {
            pending.pop();
        }
    }

    /** Takes back all since {@code start}. */
    void forget(int start) {
        complete(start);
        while (!stops.isEmpty() && stops.peek().index() >= start) {
            stops.pop();
        }
        log.subList(start, now()).clear();
    }

    boolean memoryWrittenSince(int start) {
        return afterLastMemoryWrite > start;
    }

    /** Whether a run may have ended since {@code start}, by an exit, an assumption or an assertion. */
    boolean mayEndSince(int start) {
        return stopsSince(start).stream().anyMatch(stop -> stop.barrier() != Barrier.LOOP);
    }

    private List<Stop> stopsSince(int start) {
        return stops.stream().takeWhile(stop -> stop.index() >= start).toList();
    }

    boolean onlyReadSince(int start) {
        return log.subList(start, now()).stream().noneMatch(access -> access.writes() || access == OTHER);
    }

    List<Variable> usedSince(int start) {
        return log.subList(start, now()).stream()
                .filter(access -> access != OTHER)
                .map(Access::variable)
                .distinct()
                .toList();
    }

    Set<Variable> written(int from, int to) {
        return log.subList(from, to).stream()
                .filter(Access::writes)
                .map(Access::variable)
                .collect(Collectors.toSet());
    }

    /** The value of an assignment, which began at {@code start}, must not still be changing its target. */
    void requireSequenced(Variable target, int start, Span span) {
        if (pending.stream()
                .takeWhile(index -> index >= start)
                .anyMatch(index -> log.get(index).variable().equals(target))) {
            throw Refusal.mistake(
                    "this changes " + target.name()
                            + " twice, and C does not say which comes first: write two statements",
                    span);
        }
    }

    /** C leaves open which of two operands comes first. One began at {@code start}, and the other at {@code middle}. */
    void requireIndependent(int start, int middle, Span span) {
        if (afterLastWrite > start) {
            Set<Variable> first = written(start, middle);
            Set<Variable> second = written(middle, now());
            for (int i = start; i < now(); i++) {
                Variable used = log.get(i).variable();
                if ((i < middle ? second : first).contains(used)) {
                    throw Refusal.mistake(
                            "one operand may change " + used.name()
                                    + " and another uses it, and C does not say which comes first: write two statements",
                            span);
                }
            }
        }
        List<Stop> both = stopsSince(start);
        List<Stop> first = both.stream().filter(stop -> stop.index() < middle).toList();
        List<Stop> second = both.subList(0, both.size() - first.size());
        noteUnordered(first, second);
        noteUnordered(second, first);
    }

    /** If the other operand stops only at the same assertion, that fails in both orders or in neither. */
    private void noteUnordered(List<Stop> own, List<Stop> others) {
        boolean mayEnd = others.stream().anyMatch(other -> other.barrier() == Barrier.END);
        Set<Span> places = others.stream().map(Stop::span).collect(Collectors.toSet());
        for (Stop stop : own) {
            hasUnorderedLoop |= mayEnd && stop.barrier() == Barrier.LOOP;
            if (stop.barrier() == Barrier.ASSERTION && !Set.of(stop.span()).containsAll(places)) {
                unorderedAssertions.add(stop.span());
            }
        }
    }
}
