package org.unsolvable.lang.report;

import java.util.List;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;

/** What is known of a program without a search: a structure for each loop, in the order of the text, and the messages that belong to none. */
public record ProgramStructure(List<Structure> loops, List<Diagnostic> notes) {
    public static ProgramStructure failed(List<Diagnostic> diagnostics) {
        return new ProgramStructure(List.of(), diagnostics);
    }

    public List<Diagnostic> diagnostics() {
        return Stream.concat(notes.stream(), loops.stream().flatMap(loop -> loop.diagnostics().stream()))
                .toList();
    }

    public boolean hasErrors() {
        return diagnostics().stream().anyMatch(Diagnostic::isError);
    }

    /** With the messages about the text, which come first. */
    public ProgramStructure after(List<Diagnostic> earlier) {
        return new ProgramStructure(
                loops, Stream.concat(earlier.stream(), notes.stream()).toList());
    }

    public Nesting nesting() {
        return new Nesting(loops);
    }

    /** A program without a loop has a blank one. */
    public Structure loop(int index) {
        return loops.isEmpty() ? LoopReport.BLANK.structure() : loops.get(index);
    }
}
