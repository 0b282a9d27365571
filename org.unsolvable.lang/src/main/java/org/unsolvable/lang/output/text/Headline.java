package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/**
 * The most useful things that were found, in one line, such as "ends after N iterations · s = N(N + 1)/2 at the end".
 * Trouble comes before success, and what was asked before what was not.
 */
public final class Headline {
    private static final int WIDTH = 100;
    private static final int MOST_PARTS = 4;

    private Headline() {}

    public static String of(LoopReport report) {
        if (report.structure().hasErrors()) {
            return "not analysed";
        } else if (!report.isBlank() && report.structure().variables().isEmpty() && !report.complete()) {
            return "stopped";
        }
        ClaimSummary claims = new ClaimSummary(report.claims(), PeopleNotation.of(report), List.of(report));
        EndSummary end = new EndSummary(ExitText.of(report));
        FormSummary forms = new FormSummary(report, end);
        ObservationText observed = ObservationText.of(report);
        String line = line(
                Stream.of(
                                claims.refuted(),
                                errors(report.diagnostics()),
                                observed.trouble(),
                                end.trouble(),
                                forms.unanswered()
                                        .filter(any ->
                                                observed.trouble().findAny().isEmpty()),
                                claims.unknown())
                        .flatMap(some -> some),
                Stream.of(forms.answers(), claims.proved(), end.ending(), forms.best())
                        .flatMap(some -> some),
                report.isBlank()
                        ? "no loop"
                        : report.isUnderWay() ? "searching" : "nothing found beyond the assignments");
        return line
                + observed.proviso()
                + given(report)
                + unlessBlocked(List.of(report))
                + (report.complete() || report.isUnderWay() ? "" : " · stopped");
    }

    /** Of the whole program. */
    static String of(Report report) {
        if (report.loops().size() <= 1) {
            return of(report.inContext(0));
        }
        ClaimSummary claims = new ClaimSummary(report.claims(), PeopleNotation.of(report), report.loops());
        EndSummary end = new EndSummary(ExitText.of(report));
        ObservationText observed = new ObservationText(report.observations(), end.exit());
        List<Formula> goals =
                report.first().goals().stream().map(GoalAnswer::goal).toList();
        String line = line(
                Stream.of(
                                claims.refuted(),
                                errors(report.diagnostics()),
                                observed.trouble(),
                                end.trouble(),
                                claims.unknown())
                        .flatMap(some -> some),
                Stream.of(goals.stream().flatMap(goal -> end.valueOf(goal).stream()), claims.proved(), end.ending())
                        .flatMap(some -> some),
                "");
        if (line.isEmpty()) {
            LoopReport last = report.inContext(report.loops().size() - 1);
            return "in the loop in line " + last.structure().head().line() + ": " + of(last);
        }
        boolean stopped = report.stopped().isPresent()
                || report.loops().stream().anyMatch(loop -> !loop.complete() && !loop.isUnderWay());
        return line
                + observed.proviso()
                + given(report.inContext(0))
                + unlessBlocked(report.loops())
                + (stopped ? " · stopped" : "");
    }

    /** Such as a declared type that a run breaks. */
    private static Stream<String> errors(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(found -> found.isError() && !found.code().equals(Diagnostic.REFUTED_CLAIM))
                .limit(1)
                .map(found -> "error in line " + found.span().line());
    }

    private static String given(LoopReport report) {
        String values =
                report.given().stream().map(PeopleNotation.of(report)::equation).collect(Collectors.joining(", "));
        return values.isEmpty() ? "" : " · for " + (values.length() > WIDTH / 2 ? "the given values" : values);
    }

    private static String unlessBlocked(List<LoopReport> loops) {
        Set<Integer> lines = loops.stream()
                .flatMap(loop -> loop.presentation().assumptions().filters().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        return lines.isEmpty() ? "" : " · unless blocked in " + NoteEntries.places(lines);
    }

    /** The first line of a page; none where its title says as much. */
    static String above(Report report) {
        return report.hasErrors() ? "" : PlainText.printable(of(report)) + "\n";
    }

    /** All the trouble, and then as much as fits. */
    private static String line(Stream<String> trouble, Stream<String> results, String otherwise) {
        List<String> parts = new ArrayList<>(trouble.toList());
        for (Iterator<String> next = results.iterator(); parts.size() < MOST_PARTS && next.hasNext(); ) {
            String part = next.next();
            if (!parts.isEmpty() && String.join(" · ", parts).length() + part.length() > WIDTH) {
                break;
            }
            parts.add(part);
        }
        return parts.isEmpty() ? otherwise : String.join(" · ", parts);
    }

    /** Whether the headline says all that this line does. */
    static boolean repeats(String headline, Outline.Entry entry) {
        boolean onlyLate = entry.remark().equals(entry.validFrom() == 0 ? "" : "from iteration " + entry.validFrom());
        return onlyLate
                && Stream.of(headline.split(" · "))
                        .anyMatch(part -> part.equals(entry.text())
                                || entry.validFrom() > 0 && part.startsWith(entry.text() + " from "));
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** As " for N = 2, k = 1"; empty if they are none, or too many. */
    static String inputs(List<Verdict.Binding> values, PeopleNotation notation) {
        String text = values.stream()
                .map(value -> notation.equation(Equation.of(value.name(), value.value())))
                .collect(Collectors.joining(", "));
        return text.isEmpty() || text.length() > WIDTH / 2 ? "" : " for " + text;
    }
}
