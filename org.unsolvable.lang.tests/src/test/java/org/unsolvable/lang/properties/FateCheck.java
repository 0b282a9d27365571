package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Inequality;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Holds each result of a report against the fates of all runs. */
final class FateCheck {
    /** The goals that are asked for, each with its value at the end. */
    static final Map<String, Function<Runs, BigFraction>> GOALS = new TreeMap<>(Map.of(
            "E(s)", runs -> runs.mean(state -> state.get("s")),
            "E(x)", runs -> runs.mean(state -> state.get("x")),
            "P(y > 0)", runs -> runs.mean(state -> state.get("y").signum() > 0 ? BigFraction.ONE : BigFraction.ZERO),
            "Var(y)",
                    runs -> runs.mean(state -> state.get("y").pow(2))
                            .subtract(runs.mean(state -> state.get("y")).pow(2))));

    private static final Set<String> FAULTS = Set.of("zero-divisor", "bad-operand", Diagnostic.IMPOSSIBLE_DRAW);

    /** With at most so much probability cut off, values must agree to {@link #SLACK}. */
    private static final double MOST_CUT = 1e-9;

    private static final double SLACK = 1e-5;

    private final EnumeratedProgram program;
    private final Report report;
    private final Termination termination;
    private final Set<FateEvidence> evidence = EnumSet.noneOf(FateEvidence.class);

    private FateCheck(EnumeratedProgram program, Report report) {
        this.program = program;
        this.report = report;
        termination = report.termination().orElseThrow();
    }

    static Set<FateEvidence> check(EnumeratedProgram program, Report report) {
        FateCheck check = new FateCheck(program, report);
        program.grid().forEach(inputs -> program.fates(inputs).ifPresent(check::hold));
        for (int i = 0; i < program.assertions().size(); i++) {
            if (report.claims().get(i).status() == Verdict.Status.REFUTED) {
                check.refutation(program.assertions().get(i), report.claims().get(i));
            }
        }
        if (check.termination.verdict() == Termination.Ending.MAY_NOT_END) {
            check.witness(Inputs.of(check.termination), fates -> !fates.traps.isEmpty(), FateEvidence.ENDLESS_RUN);
        }
        return check.evidence;
    }

    private void hold(Fates fates) {
        Inputs inputs = new Inputs(program.symbols(fates.inputs));
        boolean allowed = inputs.meet(report.assumptions());
        // What an operation needs is only assumed if that hides no run, so these hold for the other inputs too.
        claims(fates, false);
        ending(fates);
        if (!allowed) {
            if (!fates.faultLines.isEmpty()) {
                evidence.add(FateEvidence.FAULT_ASSUMED_AWAY);
            }
            return;
        }
        faults(fates);
        inequalities(fates, inputs);
        if (fates.cut.doubleValue()
                <= MOST_CUT * fates.ended.probability().add(fates.endless).doubleValue()) {
            claims(fates, true);
            time(fates, inputs);
            finalValues(fates, inputs);
        }
    }

    private void claims(Fates fates, boolean ofMeans) {
        for (int i = 0; i < program.assertions().size(); i++) {
            Piece.Assertion assertion = program.assertions().get(i);
            Verdict verdict = report.claims().get(i);
            Runs runs = fates.at(verdict.span().line());
            if (assertion.ofMean() == ofMeans && verdict.status() == Verdict.Status.PROVED && !runs.isEmpty()) {
                assertTrue(
                        assertion.excess(runs).doubleValue() <= (ofMeans ? slack(fates) : 0),
                        () -> "line " + verdict.span().line() + " is proved, but fails for " + fates.inputs);
                evidence.add(ofMeans ? FateEvidence.PROVED_OF_A_MEAN : FateEvidence.PROVED_IN_EACH_RUN);
            }
        }
    }

    private static double slack(Fates fates) {
        return fates.cut.isZero() ? 0 : SLACK;
    }

