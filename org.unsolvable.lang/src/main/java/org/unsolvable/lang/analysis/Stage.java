package org.unsolvable.lang.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** One step of the analysis, which may be stopped without taking the others with it. */
final class Stage {
    private Stage() {}

    /** Gives the reason if the work did not run to its end. Only cancelling passes through. */
    static Optional<Failure> run(Budget budget, Consumer<Budget> work) {
        try {
            return budget.enforce(() -> {
                work.accept(budget);
                return Optional.empty();
            });
        } catch (Stopped stopped) {
            if (stopped.reason() == Stopped.Reason.CANCELLED) {
                throw stopped;
            }
            return Optional.of(new Failure(stopped.getMessage(), Diagnostic.LIMIT));
        } catch (RuntimeException bug) {
            // A check of our own has failed, or we have a bug. Saying nothing is better than a wrong invariant.
            return Optional.of(new Failure("an internal error (" + bug + ")", Diagnostic.INTERNAL));
        }
    }

    /** Why a stage ended early, with the code of the diagnostic that tells of it. */
    record Failure(String reason, String code) {}
}
