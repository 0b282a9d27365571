package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;

/** Runs the steps of one analysis, each in a share of the time that is left, and keeps what ended one early. */
final class Stages {
    private final Budget budget;
    private final Span head;
    private final List<Diagnostic> diagnostics;
    private Optional<String> stopped = Optional.empty();
    private Optional<String> interrupted = Optional.empty();

    /** An internal error is added to the diagnostics, at {@code head}. */
    Stages(Budget budget, Span head, List<Diagnostic> diagnostics) {
        this.budget = budget;
        this.head = head;
        this.diagnostics = diagnostics;
    }

    /**
     * Gives the reason if the work did not run to its end. If the clock or a bug is to blame, the report is incomplete.
     * {@code done} is the share of the whole before it.
     */
    Optional<String> attempt(String step, double done, double share, Consumer<Budget> work) {
        Optional<Stage.Failure> failure = run(step, done, share, work);
        interrupted =
                interrupted.or(() -> failure.filter(Stage.Failure::accidental).map(Stage.Failure::reason));
        return failure.map(Stage.Failure::reason);
    }

    /** As {@link #attempt}, for a step that is only for the eye, or whose result says by itself that it is incomplete. */
    Optional<String> offer(String step, double done, double share, Consumer<Budget> work) {
        return run(step, done, share, work).map(Stage.Failure::reason);
    }

    private Optional<Stage.Failure> run(String step, double done, double share, Consumer<Budget> work) {
        budget.report(step, done);
        Optional<Stage.Failure> failure = Stage.run(budget.withShareOfTime(share), work);
        failure.filter(f -> f.code().equals(Diagnostic.INTERNAL))
                .ifPresent(f -> diagnostics.add(Diagnostic.warning(f.code(), step + " failed: " + f.reason(), head)));
        return failure;
    }

    /** As {@link #attempt}, for a step without which the report is incomplete, whatever ends it. */
    Optional<String> require(String step, double done, double share, Consumer<Budget> work) {
        Optional<String> failure = attempt(step, done, share, work);
        stopped = stopped.or(() -> failure);
        return failure;
    }

    /** Why a required step did not run to its end. */
    Optional<String> stopped() {
        return stopped;
    }

    Optional<String> whyIncomplete() {
        return stopped.or(() -> interrupted);
    }
}
