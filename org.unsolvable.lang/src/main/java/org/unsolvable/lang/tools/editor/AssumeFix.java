package org.unsolvable.lang.tools.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Termination;

/** Offers the assumption under which a loop that may hang is proved to end, and an observation for one that depends on chance. */
final class AssumeFix {
    private AssumeFix() {}

    static Optional<QuickFix> of(ScannedText source, LoopReport report) {
        return report.termination()
                .flatMap(Termination::hang)
                .flatMap(Termination.Hang::source)
                .map(condition -> "assume " + condition)
                .map(statement -> new QuickFix(
                        "Add '" + statement + "', under which the loop ends", List.of(insertion(source, statement))));
    }

    static Optional<QuickFix> toObservation(ScannedText source, Diagnostic message) {
        return source.lines().stream()
                .filter(line -> message.code().equals(Diagnostic.RANDOM_ASSUMPTION)
                        && line.role() == Line.Role.ASSUME
                        && line.first().offset() == message.span().offset())
                .findFirst()
                .map(line -> new QuickFix(
                        "Change to 'observe', which conditions on it",
                        List.of(Edit.replace(line.first().span(), "observe"))));
    }

    /** Before the first statement, where each name still has the value of its input. */
    private static Edit insertion(ScannedText source, String statement) {
        List<Line> lines = source.lines();
        int first = lines.get(0).role() != Line.Role.TYPES
                ? 0
                : IntStream.range(0, lines.size())
                                .filter(i -> lines.get(i).role() == Line.Role.END)
                                .findFirst()
                                .orElseThrow()
                        + 1;
        Line line = lines.get(first);
        return Edit.insert(
                line.first().offset(), statement + source.index().lineBreak() + new Indenter(source).indentation(line));
    }
}
