package org.unsolvable.lang.output.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** What a headline says of the goals of a loop, and of the one result that says most where nobody asked. */
final class FormSummary {
    private static final int LONGEST = 60;

    private final LoopReport report;
    private final EndSummary end;
    private final Findings findings;
    private final PeopleNotation notation;

    FormSummary(LoopReport report, EndSummary end) {
        this.report = report;
        this.end = end;
        findings = new Findings(report);
        notation = PeopleNotation.of(report);
    }

    Stream<String> unanswered() {
        Map<Boolean, List<String>> open = report.goals().stream()
                .flatMap(answer -> answer instanceof GoalAnswer.Unsolved unsolved
                                && end.valueOf(unsolved.goal()).isEmpty()
                                && findings.dynamics().headline(unsolved.goal()).isEmpty()
                                && findings.figures().headline(unsolved.goal()).isEmpty()
                        ? Stream.of(unsolved)
                        : Stream.empty())
                .collect(Collectors.partitioningBy(
                        GoalAnswer.Unsolved::undefined,
                        Collectors.mapping(
                                goal -> notation.text(Findings.shown(report, goal.goal())), Collectors.toList())));
        return Stream.concat(
                listed(open.get(true))
                        .map(goals -> goals + (open.get(true).size() == 1 ? " does" : " do") + " not exist"),
                listed(open.get(false)).map(goals -> "no closed form found for " + goals));
    }

    private static Stream<String> listed(List<String> names) {
        return Stream.of(String.join(", ", names))
                .filter(text -> !text.isEmpty())
                .map(text -> PlainText.clipped(text, LONGEST));
    }

    /** Whoever asks of a loop that ends wants the value at its end. */
    Stream<String> answers() {
        if (report.isBlank()) {
            return end.exit().termination().after().values().stream()
                    .flatMap(value -> end.valueOf(value.subject()).stream());
        }
        return report.goals().stream()
                .flatMap(answer -> end
                        .valueOf(answer.goal())
                        .or(() -> findings.dynamics().headline(answer.goal()))
                        .or(() -> findings.figures().headline(answer.goal()))
                        .or(() -> inEachIteration(answer).map(this::reserved))
                        .stream());
    }

    private Optional<String> inEachIteration(GoalAnswer answer) {
        if (answer instanceof GoalAnswer.Solved solved) {
            return Optional.of(findings.forms().text(solved).headline(goesOn()));
        }
        return findings.forms()
                .entries(answer)
                .filter(entry -> entry.equation().isPresent())
                .findFirst()
                .map(entry -> entry.text().length() + entry.remark().length() <= LONGEST
                        ? entry.text() + entry.aside().after(", ").text()
                        : notation.text(answer.goal()) + " has a bound");
    }

    /** Whether the closed forms are true for every n, as no run leaves the loop or is blocked in it. A random one stays as it was left. */
    private boolean goesOn() {
        return (!end.isGuarded() || report.structure().probabilistic())
                && report.presentation().assumptions().filters().isEmpty();
    }

    /** With what limits the figures in n, beyond what the program itself asks for. */
    private String reserved(String figure) {
        Remark assumed =
                new AssumptionEntries(report.presentation().assumptions().ofMethod(), notation).inOneLine();
        return Stream.of(
                        Stream.of(figure),
                        Stream.of(assumed)
                                .filter(some -> !some.isEmpty())
                                .map(some -> some.text().length() <= LONGEST / 2
                                        ? "assuming " + some.text()
                                        : "under assumptions"),
                        Findings.reservations(report)
                                .filter(said -> !figure.contains(said)
                                        && !ObservationText.of(report).proviso().contains(said)))
                .flatMap(some -> some)
                .collect(Collectors.joining(", "));
    }

