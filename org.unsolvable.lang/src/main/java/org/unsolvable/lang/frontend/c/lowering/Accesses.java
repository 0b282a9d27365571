package org.unsolvable.lang.frontend.c.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Span;

/** The reads and writes so far, in their order. */
final class Accesses {
    private final List<Access> log = new ArrayList<>();
    private int afterLastWrite;
    private int afterLastMemoryWrite;

    private record Access(Variable variable, boolean writes) {}

    int now() {
        return log.size();
    }

    void read(Variable variable) {
        log.add(new Access(variable, false));
    }

    void write(Variable variable) {
        log.add(new Access(variable, true));
        afterLastWrite = now();
    }

    /** A change to something that is not followed. */
    void writeMemory() {
        log.add(new Access(new Variable("", CType.OTHER), false));
        afterLastMemoryWrite = now();
    }

    boolean memoryWrittenSince(int start) {
        return afterLastMemoryWrite > start;
    }

    Set<Variable> written(int from, int to) {
        return log.subList(from, to).stream()
                .filter(Access::writes)
                .map(Access::variable)
                .collect(Collectors.toSet());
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
    }
}