    private void refutation(Piece.Assertion assertion, Verdict verdict) {
        witness(
                Inputs.of(verdict),
                fates -> Optional.of(fates.at(verdict.span().line()))
                        .filter(runs ->
                                !runs.isEmpty() && assertion.excess(runs).signum() > 0)
                        .isPresent(),
                assertion.ofMean() ? FateEvidence.REFUTED_OF_A_MEAN : FateEvidence.REFUTED_BY_A_RUN);
    }

    /** Where it names all parameters, their runs must show it. Otherwise the grid may lack the values that do. */
    private void witness(Inputs named, Predicate<Fates> shows, FateEvidence kind) {
        Map<String, BigFraction> given = new HashMap<>(named.values());
        given.keySet().retainAll(program.grid().get(0).keySet());
        List<Fates> tried = program.grid().stream()
                .map(inputs -> {
                    Map<String, BigFraction> all = new HashMap<>(inputs);
                    all.putAll(given);
                    return all;
                })
                .distinct()
                .flatMap(inputs -> program.fates(inputs).stream())
                .toList();
        if (tried.stream().anyMatch(shows)) {
            evidence.add(kind);
        } else if (given.size() == program.grid().get(0).size()) {
            assertTrue(
                    tried.stream()
                            .allMatch(fates -> fates.cut.doubleValue() > MOST_CUT
                                    || kind != FateEvidence.ENDLESS_RUN && !fates.traps.isEmpty() && isFar(given)),
                    () -> "nothing bears out " + kind + " for " + given);
        }
    }

    /** A loop up to such a number is taken for an endless one. */
    private static boolean isFar(Map<String, BigFraction> inputs) {
        return inputs.values().stream().anyMatch(value -> value.abs().doubleValue() > 50);
    }

    private void ending(Fates fates) {
        if (termination.ends()) {
            assertEquals(Set.of(), fates.traps, () -> "it is said to end, but not for " + fates.inputs);
            assertFalse(
                    termination.verdict() == Termination.Ending.SURELY && fates.unbounded,
                    () -> "some run is endless for " + fates.inputs);
            evidence.add(FateEvidence.ENDING);
        }
        for (LoopReport loop : report.loops()) {
            int line = loop.structure().head().line();
            assertFalse(
                    loop.termination().orElseThrow().ends() && fates.traps.contains(line),
                    () -> "line " + line + " does not end for " + fates.inputs);
        }
    }

    private void faults(Fates fates) {
        for (int line : fates.faultLines) {
            assertTrue(
                    report.diagnostics().stream()
                                    .anyMatch(note -> FAULTS.contains(note.code())
                                            && note.span().line() == line)
                            && termination.faults().contains(line),
                    () -> "nothing tells of the fault in line " + line + " for " + fates.inputs);
            evidence.add(FateEvidence.FAULT_WARNED_OF);
        }
    }

    /** s holds the means of some draws, and not their values. */
    private void inequalities(Fates fates, Inputs inputs) {
        for (LoopReport loop : report.loops()) {
            for (Map<String, BigFraction> state :
                    fates.at(loop.structure().head().line()).states()) {
                Map<String, BigFraction> values = new HashMap<>(inputs.values());
                values.putAll(state);
                values.remove("s");
                for (Inequality found : loop.inequalities()) {
                    Assumption fact = new Assumption.Either(found.clause(), OptionalInt.empty());
                    assertEquals(Optional.empty(), new Inputs(values).broken(List.of(fact)), () -> "at " + state);
                    evidence.add(FateEvidence.INEQUALITY);
                }
            }
        }
    }

