package org.unsolvable.lang.tools.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.Trust;
import org.unsolvable.lang.report.LoopReport;

/** Completes what the user has picked from a loop's findings, so that it is whole and true where it is pasted. */
public record Excerpt(LoopReport report, Outline findings) {

    /** The entries of a section, with those that did not fit in it. */
    public List<Outline.Entry> section(Outline.Section section) {
        return Stream.concat(section.entries().stream(), section.overflow().stream())
                .toList();
    }

    /** The assumptions, since a formula may be false without, and then each entry at its full length. */
    public List<Outline.Entry> of(List<Outline.Entry> picked) {
        return Stream.concat(
                        Findings.assumptionsOf(report).stream(),
                        picked.stream().flatMap(this::withWarnings).flatMap(Outline.Entry::inFull))
                .distinct()
                .toList();
    }

    /** Those of an estimate stand below it. */
    private Stream<Outline.Entry> withWarnings(Outline.Entry entry) {
        Stream<Outline.Entry> warnings = Trust.of(entry).equals(Optional.of(Trust.ESTIMATED))
                ? findings.sections().stream()
                        .flatMap(section -> section(section).stream()
                                .dropWhile(other -> !other.equals(entry))
                                .skip(1)
                                .takeWhile(Outline.Entry::detail))
                : Stream.empty();
        return Stream.concat(Stream.of(entry), warnings);
    }

    public List<Outline.Entry> all() {
        return of(findings.sections().stream()
                .flatMap(section -> section.entries().stream())
                .toList());
    }
}
