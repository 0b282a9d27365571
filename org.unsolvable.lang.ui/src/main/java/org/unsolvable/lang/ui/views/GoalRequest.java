package org.unsolvable.lang.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.tools.editor.GoalQuery;
import org.unsolvable.lang.tools.editor.TypedGoals;
import org.unsolvable.lang.ui.session.GoalInput;
import org.unsolvable.lang.ui.session.SharedLanguage;

/** What the view's fields ask of one report. Two requests are the same only for the very same report. */
record GoalRequest(GoalInput input, Program program, LoopReport known) {
    /** The report with the goals in it, and its findings. */
    record Reply(LoopReport report, Outline outline) {}

    /** What the fields say, and what is wrong in them. */
    record Reading(GoalQuery query, List<Mistake> mistakes) {}

    boolean isSameAs(GoalRequest other) {
        return input.equals(other.input) && known == other.known;
    }

    boolean isBlank() {
        return input.goals().isBlank() && input.iteration().isBlank();
    }

    /** This parses, so it is not for the UI thread. */
    Reading read() {
        TypedGoals typed = TypedGoals.read(SharedLanguage.INSTANCE, input.goals(), program);
        List<Mistake> mistakes = new ArrayList<>(typed.mistakes());
        String number = input.iteration().strip();
        boolean whole = number.matches("[0-9]{1,10}") && Long.parseLong(number) <= Integer.MAX_VALUE;
        if (!whole && !number.isEmpty()) {
            mistakes.add(Mistake.error(
                    "iteration", "the iteration must be a whole number from 0 to " + Integer.MAX_VALUE, Span.START));
        }
        return new Reading(
                new GoalQuery(typed.goals(), whole ? OptionalInt.of(Integer.parseInt(number)) : OptionalInt.empty()),
                mistakes);
    }

    Reply answer(GoalQuery query, Budget budget) {
        LoopReport report = query.answer(program, known, budget);
        return new Reply(report, Findings.of(report, query.at()));
    }

    Reply withoutGoals() {
        return new Reply(known, Findings.of(known));
    }
}
