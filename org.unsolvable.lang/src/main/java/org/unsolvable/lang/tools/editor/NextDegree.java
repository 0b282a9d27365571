package org.unsolvable.lang.tools.editor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.unsolvable.lang.frontend.syntax.DegreeComment;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;

/** Offers a deeper search where this one ended without an answer. */
public final class NextDegree {
    private static final Pattern NUMBER = Pattern.compile("\\+?[0-9]+");

    private NextDegree() {}

    /** Empty where the search was stopped, has all its answers, or would find no more at any degree. */
    public static OptionalInt after(LoopReport report) {
        boolean open = report.noneUpToDegree()
                || report.closedForms().isEmpty()
                || hasUnexplainedDefect(report)
                || hasNoInvariantYet(report);
        return open && report.complete() && report.degree() < Limits.DEGREE && !isExact(report)
                ? OptionalInt.of(report.degree() + 1)
                : OptionalInt.empty();
    }

    private static boolean isExact(LoopReport report) {
        return report.structure().defective().isEmpty()
                && report.invariants().filter(Invariants::exact).isPresent();
    }

    private static boolean hasUnexplainedDefect(LoopReport report) {
        return report.structure().defective().stream()
                .anyMatch(name -> report.closedForms().stream()
                        .noneMatch(form -> form.variables().contains(name)));
    }

    /** Among moments or goals, the lack of a relation is usual, and the answer does not mention it. */
    private static boolean hasNoInvariantYet(LoopReport report) {
        return !report.structure().probabilistic()
                && report.goals().isEmpty()
                && report.invariants()
                        .filter(ideal -> ideal.complete() && ideal.basis().isEmpty() && !ideal.exact())
                        .isPresent();
    }

    /** Empty also if the file asks for that degree or more already, and was overridden. */
    static Optional<QuickFix> fix(ScannedText source, LoopReport report) {
        OptionalInt next = after(report);
        if (next.isEmpty()
                || source.lines().isEmpty()
                || DegreeComment.of(source).degree().orElse(0) >= next.getAsInt()) {
            return Optional.empty();
        }
        int degree = next.getAsInt();
        // All of them, or the later ones would be warned of as ignored.
        List<Edit> raised = source.commentLines().stream()
                .filter(comment -> DegreeComment.of(ScannedText.of(comment.text()))
                        .degree()
                        .isPresent())
                .flatMap(comment -> NUMBER.matcher(comment.text())
                        .results()
                        .limit(1)
                        .map(number -> Edit.between(
                                comment.offset() + number.start(),
                                comment.offset() + number.end(),
                                String.valueOf(degree))))
                .toList();
        return Optional.of(new QuickFix(
                "Search up to degree " + degree, raised.isEmpty() ? List.of(comment(source, degree)) : raised));
    }

    /** Below the comments that open the file, since its first line may be a title or a generator's stamp. */
    private static Edit comment(ScannedText source, int degree) {
        int line = source.lines().get(0).span().line();
        int start = source.index().start(line);
        return Edit.insert(
                source.text().startsWith("\uFEFF", start) ? start + 1 : start,
                "# degree: " + degree + source.index().lineBreak());
    }
}