    private void time(Fates fates, Inputs inputs) {
        BigFraction sound = fates.ended.probability().add(fates.endless);
        if (sound.isZero() || !inputs.meet(termination.after().assumptions())) {
            return;
        }
        termination.probability().ifPresent(chance -> {
            compare(
                    "the probability of ending",
                    chance,
                    fates.ended.probability().divide(sound),
                    fates,
                    inputs);
            evidence.add(FateEvidence.PROBABILITY);
        });
        iterations(termination, fates.ended, Fates.ITERATIONS, !fates.traps.isEmpty(), fates, inputs);
        for (LoopReport loop : report.loops().size() > 1 ? report.loops() : List.<LoopReport>of()) {
            int line = loop.structure().head().line();
            Termination own = loop.termination().orElseThrow();
            boolean observedLater = report.observations().stream()
                    .flatMap(all -> all.places().stream())
                    .anyMatch(
                            place -> place.offset() >= loop.structure().extent().end());
            if (fates.exits.containsKey(line)
                    && !observedLater
                    && inputs.meet(own.after().assumptions())) {
                iterations(own, fates.exits.get(line), Fates.OWN_ITERATIONS, fates.traps.contains(line), fates, inputs);
            }
        }
    }

    private void iterations(Termination said, Runs ended, String counter, boolean endless, Fates fates, Inputs inputs) {
        Optional<Formula> upper = said.expectedIterations()
                .or(() -> said.expectedIterationsBounds().flatMap(Bounds::upper));
        if (endless) {
            assertTrue(
                    upper.stream().allMatch(Formula.Infinity.class::isInstance),
                    () -> "the time is infinite for " + fates.inputs);
        } else if (!ended.isEmpty()) {
            BigFraction truth = ended.mean(state -> state.get(counter));
            said.expectedIterations().ifPresent(count -> compare("the iterations", count, truth, fates, inputs));
            said.expectedIterationsBounds().ifPresent(bounds -> within("the iterations", bounds, truth, fates, inputs));
        }
        upper.filter(any -> !report.loops().isEmpty()).ifPresent(any -> evidence.add(FateEvidence.ITERATIONS));
    }

    private void finalValues(Fates fates, Inputs inputs) {
        List<ExitValue> values = termination.after().values();
        assertEquals(GOALS.size(), values.size());
        Iterator<ExitValue> said = values.iterator();
        GOALS.forEach((goal, meaning) -> {
            ExitValue value = said.next();
            if (fates.ended.isEmpty()) {
                assertFalse(
                        fates.inputs.isEmpty() && !fates.faultLines.isEmpty() && value.isKnown(),
                        () -> goal + " has a value, and no run ends");
            } else if (value.isKnown() && inputs.meet(value.assumptions())) {
                BigFraction truth = meaning.apply(fates.ended);
                value.value().ifPresent(exact -> compare(goal, exact, truth, fates, inputs));
                value.bounds().ifPresent(bounds -> within(goal, bounds, truth, fates, inputs));
                value.cases().stream()
                        .filter(one -> inputs.meet(one.where()))
                        .forEach(one -> compare(goal, one.value(), truth, fates, inputs));
                evidence.add(
                        fates.faultLines.isEmpty()
                                ? FateEvidence.FINAL_VALUE
                                : FateEvidence.FINAL_VALUE_DESPITE_FAULTS);
            }
        });
    }

    static void compare(String what, Formula said, BigFraction truth, Fates fates, Inputs inputs) {
        within(what, new Bounds(Optional.of(said), Optional.of(said)), truth, fates, inputs);
    }

    private static void within(String what, Bounds bounds, BigFraction truth, Fates fates, Inputs inputs) {
        BiConsumer<Formula, Integer> side = (bound, sign) -> {
            Supplier<String> message = () -> what + " is " + truth.doubleValue() + " for " + fates.inputs + ", which "
                    + SourceNotation.of(bound) + " denies";
            assertFalse(Formulas.parts(bound).contains(new Formula.Infinity()), message);
            double excess = sign * inputs.fraction(bound).subtract(truth).doubleValue();
            assertTrue(excess <= slack(fates) * (1 + truth.abs().doubleValue()), message);
        };
        bounds.lower().ifPresent(bound -> side.accept(bound, 1));
        bounds.upper().ifPresent(bound -> side.accept(bound, -1));
    }
}
