package org.unsolvable.lang.frontend.syntax;

import java.util.List;

/**
 * A types block, a loop or a branch.
 *
 * @param heads the line that opens it, then each elif and else
 * @param last its end or, where that is missing, the last line that belongs to it
 */
public record MatchedBlock(List<Line> heads, Line last, boolean closed) {
    public Line opener() {
        return heads.get(0);
    }
}