    /** None where goals were asked. */
    Stream<String> best() {
        if (!report.goals().isEmpty()) {
            return Stream.empty();
        }
        List<ClosedForm> forms = findings.forms().telling();
        Optional<FormText> combination = forms.stream()
                .filter(form -> form.kind() == ClosedForm.Kind.WELL_BEHAVED && !form.incidental())
                .findFirst()
                .map(findings.forms()::text);
        Optional<FormText> main = combination.or(
                () -> forms.stream().max(Comparator.comparingInt(this::weight)).map(findings.forms()::text));
        Optional<String> form = main.map(text -> reserved(text.headline(goesOn())));
        Optional<String> news = form.filter(any -> !isCounter(main.orElseThrow().plain()));
        List<String> dynamics = findings.dynamics().headlines().toList();
        if (end.isGuarded()) {
            // What a random loop has done after n iterations is seldom the point, if it ends.
            return finalValue()
                    .or(() -> report.structure().probabilistic()
                            ? Optional.empty()
                            : combination.isPresent()
                                    ? form
                                    : invariant()
                                            .or(() -> news)
                                            .or(() -> dynamics.stream().findFirst()))
                    .stream();
        } else if (combination.isEmpty() && !dynamics.isEmpty()) {
            return Stream.of(
                            dynamics.stream(),
                            invariant()
                                    .filter(any ->
                                            findings.dynamics().conserved().isEmpty())
                                    .stream(),
                            news.stream())
                    .flatMap(some -> some);
        } else if (combination.isEmpty() && !findings.unsolved().isEmpty()) {
            return Stream.concat(
                    invariant().or(findings.figures()::headline).or(this::obstacle).stream(), news.stream());
        }
        return combination.isPresent() || main.filter(FormText::isPlain).isPresent()
                ? form.stream()
                : Stream.concat(invariant().stream(), form.stream());
    }

    /** What other variables feed is the loop's result, and a counter is no news. */
    private int weight(ClosedForm form) {
        FormText text = findings.forms().text(form);
        int size = Math.min(LONGEST, Formulas.parts(form.closedForm()).size());
        if (form.incidental() || !text.changes()) {
            return form.incidental() ? 0 : size;
        }
        return size
                + LONGEST
                        * (isCounter(form.closedForm())
                                ? 1
                                : isResult(form.variables().get(0)) ? 3 : 2);
    }

    private boolean isCounter(Formula form) {
        Formula counter = new Formula.Name(report.symbols().counter());
        return form.equals(counter)
                || form instanceof Formula.Sum sum
                        && sum.terms().size() == 2
                        && sum.terms().contains(counter)
                        && Formulas.names(form).size() == 1;
    }

    private boolean isResult(String name) {
        List<String> temporaries = report.structure().withRole(VariableRole.TEMPORARY);
        return report.structure().edges().stream()
                .noneMatch(edge ->
                        edge.to().equals(name) && !edge.from().equals(name) && !temporaries.contains(edge.from()));
    }

    /** Not one that only repeats the count of the iterations, or the value of a flag. */
    private Optional<String> finalValue() {
        Termination termination = end.exit().termination();
        return termination.after().values().stream()
                .filter(value -> termination.ends()
                        && value.value().isPresent()
                        && value.cases().isEmpty()
                        && !value.value().equals(termination.expectedIterations()))
                .filter(value -> !List.of(Formula.of(0), Formula.of(1))
                        .contains(value.value().orElseThrow()))
                .sorted(Comparator.comparingInt((ExitValue value) ->
                                (Formulas.names(value.subject()).stream().allMatch(this::isResult) ? LONGEST : 0)
                                        + Math.min(
                                                LONGEST,
                                                Formulas.parts(value.value().orElseThrow())
                                                        .size()))
                        .reversed())
                .flatMap(value -> end.valueOf(value.subject()).stream())
                .findFirst();
    }

    /** A short one that holds from the start, or else from the first iteration. */
    private Optional<String> invariant() {
        return findings.invariants().telling().stream()
                .filter(entry -> !report.structure().probabilistic()
                        && entry.text().length() <= LONGEST
                        && entry.abridges().isEmpty()
                        && entry.variables().size() > 1)
                .min(Comparator.comparingInt(Entry::validFrom))
                .map(entry -> reserved(entry.text()
                        + (entry.validFrom() == 0
                                ? ""
                                : " from " + report.symbols().counter() + " = " + entry.validFrom())));
    }

    private Optional<String> obstacle() {
        return findings.unsolved().stream()
                .findFirst()
                .map(variable -> "no closed form found: " + variable.obstacle().orElseThrow());
    }
}
