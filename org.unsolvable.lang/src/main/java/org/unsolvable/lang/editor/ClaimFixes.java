package org.unsolvable.lang.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.formula.SourceNotation;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.source.Edit;
import org.unsolvable.lang.source.QuickFix;
import org.unsolvable.lang.syntax.Line;
import org.unsolvable.lang.syntax.Source;
import org.unsolvable.lang.syntax.Token;

/** Offers the invariants that were found as claims. */
final class ClaimFixes {
    private static final int LONGEST_TITLE = 80;

    private ClaimFixes() {}

    static List<QuickFix> of(Source source, Report report) {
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

    private static Edit insertion(Source source, Line head, int after, String claim) {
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
