package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.syntax.Line.Role;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;

/** Refuses blocks that nest too deeply. This can't wait for the model, as the parser recurses. */
final class DepthCheck {
    private DepthCheck() {}

    /** The heads and ends of the lines must match. */
    static Optional<Mistake> of(List<Line> lines) {
        Deque<Integer> outerDepths = new ArrayDeque<>();
        int depth = 0;
        for (Line line : lines) {
            boolean arm = line.role() == Role.IF || line.role() == Role.ELIF;
            boolean nested = line.role().opens() && !outerDepths.isEmpty();
            if (line.role().opens()) {
                outerDepths.push(depth);
            } else if (line.role() == Role.END) {
                depth = outerDepths.pop();
            }
            depth += arm || nested ? 1 : 0;
            if (depth > TextLimits.BRANCHES) {
                String message = "these " + (arm ? "branches" : "blocks") + " are too deep: the limit is "
                        + TextLimits.BRANCHES + ", where each 'elif' counts as one more";
                return Optional.of(
                        Mistake.error(Diagnostic.LIMIT, message, line.first().span()));
            }
        }
        return Optional.empty();
    }
}
