package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Measure;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Compares closed forms, values, goals, invariants and the solvable loop with one trial, iteration by iteration. */
record ResultCheck(Sample sample, LoopReport report, Trial trial, Set<Evidence> evidence) {

    /** By then the generated loops have carried a draw into every variable. */
    private static final int LATEST_DIVERGENCE = 3;

    private static final Pattern CALL = Pattern.compile("\\b(sin|cos|exp)[(_]");

    void run() {
        report.closedForms().forEach(this::closedForm);
        assertEquals(sample.goals().size(), report.goals().size(), "answers to the goals");
        for (int i = 0; i < sample.goals().size(); i++) {
            evidence.addAll(goal(sample.goals().get(i), report.goals().get(i)));
        }
        report.invariants().ifPresent(ideal -> ideal.basis().forEach(this::invariant));
        report.solvableLoop().ifPresent(this::solvableLoop);
        report.tellingLoop().ifPresent(this::solvableLoop);
    }

    private void closedForm(ClosedForm entry) {
        String name = SourceNotation.of(entry.polynomial());
        Function<Worlds, Terms> real = moments(new Formula.Expectation(entry.polynomial()));
        if (sequence(name, real, entry.closedForm(), entry.validFrom(), entry.valueAt())) {
            String text = SourceNotation.of(entry.closedForm());
            note(Evidence.CLOSED_FORM, true);
            note(Evidence.WELL_BEHAVED, entry.kind() == ClosedForm.Kind.WELL_BEHAVED);
            note(Evidence.SPECIAL_FORM, entry.kind() == ClosedForm.Kind.SPECIAL);
            note(Evidence.RATIO, entry.kind() == ClosedForm.Kind.RATIO);
            note(Evidence.VALID_LATER, entry.validFrom() > 0);
            note(Evidence.RADICAL, text.contains("sqrt"));
            note(Evidence.ROOT_SUM, text.contains("RootSum"));
            note(Evidence.ASSUMPTION, !report.assumptions().isEmpty());
            note(Evidence.NAMED_CONSTANT, report.symbols().constants().stream().anyMatch(c -> text.contains(c.name())));
        }
    }

    private Set<Evidence> goal(String text, GoalAnswer answer) {
        Goal goal = Oracle.goal(text);
        Function<Worlds, Terms> real = moments(answer.goal());
        return answer.accept(new GoalAnswer.Visitor<Set<Evidence>>() {
            @Override
            public Set<Evidence> solved(GoalAnswer.Solved solved) {
                if (solved.goal() instanceof Formula.Statistic statistic
                        && statistic.measure() instanceof Measure.Derivative slope) {
                    boolean compared = new GoalCheck(report, trial)
                            .derivative(
                                    slope.operand(),
                                    SourceNotation.of(slope.parameter()),
                                    solved.closedForm(),
                                    solved.validFrom());
                    return compared ? Set.of(Evidence.DERIVATIVE) : Set.of();
                } else if (!sequence(text, real, solved.closedForm(), solved.validFrom(), solved.valueAt())) {
                    return Set.of();
                }
                Evidence kind = goal instanceof Goal.Mean ? Evidence.RAW_GOAL : Evidence.CENTRAL_GOAL;
                return sample.solved().contains(text) ? Set.of(kind, Evidence.PLANTED) : Set.of(kind);
            }

            @Override
            public Set<Evidence> bounded(GoalAnswer.Bounded bounded) {
                return new GoalCheck(report, trial)
                                .bounds(bounded, Oracle.options(sample).at().orElseThrow())
                        ? Set.of(Evidence.TAIL_BOUND)
                        : Set.of();
            }

            @Override
            public Set<Evidence> unsolved(GoalAnswer.Unsolved unsolved) {
                assertFalse(sample.solved().contains(text), () -> text + " has a closed form, but: " + unsolved.why());
                return unsolved.undefined() && diverges(text, real) ? Set.of(Evidence.NO_MOMENT) : Set.of();
            }
        });
    }

    /** False if the run can't be followed far enough to tell. */
    private boolean diverges(String name, Function<Worlds, Terms> real) {
        try {
            boolean followed = IntStream.rangeClosed(0, LATEST_DIVERGENCE)
                    .allMatch(n -> trial.run().at(n, real).isPresent());
            // Special values may cancel what diverges for all others.
            assertFalse(followed && trial.isGeneric(), () -> name + " exists with " + trial);
            return false;
        } catch (NoSuchMoment confirmed) {
            return true;
        }
    }

    private boolean sequence(
            String name, Function<Worlds, Terms> real, Formula closedForm, int validFrom, Optional<Formula> valueAt) {
        int at = Oracle.options(sample).at().orElseThrow();
        valueAt.ifPresent(value ->
                note(Evidence.VALUE_AT, agreement().at(at, "the value of " + name, real, n -> trial.value(value))));
        String text = SourceNotation.of(closedForm);
        boolean compared = agreement().from(validFrom, name + " = " + text, real, n -> trial.value(closedForm, n));
        note(Evidence.CALL, compared && CALL.matcher(text).find());
        note(Evidence.GUARD_FOLLOWED, compared && report.structure().guard() == Guard.FOLLOWED);
        return compared;
    }

    private void invariant(Invariant invariant) {
        Formula polynomial = invariant.polynomial();
        String name = "the invariant " + SourceNotation.of(polynomial);
        boolean amongMoments =
                report.structure().probabilistic() || !sample.goals().isEmpty();
        Function<Worlds, Terms> real = moments(amongMoments ? polynomial : new Formula.Expectation(polynomial));
        note(Evidence.INVARIANT, agreement().from(invariant.validFrom(), name, real, n -> Terms.ZERO));
        assertFalse(invariant.claimable() && invariant.validFrom() > 0, () -> name + " can't be claimed");
    }

    private void solvableLoop(SolvableLoop loop) {
        Structure structure =
                Oracle.LANGUAGE.check(loop.source(), Budget.unlimited()).loop(0);
        assertFalse(structure.hasErrors() || structure.probabilistic(), () -> loop.source() + structure.diagnostics());
        assertEquals(List.of(), structure.defective(), () -> "defective in\n" + loop.source());
        Run run = trial.runOf(Oracle.program(loop.source()));
        for (SolvableLoop.Variable variable :
                loop.variables().stream().filter(one -> one.model().isPresent()).toList()) {
            IntFunction<Terms> followed = n -> run.at(n)
                    .orElseThrow(TooLarge::new)
                    .expected(world -> world.values().get(variable.name()));
            Function<Worlds, Terms> real =
                    moments(new Formula.Expectation(variable.model().orElseThrow()));
            String name = variable.name() + " of\n" + loop.source();
            note(Evidence.SOLVABLE_LOOP, agreement().from(loop.validFrom(), name, real, followed));
        }
    }

    private Function<Worlds, Terms> moments(Formula formula) {
        return worlds -> FormulaValues.of(formula, trial::symbol, worlds);
    }

    private void note(Evidence kind, boolean seen) {
        kind.note(seen, evidence);
    }

    private Agreement agreement() {
        return new Agreement(sample, report, trial);
    }
}
