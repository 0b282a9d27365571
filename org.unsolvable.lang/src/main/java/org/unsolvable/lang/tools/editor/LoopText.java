package org.unsolvable.lang.tools.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.LoopReport;

/**
 * The editor's services on one version of a text, whatever its mistakes. Immutable. It is made in linear time from
 * the lexer alone, without starting Xtext, so a UI thread may use it.
 */
public final class LoopText {
    private final ScannedText source;
    private final NameUses names;

    private LoopText(ScannedText source, Dialect dialect) {
        this.source = source;
        this.names = NameUses.of(source, dialect);
    }

    public static LoopText of(String text) {
        return new LoopText(ScannedText.of(text), Dialect.LOOP);
    }

    /** The name's ending tells a {@code .prob} file, in which {@code pi} is the number. */
    public static LoopText of(String fileName, String text) {
        return new LoopText(ScannedText.of(text), Dialect.of(fileName));
    }

    public String text() {
        return source.text();
    }

    public LineIndex lines() {
        return source.index();
    }

    /** In the order of the text. The defective variables are those of the latest structure. */
    public List<Highlight> highlights(Set<String> defective) {
        return Highlighter.highlights(source, names, defective);
    }

    /** The same, with a variable defective only where its loop has it so. */
    public List<Highlight> highlights(DefectiveNames defective) {
        return highlights(defective.anywhere()).stream()
                .map(found -> found.style() != Highlight.Style.DEFECTIVE
                                || defective.at(found.span().offset(), Spellings.name(source.textOf(found.span())))
                        ? found
                        : new Highlight(found.span(), Highlight.Style.VARIABLE))
                .toList();
    }

    /** What lies under an offset, or ends there. */
    public Optional<Target> targetAt(int offset) {
        return new Navigation(source, names).targetAt(offset);
    }

    /** The word {@code while}. */
    public Optional<Span> head() {
        return source.loop().map(line -> line.first().span());
    }

    /** The word that opens each loop, in the order of the text. */
    public List<Span> heads() {
        return source.lines().stream()
                .filter(line -> line.role() == Line.Role.WHILE)
                .map(line -> line.first().span())
                .toList();
    }

    /** All places of the variable or parameter at an offset. */
    public List<Occurrence> occurrences(int offset) {
        return new Navigation(source, names).occurrences(offset);
    }

    /** Where the variable at an offset is first assigned from the loop around it on, or else where it is at all. */
    public Optional<Span> assignment(int offset) {
        List<Span> writes = occurrences(offset).stream()
                .filter(Occurrence::write)
                .map(Occurrence::span)
                .toList();
        int head = new Indenter(source)
                .headsAround(offset).stream()
                        .filter(line -> line.role() == Line.Role.WHILE)
                        .map(Line::span)
                        .findFirst()
                        .or(this::head)
                        .map(Span::offset)
                        .orElse(0);
        return writes.stream()
                .filter(span -> span.offset() > head)
                .findFirst()
                .or(() -> writes.stream().findFirst());
    }

    public Renaming rename(int offset, String newName) {
        return new Navigation(source, names).rename(offset, newName);
    }

    /** The proposals that begin with the word before an offset, the likeliest first. */
    public List<Completion> completions(int offset) {
        return new Completer(source, names, offset).completions();
    }

    /** Edits that change nothing but blanks. */
    public List<Edit> format(String indentUnit) {
        return new Formatter(source, indentUnit).edits();
    }

    /** The indentation of the line that a line break at this offset would begin. */
    public String indentationAfter(int offset, String indentUnit) {
        return new Indenter(source).after(offset, indentUnit);
    }

    /** Where the line at an offset begins with end, else or elif, the edit that puts it below its head. */
    public Optional<Edit> realign(int offset) {
        return new Indenter(source).realign(offset);
    }

    /** The blocks, arms of branches and runs of comments that take several lines, in the order of the text. */
    public List<Span> folds() {
        return Folding.folds(source);
    }

    public List<OutlineNode> outline() {
        return Outliner.outline(source);
    }

    /** The fixes that insert the few shortest invariants that no claim states yet. */
    public List<QuickFix> claimFixes(LoopReport report) {
        return ClaimFixes.of(source, report);
    }

    /** Where the loop may hang, the fix that adds an assumption under which it ends. */
    public Optional<QuickFix> assumeFix(LoopReport report) {
        return AssumeFix.of(source, report);
    }

    /** For the message on an assumption that depends on chance, the fix that makes it an observation. */
    public Optional<QuickFix> observeFix(Diagnostic message) {
        return AssumeFix.toObservation(source, message);
    }

    /** Where the search found nothing, the fix that writes or raises the comment {@code # degree:}. */
    public Optional<QuickFix> degreeFix(LoopReport report) {
        return NextDegree.fix(source, report);
    }
}
