package org.unsolvable.lang.tools.session;

import java.util.concurrent.CompletableFuture;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;

/** The check and the search of one version of a text. Results that it lacks when it is cancelled never come. */
public record AnalysisRun(
        TextVersion version, CompletableFuture<Structure> structure, CompletableFuture<Report> report) {
    public static AnalysisRun pending(TextVersion version) {
        return new AnalysisRun(version, new CompletableFuture<>(), new CompletableFuture<>());
    }
}
