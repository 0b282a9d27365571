package org.unsolvable.lang.syntax;

import java.util.List;
import org.unsolvable.lang.program.Span;

/**
 * A types block, a loop or a branch.
 *
 * @param heads the line that opens it, then each elif and else
 * @param last its end or, where that is missing, the last line that belongs to it
 * @param depth how many blocks lie around it
 */
public record Block(List<Line> heads, Line last, boolean closed, int depth) {
    public Line opener() {
        return heads.get(0);
    }

    public Span span() {
        return opener().first().through(last.last());
    }
}
