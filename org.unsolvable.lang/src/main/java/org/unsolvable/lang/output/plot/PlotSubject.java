package org.unsolvable.lang.output.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.output.text.PeopleNotation;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/**
 * Something to plot: a variable, a polynomial with a closed form, or an invariant, whose closed form is zero.
 *
 * @param formula in the loop's variables or, for an invariant of a probabilistic loop, in moments
 */
public record PlotSubject(String label, Formula formula, Optional<Formula> closedForm, int validFrom) {
    private static final int LONGEST_LABEL = 70;

    /** The most telling first: well-behaved polynomials, then variables, then invariants. */
    public static List<PlotSubject> all(LoopReport report) {
        PeopleNotation notation = PeopleNotation.of(report);
        Function<Formula, String> label = formula -> PlainText.clipped(notation.text(formula), LONGEST_LABEL);
        String unguarded = report.structure().isWithoutGuard() ? " (formula without the guard)" : "";
        Map<Formula, PlotSubject> subjects = new LinkedHashMap<>();
        report.closedForms().stream()
                .filter(form -> !form.derived())
                .sorted(Comparator.comparing(form -> form.kind() != ClosedForm.Kind.WELL_BEHAVED))
                .forEach(form -> subjects.put(
                        form.polynomial(),
                        new PlotSubject(
                                label.apply(form.polynomial()) + unguarded,
                                form.polynomial(),
                                Optional.of(form.closedForm()),
                                form.validFrom())));
        for (Structure.Variable variable : report.structure().variables()) {
            Formula name = new Formula.Name(variable.name());
            subjects.putIfAbsent(name, new PlotSubject(variable.name(), name, Optional.empty(), 0));
        }
        report.invariants().stream()
                .flatMap(ideal -> ideal.basis().stream())
                .forEach(found -> subjects.putIfAbsent(
                        found.polynomial(),
                        new PlotSubject(
                                label.apply(found.polynomial()) + " = 0" + unguarded,
                                found.polynomial(),
                                Optional.of(Formula.of(0)),
                                found.validFrom())));
        return List.copyOf(subjects.values());
    }

    boolean isInMoments() {
        return Formulas.parts(formula).stream().anyMatch(Formula.Expectation.class::isInstance);
    }
}
