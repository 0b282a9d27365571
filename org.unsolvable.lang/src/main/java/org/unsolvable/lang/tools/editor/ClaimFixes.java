package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Offers the invariants that were found as claims. */
final class ClaimFixes {
    private static final int LONGEST_TITLE = 80;

    private ClaimFixes() {}

    static List<QuickFix> of(ScannedText source, LoopReport report) {
        if (source.loop().isEmpty()) {
            return List.of();
        }
        List<Line> lines = source.lines();
        Line head = source.loop().get();
        int last = lines.indexOf(head);
        Set<String> claimed = new HashSet<>();
        while (last + 1 < lines.size() && lines.get(last + 1).role() == Line.Role.CLAIM) {
            claimed.add(lines.get(++last).tokens().stream().map(Token::text).collect(Collectors.joining()));
        }
        List<QuickFix> fixes = new ArrayList<>();
        for (Invariant invariant : report.invariants().map(Invariants::basis).orElse(List.of())) {
            String equation = SourceNotation.ofClaim(invariant.polynomial()) + " == 0";
            if (invariant.claimable() && !claimed.contains("invariant" + equation.replace(" ", ""))) {
                String shown = equation.length() <= LONGEST_TITLE
                        ? equation
                        : equation.substring(0, equation.lastIndexOf(' ', LONGEST_TITLE) + 1) + "…";
                fixes.add(new QuickFix(
                        "Insert claim: " + shown, List.of(insertion(source, head, last, "invariant " + equation))));
            }
        }
        return fixes;
    }

    private static Edit insertion(ScannedText source, Line head, int after, String claim) {
        Indenter indenter = new Indenter(source);
        Token last = source.lines().get(after).last();
        String newLine = source.index().lineBreak() + indenter.indentation(head) + indenter.unit();
        boolean sharesLine = after + 1 < source.lines().size()
                && source.lines().get(after + 1).span().line() == last.span().line();
        return sharesLine
                ? Edit.insert(source.lines().get(after + 1).first().offset(), claim + "; ")
                : Edit.insert(source.index().end(last.span().line()), newLine + claim);
    }
}
