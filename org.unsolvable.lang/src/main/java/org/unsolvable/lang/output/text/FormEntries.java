package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** The lines for closed forms, goals and their values. */
final class FormEntries {
    private static final int MOST_IN_CHAIN = 8;

    private final LoopReport report;
    private final PeopleNotation notation;
    private final GoalText words;

    FormEntries(LoopReport report, PeopleNotation notation) {
        this.report = report;
        this.notation = notation;
        words = new GoalText(report, notation);
    }

    FormText text(ClosedForm form) {
        return FormText.of(report, notation, form);
    }

    FormText text(GoalAnswer.Solved goal) {
        return FormText.of(report, notation, goal);
    }

    Entry entry(ClosedForm form) {
        return text(form).entry();
    }

    /** Without those whose only answer is a value at the end or their course, since that stands by itself. */
    List<Entry> goals() {
        return report.goals().stream()
                .filter(answer -> !isKnownOtherwise(answer))
                .flatMap(this::entries)
                .toList();
    }

    /** Why those have no closed form in n. */
    List<Entry> goalsKnownOtherwise() {
        return report.goals().stream()
                .filter(this::isKnownOtherwise)
                .flatMap(this::entries)
                .toList();
    }

    private boolean isKnownOtherwise(GoalAnswer answer) {
        return answer instanceof GoalAnswer.Unsolved open
                && !open.undefined()
                && (!ExitText.of(report).known(answer.goal()).isEmpty()
                        || report.dynamics().course(answer.goal()).isPresent()
                        || Stream.concat(
                                        report.dynamics().figures().stream(),
                                        ExitText.of(report).figures().map(FigureText::figure))
                                .anyMatch(figure ->
                                        figure.isKnown() && figure.goal().equals(answer.goal())));
    }

    Stream<Entry> entries(GoalAnswer answer) {
        return answer.accept(new GoalAnswer.Visitor<Stream<Entry>>() {
            @Override
            public Stream<Entry> solved(GoalAnswer.Solved solved) {
                return Stream.of(text(solved).entry());
            }

            @Override
            public Stream<Entry> bounded(GoalAnswer.Bounded bounded) {
                return words.bounds(bounded, bounded.bounds());
            }

            @Override
            public Stream<Entry> unsolved(GoalAnswer.Unsolved unsolved) {
                return Stream.of(new Entry(
                        notation.write(Findings.shown(report, unsolved.goal()))
                                + (unsolved.undefined() ? ": " : ": no closed form found; ")
                                + unsolved.why(),
                        "",
                        Optional.empty(),
                        List.copyOf(Formulas.names(unsolved.goal()))));
            }
        });
    }

    boolean isMultiple(ClosedForm form) {
        return report.presentation().multiples().contains(text(form).key());
    }

    /** The mean of a temporary that changes is kept, as it need not follow from the means of the others. */
    boolean isFolded(ClosedForm form) {
        return form.incidental()
                && !(report.structure().probabilistic()
                        && form.polynomial() instanceof Formula.Name
                        && text(form).changes());
    }

    /** Those that say something new: first what the paper is for, then what changes, and last what only settles. */
    List<ClosedForm> telling() {
        return report.closedForms().stream()
                .filter(form -> !form.derived() && !isFolded(form) && !isMultiple(form))
                .sorted(Comparator.comparingInt(this::rank))
                .toList();
    }

    /** Each by itself, where the overview has left some out of a long chain. */
    static List<Entry> unchained(List<Entry> overview) {
        return overview.stream()
                .filter(entry -> entry.abridges().size() > MOST_IN_CHAIN)
                .flatMap(Entry::inFull)
                .toList();
    }

    /** The lines for the loop as a whole. Quantities with the same closed form share one, unless that is abridged. */
    List<Entry> overview() {
        Map<List<String>, List<Entry>> byValue = new LinkedHashMap<>();
        for (ClosedForm form : telling()) {
            if (!isGoal(form)) {
                FormText text = text(form);
                Entry entry = text.entry();
                String value = entry.text()
                        .substring(
                                text.changes() && entry.abridges().isEmpty()
                                        ? notation.text(text.subject()).length()
                                        : 0);
                byValue.computeIfAbsent(List.of(value, entry.remark()), key -> new ArrayList<>())
                        .add(entry);
            }
        }
        return byValue.entrySet().stream()
                .map(group -> group.getValue().size() == 1
                        ? group.getValue().get(0)
                        : shared(group.getValue(), group.getKey().get(0)))
                .toList();
    }

    /** Its equation is that of the first. */
    private Entry shared(List<Entry> entries, String value) {
        List<String> subjects = entries.stream()
                .map(entry -> entry.text().substring(0, entry.text().length() - value.length()))
                .toList();
        String chain = subjects.size() <= MOST_IN_CHAIN
                ? String.join(" = ", subjects)
                : subjects.get(0) + " = " + subjects.get(1) + " = … = " + subjects.get(subjects.size() - 1);
        return new Entry(
                chain + value,
                entries.get(0).aside(),
                entries.get(0).equation(),
                entries.stream()
                        .flatMap(entry -> entry.variables().stream())
                        .distinct()
                        .toList(),
                entries);
    }

    private int rank(ClosedForm form) {
        boolean changes = text(form).changes();
        if (form.incidental() || !changes && form.validFrom() == 1) {
            return 3;
        }
        return isCombination(form) ? 0 : changes ? 1 : 2;
    }

    static boolean isCombination(ClosedForm form) {
        return form.kind() == ClosedForm.Kind.WELL_BEHAVED && form.variables().size() > 1;
    }

    boolean isGoal(ClosedForm form) {
        return report.goals().stream()
                .anyMatch(answer -> answer instanceof GoalAnswer.Solved
                        && answer.goal().equals(text(form).key()));
    }

    List<Entry> values(int at) {
        Predicate<Formula> followed = subject ->
                report.dynamics().course(subject).flatMap(Course::valueAt).isPresent();
        Stream<Entry> ofGoals = report.goals().stream()
                .filter(answer -> !followed.test(answer.goal()))
                .flatMap(answer -> answer instanceof GoalAnswer.Solved solved
                        ? Stream.of(text(solved).at(at, solved.valueAt()))
                        : answer instanceof GoalAnswer.Bounded bounded
                                ? words.bounds(bounded, bounded.valuesAt())
                                : Stream.empty());
        return Stream.concat(
                        ofGoals,
                        telling().stream()
                                .filter(form -> !isGoal(form) && !followed.test(form.polynomial()))
                                .map(form -> text(form).at(at, form.valueAt())))
                .distinct()
                .toList();
    }
}
