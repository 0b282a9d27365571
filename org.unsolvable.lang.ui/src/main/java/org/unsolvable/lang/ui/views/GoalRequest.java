package org.unsolvable.lang.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.tools.editor.GoalQuery;
import org.unsolvable.lang.tools.editor.TypedGoals;
import org.unsolvable.lang.ui.session.GoalInput;
import org.unsolvable.lang.ui.session.SharedLanguage;

/** What the view's fields ask of one report. Two requests are the same only for the very same report. */
record GoalRequest(String goals, String iteration, Map<String, String> values, Program program, LoopReport known) {
    /** What was typed for a name that is no longer among the {@code inputs} has no effect. */
    static GoalRequest of(GoalInput typed, List<String> inputs, Program program, LoopReport known) {
        Map<String, String> values = new LinkedHashMap<>();
        inputs.forEach(name -> values.put(name, typed.values().getOrDefault(name, "")));
        values.values().removeIf(String::isBlank);
        return new GoalRequest(typed.goals(), typed.iteration(), values, program, known);
    }
    /** The report with the goals in it, and its findings. */
    record Reply(LoopReport report, Outline outline) {
        /** Why the program does not allow the values, if it does not. */
        List<Mistake> refusals() {
            return report.structure().diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(error -> new Mistake(error, List.of()))
                    .toList();
        }
    }

    /** What the fields say, and what is wrong in them. */
    record Reading(GoalQuery query, List<Mistake> mistakes) {}

    boolean isSameAs(GoalRequest other) {
        return goals.equals(other.goals)
                && iteration.equals(other.iteration)
                && values.equals(other.values)
                && known == other.known;
    }

    boolean isBlank() {
        return goals.isBlank() && iteration.isBlank() && values.isEmpty();
    }

    /** This parses, so it is not for the UI thread. */
    Reading read() {
        TypedGoals typed = TypedGoals.read(SharedLanguage.INSTANCE, goals, program);
        List<Mistake> mistakes = new ArrayList<>(typed.mistakes());
        String number = iteration.strip();
        boolean whole = number.matches("[0-9]{1,10}") && Long.parseLong(number) <= Integer.MAX_VALUE;
        if (!whole && !number.isEmpty()) {
            mistakes.add(Mistake.error(
                    "iteration", "the iteration must be a whole number from 0 to " + Integer.MAX_VALUE, Span.START));
        }
        Map<String, InputValue> numbers = new LinkedHashMap<>();
        values.forEach((name, text) -> InputValue.read(text)
                .ifPresentOrElse(
                        value -> numbers.put(name, value),
                        () -> mistakes.add(Mistake.error(
                                "value",
                                name + " takes a number, such as 2, -0.5 or 1/3, and stays open",
                                Span.START))));
        return new Reading(
                new GoalQuery(
                        typed.goals(), whole ? OptionalInt.of(Integer.parseInt(number)) : OptionalInt.empty(), numbers),
                mistakes);
    }

    Reply answer(GoalQuery query, Budget budget, Consumer<Reply> early) {
        Function<LoopReport, Reply> reply = report -> new Reply(
                report,
                // The mistake is in a field, and not in the file.
                report.structure().hasErrors() && !query.values().isEmpty()
                        ? new Outline("", List.of())
                        : Findings.of(report, query.at()));
        return reply.apply(
                query.answer(program, known, budget, Optional.of(report -> early.accept(reply.apply(report)))));
    }

    Reply withoutGoals() {
        return new Reply(known, Findings.of(known));
    }
}
