package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Compares closed forms, values, goals, invariants and the solvable loop with one trial, iteration by iteration. */
record ResultCheck(Sample sample, LoopReport report, Trial trial, Set<Evidence> evidence) {
    private static final int LAST_ITERATION = 9;

    void run() {
        report.closedForms().forEach(this::closedForm);
        assertEquals(sample.goals().size(), report.goals().size(), "answers to the goals");
        for (int i = 0; i < sample.goals().size(); i++) {
            goal(sample.goals().get(i), report.goals().get(i));
        }
        report.invariants().ifPresent(ideal -> ideal.basis().forEach(this::invariant));
        report.solvableLoop().ifPresent(this::solvableLoop);
    }

    private void closedForm(ClosedForm entry) {
        String name = SourceNotation.of(entry.polynomial());
        Function<Worlds, Terms> real = moments(new Formula.Expectation(entry.polynomial()));
        if (sequence(name, real, entry.closedForm(), entry.validFrom(), entry.valueAt())) {
            String text = SourceNotation.of(entry.closedForm());
            note(Evidence.CLOSED_FORM, true);
            note(Evidence.WELL_BEHAVED, entry.kind() == ClosedForm.Kind.WELL_BEHAVED);
            note(Evidence.VALID_LATER, entry.validFrom() > 0);
            note(Evidence.RADICAL, text.contains("sqrt"));
            note(Evidence.ROOT_SUM, text.contains("RootSum"));
            note(Evidence.ASSUMPTION, !report.assumptions().isEmpty());
            note(Evidence.NAMED_CONSTANT, report.symbols().constants().stream().anyMatch(c -> text.contains(c.name())));
        }
    }

    private void goal(String text, GoalAnswer answer) {
        if (answer instanceof GoalAnswer.Solved solved) {
            Goal goal = Oracle.goal(text);
            Function<World, Terms> operand = world -> trial.value(goal.expression(), world);
            Function<Worlds, Terms> real = worlds -> goal.central()
                    ? worlds.centralMoment(goal.order(), operand)
                    : worlds.expected(operand.andThen(value -> value.power(goal.order())));
            boolean compared = sequence(text, real, solved.closedForm(), solved.validFrom(), solved.valueAt());
            note(goal.central() ? Evidence.CENTRAL_GOAL : Evidence.RAW_GOAL, compared);
            note(Evidence.PLANTED, compared && sample.solved().contains(text));
        } else {
            assertFalse(sample.solved().contains(text), () -> text + " has a closed form, but: " + answer);
        }
    }

    private boolean sequence(
            String name, Function<Worlds, Terms> real, Formula closedForm, int validFrom, Optional<Formula> valueAt) {
        int at = Oracle.options(sample).at().orElseThrow();
        valueAt.ifPresent(
                value -> note(Evidence.VALUE_AT, agreeAt(at, "the value of " + name, real, n -> trial.value(value))));
        return agreeFrom(
                validFrom, name + " = " + SourceNotation.of(closedForm), real, n -> trial.value(closedForm, n));
    }

    private void invariant(Invariant invariant) {
        Formula polynomial = invariant.polynomial();
        String name = "the invariant " + SourceNotation.of(polynomial);
        boolean amongMoments =
                report.structure().probabilistic() || !sample.goals().isEmpty();
        Function<Worlds, Terms> real = moments(amongMoments ? polynomial : new Formula.Expectation(polynomial));
        note(Evidence.INVARIANT, agreeFrom(invariant.validFrom(), name, real, n -> Terms.ZERO));
        assertFalse(invariant.claimable() && invariant.validFrom() > 0, () -> name + " can't be claimed");
    }

    private void solvableLoop(SolvableLoop loop) {
        Structure structure = Oracle.LANGUAGE.check(loop.source(), Budget.unlimited());
        assertFalse(structure.hasErrors() || structure.probabilistic(), () -> loop.source() + structure.diagnostics());
        assertEquals(List.of(), structure.defective(), () -> "defective in\n" + loop.source());
        Run run = trial.runOf(Oracle.program(loop.source()));
        for (SolvableLoop.Variable variable : loop.variables()) {
            IntFunction<Terms> followed = n -> run.at(n)
                    .orElseThrow(TooLarge::new)
                    .expected(world -> world.values().get(variable.name()));
            Function<Worlds, Terms> real = moments(new Formula.Expectation(variable.model()));
            String name = variable.name() + " of\n" + loop.source();
            note(Evidence.SOLVABLE_LOOP, agreeFrom(loop.validFrom(), name, real, followed));
        }
    }

    private Function<Worlds, Terms> moments(Formula formula) {
        return worlds -> FormulaValues.of(formula, trial::symbol, worlds);
    }

    /** Whether at least two iterations could be compared. */
    private boolean agreeFrom(int first, String name, Function<Worlds, Terms> real, IntFunction<Terms> reported) {
        int n = first;
        while (n <= LAST_ITERATION && agreeAt(n, name, real, reported)) {
            n++;
        }
        return n >= first + 2;
    }

    private boolean agreeAt(int n, String name, Function<Worlds, Terms> real, IntFunction<Terms> reported) {
        return trial.run()
                .at(n, worlds -> {
                    Terms value = reported.apply(n);
                    for (Worlds part : trial.cases(worlds)) {
                        assertEquals(real.apply(part), value, () -> name + " at iteration " + n + " with " + trial);
                    }
                    return value;
                })
                .isPresent();
    }

    private void note(Evidence kind, boolean seen) {
        if (seen) {
            evidence.add(kind);
        }
    }
}
