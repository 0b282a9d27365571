package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;

/** Compares verdicts with a trial. Special values may hide a failure, so only a generic trial confirms one. */
record ClaimCheck(Trial trial, boolean generic, Set<Evidence> evidence) {
    private static final int LAST_ITERATION = 9;

    void run(Sample sample, EnteredLoop program, LoopReport report) {
        assertEquals(sample.claims().size(), report.claims().size(), "verdicts");
        for (int i = 0; i < sample.claims().size(); i++) {
            Sample.Claim stated = sample.claims().get(i);
            Verdict verdict = report.claims().get(i);
            String message = stated.equation() + ": " + verdict.explanation() + ", with " + trial;
            stated.status().ifPresent(status -> assertEquals(status, verdict.status(), message));
            stated.firstFailure().ifPresent(n -> assertEquals(OptionalInt.of(n), verdict.iteration(), message));
            if (verdict.status() != Verdict.Status.UNKNOWN) {
                compare(program.claims().get(i), verdict, message);
            }
            if (generic
                    && report.structure().parameters().isEmpty()
                    && report.symbols().start().isEmpty()) {
                verdict.iteration()
                        .ifPresent(n -> trial.run(true)
                                .at(n, worlds -> reaches(verdict.state(), worlds))
                                .ifPresent(reached -> assertTrue(reached, "no run reaches the state of " + message)));
            }
        }
    }

    private void compare(Claim claim, Verdict verdict, String message) {
        Run run = trial.run(true);
        int last = verdict.iteration().orElse(LAST_ITERATION);
        for (int n = 0; n <= last; n++) {
            Optional<Boolean> fails = run.at(n, worlds -> fails(claim, worlds));
            if (fails.isEmpty()) {
                return;
            } else if (verdict.status() == Verdict.Status.PROVED || n < last) {
                assertFalse(
                        fails.get() && !verdict.explanation().contains("may fail sooner"),
                        "fails at " + n + ", but " + message);
                if (n > 0 && verdict.status() == Verdict.Status.PROVED) {
                    evidence.add(Evidence.PROVED);
                }
            } else if (generic) {
                assertTrue(fails.get(), "holds at " + n + ", but " + message);
                evidence.add(Evidence.REFUTED);
            }
        }
    }

    /** A value that rests on a continuous draw is taken to be within reach. */
    private boolean reaches(List<Verdict.Binding> state, Worlds worlds) {
        Map<Formula, Terms> moments = new HashMap<>();
        return worlds.all().stream()
                .anyMatch(world -> state.stream().allMatch(binding -> {
                    Terms real = binding.name() instanceof Formula.Expectation
                            ? moments.computeIfAbsent(
                                    binding.name(), name -> FormulaValues.of(name, trial::symbol, worlds))
                            : FormulaValues.in(world, binding.name(), trial::symbol);
                    return !real.isNumber() || real.equals(trial.value(binding.value()));
                }));
    }

    private boolean fails(Claim claim, Worlds worlds) {
        return trial.cases(worlds).stream().anyMatch(part -> {
            ExpressionValues values = values(part);
            return part.all().stream()
                    .map(values::in)
                    .anyMatch(here -> !here.of(claim.left()).equals(here.of(claim.right())));
        });
    }

    private ExpressionValues values(Worlds worlds) {
        Map<Expression, Terms> known = new HashMap<>();
        Function<Expression, Terms> ofClaims = expression -> expression instanceof Expression.StartValue start
                ? trial.run(true)
                        .at(0)
                        .orElseThrow()
                        .expected(world -> world.values().get(start.variable()))
                : worlds.expected(world ->
                        values(worlds).in(world).of(expression.operands().get(0)));
        return new ExpressionValues(trial::symbol, expression -> known.computeIfAbsent(expression, ofClaims));
    }
}
