package org.unsolvable.lang.tools.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.formula.Equation;

/** Completes what the user has picked from a loop's findings, so that it is whole and true where it is pasted. */
public record Excerpt(LoopReport report, Outline findings) {
    private static final String ASSUMPTIONS = "Assumptions";
    private static final String OVERFLOW = "More ";
    private static final String CLIPPED = " …";

    /** The entries of a section, with those that did not fit in it. */
    public List<Outline.Entry> section(Outline.Section section) {
        String overflow = OVERFLOW + section.heading().toLowerCase(Locale.ROOT);
        return Stream.concat(
                        section.entries().stream(),
                        findings.sections().stream()
                                .filter(other -> other.folded() && overflow.startsWith(other.heading()))
                                .flatMap(other -> other.entries().stream()))
                .toList();
    }

    /** The assumptions, since a formula may be false without, and then each entry at its full length. */
    public List<Outline.Entry> of(List<Outline.Entry> picked) {
        // One by one, as two bounds that share a line have no equation there.
        Stream<Outline.Entry> assumed =
                report.assumptions().stream().flatMap(assumption -> assumptions(only(List.of(assumption), List.of())));
        List<Outline.Entry> listed = assumptions(findings).toList();
        Stream<Outline.Entry> wanted = picked.stream()
                .filter(entry -> !listed.contains(entry))
                .flatMap(this::inFull)
                .flatMap(this::unchained);
        return Stream.concat(assumed, wanted).distinct().toList();
    }

    public List<Outline.Entry> all() {
        return of(entries(findings).toList());
    }

    private static Stream<Outline.Entry> entries(Outline outline) {
        return outline.sections().stream().flatMap(section -> section.entries().stream());
    }

    private static Stream<Outline.Entry> assumptions(Outline outline) {
        return outline.sections().stream()
                .filter(section -> section.heading().equals(ASSUMPTIONS))
                .flatMap(section -> section.entries().stream());
    }

    /** The findings of a part of the report, in which nothing else shares a line with it. */
    private Outline only(List<Assumption> assumptions, List<ClosedForm> forms) {
        return Findings.of(new LoopReport(
                report.structure(),
                report.degree(),
                Optional.empty(),
                report.approximation(),
                report.symbols(),
                assumptions,
                forms,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                new Presentation(report.presentation().forms(), Set.of(), Set.of(), Optional.empty())));
    }

    /** The line a = b = n has only the equation of a, and a longer chain does not even name all. */
    private Stream<Outline.Entry> unchained(Outline.Entry entry) {
        List<ClosedForm> about = report.closedForms().stream()
                .filter(form -> !form.derived() && entry.variables().containsAll(form.variables()))
                .toList();
        if (about.size() < 2 || entry.equation().isEmpty() || entry.text().split(" = ").length < 3) {
            return Stream.of(entry);
        }
        List<Outline.Entry> equal = about.stream()
                .flatMap(form -> entries(only(List.of(), List.of(form))))
                .filter(alone -> alone.equation()
                        .map(Equation::right)
                        .equals(entry.equation().map(Equation::right)))
                .toList();
        return equal.stream().anyMatch(alone -> alone.equation().equals(entry.equation()))
                ? equal.stream()
                : Stream.of(entry);
    }

    private Stream<Outline.Entry> inFull(Outline.Entry entry) {
        if (entry.equation().isPresent()) {
            return Stream.of(entry);
        }
        List<Outline.Entry> whole =
                entries(findings).filter(other -> shortens(entry, other)).toList();
        return whole.isEmpty() ? Stream.of(entry) : whole.stream();
    }

    /** A shortened entry gives either the beginning of its text, or its left side and its length. */
    private static boolean shortens(Outline.Entry brief, Outline.Entry whole) {
        String text = brief.text();
        if (text.length() >= whole.text().length() || !brief.variables().equals(whole.variables())) {
            return false;
        } else if (text.endsWith(CLIPPED)) {
            return whole.text().startsWith(text.substring(0, text.length() - CLIPPED.length()));
        }
        return whole.equation().isPresent()
                && text.endsWith(String.format(
                        Locale.ROOT, " of %,d characters", whole.text().length()))
                && whole.text().startsWith(text.substring(0, text.indexOf(" = ") + 1));
    }
}
