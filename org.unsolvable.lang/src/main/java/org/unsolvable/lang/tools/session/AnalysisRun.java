package org.unsolvable.lang.tools.session;

import java.util.concurrent.CompletableFuture;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;

/**
 * The check and the search of one version of a text. Results that it lacks when it is cancelled never come.
 *
 * @param soFar completes with the first report, which may be an interim one, and then always holds the latest
 */
public record AnalysisRun(
        TextVersion version,
        CompletableFuture<ProgramStructure> structure,
        CompletableFuture<Report> soFar,
        CompletableFuture<Report> report) {
    public static AnalysisRun pending(TextVersion version) {
        return new AnalysisRun(
                version, new CompletableFuture<>(), new CompletableFuture<>(), new CompletableFuture<>());
    }

    void finish(Report last) {
        soFar.obtrudeValue(last);
        report.complete(last);
    }
}
