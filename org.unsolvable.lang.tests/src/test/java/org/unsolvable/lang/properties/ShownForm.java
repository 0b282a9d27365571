package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** A closed form or a solved goal, with the arrangement that people read in its place. */
record ShownForm(Formula subject, Formula plain, int validFrom, Presentation.Form form) {
    static List<ShownForm> of(LoopReport report) {
        List<ShownForm> all = new ArrayList<>();
        for (ClosedForm entry : report.closedForms()) {
            of(report, new Formula.Expectation(entry.polynomial()), entry.closedForm(), entry.validFrom())
                    .ifPresent(all::add);
        }
        for (GoalAnswer answer : report.goals()) {
            if (answer instanceof GoalAnswer.Solved solved) {
                of(report, solved.goal(), solved.closedForm(), solved.validFrom())
                        .ifPresent(all::add);
            }
        }
        return all;
    }

    private static Optional<ShownForm> of(LoopReport report, Formula subject, Formula plain, int validFrom) {
        return Optional.ofNullable(report.presentation().forms().get(subject))
                .map(form -> new ShownForm(subject, plain, validFrom, form));
    }

    @Override
    public String toString() {
        return SourceNotation.of(subject) + " = "
                + form.cases().stream().map(SourceNotation::of).toList();
    }
}
