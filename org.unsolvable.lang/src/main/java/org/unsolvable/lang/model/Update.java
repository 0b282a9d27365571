package org.unsolvable.lang.model;

import java.util.SortedSet;
import java.util.TreeSet;
import org.unsolvable.lang.program.Span;

/** One variable of an assignment, with the place of its name. */
public record Update(int variable, Source source, Span span) {
    public boolean isRandom() {
        return !(source instanceof Source.Plain);
    }

    public SortedSet<Integer> reads() {
        SortedSet<Integer> read = new TreeSet<>();
        source.operands().forEach(operand -> read.addAll(operand.variables()));
        return read;
    }
}
