package org.unsolvable.lang.tools.lsp;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.tools.session.AnalysisRun;

/** One text of a document, and what is being found about it. Nothing here ever speaks of another text. */
record DocumentVersion(DocumentUri uri, AnalysisRun run) {
    private static final Duration GRACE = Duration.ofMillis(500);

    LoopText loop() {
        return run.version().scanned();
    }

    Positions positions() {
        return new Positions(loop().lines());
    }

    /** Tells this text from others, also where it was read from disk and so has no version number. */
    String fingerprint() {
        return Hashing.sha256()
                .hashString(run.version().text(), StandardCharsets.UTF_8)
                .toString();
    }

    CompletableFuture<ProgramStructure> structure() {
        return run.structure();
    }

    boolean isSearching() {
        return !run.report().isDone();
    }

    /** The results so far. Once the search of the loops has ended, what follows it is awaited only briefly. */
    CompletableFuture<Optional<Report>> reportWithin(Duration patience) {
        long start = System.nanoTime();
        return within(patience, run.soFar())
                .thenCompose(first -> {
                    Duration left = patience.minusNanos(System.nanoTime() - start);
                    boolean searched = first.filter(
                                    report -> report.loops().stream().noneMatch(LoopReport::isUnderWay))
                            .isPresent();
                    return within(searched && !patience.isZero() ? GRACE : left, run.report());
                })
                .thenApply(last -> now(run.soFar()));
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
