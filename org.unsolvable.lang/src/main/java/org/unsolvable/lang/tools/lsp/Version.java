package org.unsolvable.lang.tools.lsp;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.tools.editor.LoopText;

/** One text of an open document, and what is being found about it. Nothing here ever speaks of another text. */
record Version(
        String uri,
        int number,
        LoopText loop,
        CompletableFuture<Structure> structure,
        CompletableFuture<LoopReport> report) {

    static Version of(String uri, int number, String text) {
        return new Version(uri, number, LoopText.of(text), new CompletableFuture<>(), new CompletableFuture<>());
    }

    Positions positions() {
        return new Positions(loop.lines());
    }

    /** Ends the work on this text, as another has taken its place. */
    void cancel() {
        report.cancel(false);
        structure.cancel(false);
    }

    Budget budget(Duration time) {
        return Budget.of(time, report::isCancelled, Progress.SILENT);
    }

    /** The result if it comes in time. No thread waits for it. */
    static <T> CompletableFuture<Optional<T>> within(Duration patience, CompletableFuture<T> result) {
        return result.handle((value, failure) -> Optional.ofNullable(value))
                .completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    static <T> Optional<T> now(CompletableFuture<T> result) {
        return result.handle((value, failure) -> Optional.ofNullable(value)).getNow(Optional.empty());
    }
}
