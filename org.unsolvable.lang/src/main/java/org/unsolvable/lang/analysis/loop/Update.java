package org.unsolvable.lang.analysis.loop;

import java.util.SortedSet;
import java.util.TreeSet;
import org.unsolvable.lang.program.Span;

/** One variable of an assignment, with the place of its name. */
public record Update(int variable, RightSide source, Span span) {
    public boolean isRandom() {
        return !(source instanceof RightSide.Plain);
    }

    public SortedSet<Integer> reads() {
        SortedSet<Integer> read = new TreeSet<>();
        source.operands().forEach(operand -> read.addAll(operand.variables()));
        return read;
    }
}
