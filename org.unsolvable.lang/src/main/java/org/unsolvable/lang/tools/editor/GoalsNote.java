package org.unsolvable.lang.tools.editor;

import java.util.Optional;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.report.LoopReport;

/** Says why a file with goals does not show the invariants that it would show without. */
public final class GoalsNote {
    private GoalsNote() {}

    /** For the report of a file, whose goals can only be those of its comment. */
    public static Optional<String> of(LoopReport report) {
        return report.goals().isEmpty()
                ? Optional.empty()
                : Optional.of("With a '# goals:' line, invariants are sought among the goals only");
    }

    public static Outline added(Outline outline, LoopReport report) {
        return of(report).map(outline::withNote).orElse(outline);
    }
}
