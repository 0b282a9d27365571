package org.unsolvable.lang.report;

import java.util.ArrayList;
import java.util.List;
import org.unsolvable.lang.program.Diagnostic;

/** All that the analysis found for a program: a report for each loop, in the order of the text, and at least one. */
public record Report(List<LoopReport> loops) {
    /** For a file with an error. */
    public static Report failed(int degree, List<Diagnostic> diagnostics) {
        return new Report(List.of(LoopReport.without(Structure.failed(diagnostics), degree, LoopReport.HAS_ERROR)));
    }

    public LoopReport first() {
        return loops.get(0);
    }

    public boolean hasErrors() {
        return loops.stream().anyMatch(loop -> loop.structure().hasErrors());
    }

    public boolean complete() {
        return loops.stream().allMatch(LoopReport::complete);
    }

    public List<Diagnostic> diagnostics() {
        return loops.stream().flatMap(loop -> loop.diagnostics().stream()).toList();
    }

    /** With the messages about the text, which come before those of the first loop. */
    public Report after(List<Diagnostic> earlier) {
        List<LoopReport> all = new ArrayList<>(loops);
        all.set(0, first().after(earlier));
        return new Report(List.copyOf(all));
    }
}
