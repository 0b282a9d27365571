package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.util.ArithmeticUtils;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Compares the arranged closed forms with one trial: twice round each period, and before they are valid. */
record ArrangedFormCheck(Agreement agreement, Set<Evidence> evidence) {
    void run() {
        for (ShownForm shown : ShownForm.of(agreement.report())) {
            cases(shown);
            shown.form().early().ifPresent(early -> early(shown, early));
        }
    }

    private void cases(ShownForm shown) {
        List<Formula> cases = shown.form().cases();
        if (cases.equals(List.of(shown.plain()))) {
            // ResultCheck has compared it.
            return;
        }
        List<Formula> parts =
                cases.stream().flatMap(one -> Formulas.parts(one).stream()).toList();
        int period = parts.stream()
                .filter(Formula.WholeDivision.class::isInstance)
                .map(part -> ((Formula.WholeDivision) part).divisor())
                .map(divisor -> agreement.trial().value(divisor).whole())
                .reduce(cases.size(), ArithmeticUtils::lcm);
        Map<String, Terms> angles = angles(shown);
        if (agreement.between(
                shown.validFrom(),
                Math.max(agreement.last(), shown.validFrom() + 2 * period),
                "the arranged " + shown,
                agreement.truth(shown.subject()),
                n -> value(cases.get(n % cases.size()), angles, n))) {
            Evidence.TABLE.note(cases.size() > 1, evidence);
            Evidence.REMAINDER.note(period > cases.size(), evidence);
            Evidence.NAMED_ANGLE.note(!angles.isEmpty(), evidence);
            Evidence.WAVE.note(parts.stream().anyMatch(this::isWave), evidence);
        }
    }

    private boolean isWave(Formula part) {
        return part instanceof Formula.Call call
                && call.function() != NamedFunction.EXP
                && Formulas.names(call).contains(agreement.report().symbols().counter());
    }

    private Map<String, Terms> angles(ShownForm shown) {
        Structure structure = agreement.report().structure();
        Map<String, Terms> angles = new HashMap<>();
        for (Equation angle : shown.form().angles()) {
            String name = SourceNotation.of(angle.left());
            assertFalse(
                    angles.containsKey(name)
                            || structure.parameters().contains(name)
                            || structure.variables().stream()
                                    .anyMatch(v -> v.name().equals(name)),
                    () -> name + " means two things in " + shown);
            angles.put(name, agreement.trial().value(angle.right()));
        }
        return angles;
    }

    private Terms value(Formula formula, Map<String, Terms> angles, int n) {
        Map<String, Terms> known = new HashMap<>(angles);
        known.put(agreement.report().symbols().counter(), Terms.of(n));
        return FormulaValues.of(
                formula,
                name -> known.containsKey(name)
                        ? known.get(name)
                        : agreement.trial().symbol(name));
    }

    private void early(ShownForm shown, Formula early) {
        boolean compared = agreement.between(
                0,
                shown.validFrom() - 1,
                "the early " + SourceNotation.of(early) + " of " + shown,
                agreement.truth(shown.subject()),
                n -> agreement.trial().value(early, n));
        Evidence.EARLY.note(compared, evidence);
    }
}
