package org.unsolvable.lang.tools.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.Inequality;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Offers the few shortest invariants that were found as claims. */
final class ClaimFixes {
    private static final int LONGEST_TITLE = 80;
    private static final int LONGEST_CLAIM = 400;
    private static final int MOST_OFFERED = 4;

    private ClaimFixes() {}

    static List<QuickFix> of(ScannedText source, LoopReport report) {
        List<Line> lines = source.lines();
        Optional<Line> opening = lines.stream()
                .filter(line -> line.first().span().equals(report.structure().head()))
                .findFirst();
        if (opening.isEmpty()) {
            return List.of();
        }
        Line head = opening.get();
        int last = lines.indexOf(head);
        Set<String> claimed = new HashSet<>();
        while (last + 1 < lines.size() && lines.get(last + 1).role() == Line.Role.CLAIM) {
            claimed.add(lines.get(++last).tokens().stream().map(Token::text).collect(Collectors.joining()));
        }
        int after = last;
        RangeNames names = new RangeNames(source, head, report.structure());
        Stream<Clause> inequalities =
                report.inequalities().stream().filter(Inequality::claimable).map(Inequality::clause);
        Stream<Clause> equations = equations(report).stream()
                .filter(equation -> !leavesGuardAside(equation, report.structure()))
                .map(Clause::of);
        return Stream.of(equations, inequalities)
                .flatMap(kind -> shortest(kind.map(SourceNotation::ofClaim)
                        .flatMap(claim -> names.inInvariant(claim).stream())
                        .filter(claim -> !claim.isEmpty() && !claimed.contains("invariant" + claim.replace(" ", "")))
                        .toList()))
                .map(claim -> new QuickFix(
                        "Insert claim: " + title(claim), List.of(insertion(source, head, after, "invariant " + claim))))
                .toList();
    }

    private static List<Equation> equations(LoopReport report) {
        return report.presentation()
                .invariants()
                .map(all -> all.stream()
                        .filter(Presentation.ArrangedInvariant::claimable)
                        .map(Presentation.ArrangedInvariant::equation)
                        .toList())
                .orElseGet(() -> report.invariants().map(Invariants::basis).orElse(List.of()).stream()
                        .filter(Invariant::claimable)
                        .map(found -> Equation.of(found.polynomial(), Formula.of(0)))
                        .toList());
    }

    /** A claim's expected values are those of the loop with its guard and its jumps. */
    private static boolean leavesGuardAside(Equation equation, Structure structure) {
        return structure.guard() == Guard.LEFT_ASIDE
                && Stream.of(equation.left(), equation.right())
                        .flatMap(side -> Formulas.parts(side).stream())
                        .anyMatch(Formula.Expectation.class::isInstance);
    }

    /** Where none is short, the shortest is still better than typing it. */
    private static Stream<String> shortest(List<String> claims) {
        List<String> offered = claims.stream()
                .filter(claim -> claim.length() <= LONGEST_TITLE)
                .limit(MOST_OFFERED)
                .toList();
        return offered.isEmpty()
                ? claims.stream()
                        .filter(claim -> claim.length() <= LONGEST_CLAIM)
                        .limit(1)
                : offered.stream();
    }

    private static String title(String equation) {
        return equation.length() <= LONGEST_TITLE
                ? equation
                : equation.substring(0, equation.lastIndexOf(' ', LONGEST_TITLE) + 1) + "…";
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
