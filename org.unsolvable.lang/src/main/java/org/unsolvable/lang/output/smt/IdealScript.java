package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.PlainLoop;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Writes the proof by induction of the ideal of a plain loop without draws. */
final class IdealScript {
    /** How many iterations are unrolled in the place of a step that can't be checked. */
    private static final int MORE_ITERATIONS = 2;

    private final PlainLoop loop;
    private final LoopReport report;
    private final Invariants ideal;
    private final IdealChecks checks;
    private final ScriptText script;

    IdealScript(PlainLoop loop, LoopReport report, Solver solver, ScriptText script) {
        this.script = script;
        this.loop = loop;
        this.report = report;
        Invariants all = report.invariants().orElse(Invariants.unknown("it was not computed"));
        // The others are not kept by every step, and belong to the proof of the whole program.
        ideal = all.withBasis(all.basis().stream()
                .filter(invariant -> !invariant.byConditions())
                .toList());
        checks = new IdealChecks(loop, report, ideal, solver, script);
    }

    /** @throws Untranslatable if the loop has a power that is no polynomial, and there is an invariant to check */
    void write(String fileName) {
        script.comment("Conditions for the invariants of " + fileName + ", in SMT-LIB 2.");
        report.stopped().ifPresent(why -> script.comment("The search stopped early: " + why + "."));
        if (!ideal.basis().isEmpty()) {
            checks.requirePolynomialPowers();
        }
        List<Invariant> basis = new ArrayList<>();
        for (Invariant invariant : ideal.basis()) {
            checks.obstacle(invariant.polynomial()::accept)
                    .ifPresentOrElse(
                            why -> script.notChecked(SourceNotation.of(invariant.polynomial()) + " == 0, since " + why),
                            () -> basis.add(invariant));
        }
        if (basis.isEmpty()) {
            script.comment("The ideal has no invariant to check at degree " + report.degree() + ".");
            return;
        }
        describe(basis);
        int last = basis.stream().mapToInt(Invariant::validFrom).max().orElseThrow();
        Map<String, List<SmtQuestion>> step = checks.step(basis);
        // A part of the ideal need not be inductive, and then a counterexample to the step would be no fault.
        boolean whole = ideal.complete() && basis.size() == ideal.basis().size();
        if (!whole && !step.values().stream().flatMap(List::stream).allMatch(SmtQuestion::hasHint)) {
            last += MORE_ITERATIONS;
            step = Map.of();
            script.notChecked(
                    "the iterations after " + last + ", since these invariants may need others to be inductive");
        }
        for (int iteration = 0; iteration <= last; iteration++) {
            List<Invariant> due = dueAt(iteration, basis);
            if (!due.isEmpty()) {
                ask("the invariants due at iteration " + iteration + " hold there", checks.baseCase(due, iteration));
            }
        }
        step.forEach(this::ask);
    }

    private void ask(String title, List<SmtQuestion> cases) {
        script.blankLine();
        checks.looseFunction()
                .filter(any -> !cases.stream().allMatch(SmtQuestion::hasHint))
                .ifPresentOrElse(
                        function -> script.notChecked(
                                "that " + title + ", since real arithmetic can't define " + function.spelling()),
                        () -> script.ask(title, "in case", cases));
    }

    private static List<Invariant> dueAt(int iteration, List<Invariant> basis) {
        return basis.stream()
                .filter(invariant -> invariant.validFrom() <= iteration)
                .toList();
    }

    private void describe(List<Invariant> basis) {
        script.comment(
                "Each check looks for a counterexample. If all answer unsat, these hold at the head of the loop:");
        for (int i = 0; i < basis.size(); i++) {
            Invariant invariant = basis.get(i);
            script.comment("  " + (i + 1) + ". " + SourceNotation.of(invariant.polynomial()) + " == 0, from iteration "
                    + invariant.validFrom());
        }
        Set<String> assigned =
                Statement.targets(loop.start()).map(Expression.Name::name).collect(Collectors.toSet());
        report.symbols()
                .start()
                .forEach((variable, symbol) -> script.comment(
                        assigned.contains(variable)
                                ? "%s is the value of %s before the start. The start assigns %2$s, so %2$s(0), its value at the first while, may differ."
                                        .formatted(symbol, variable)
                                : "%s is the value of %s before the start, and also %2$s(0), its value at the first while."
                                        .formatted(symbol, variable)));
        report.symbols()
                .constants()
                .forEach(constant -> script.comment(constant.name() + " is " + constant.meaning() + "."));
        checks.assumptions().forEach(assumption -> script.comment("Every check assumes " + assumption.source() + "."));
        ideal.leadingCoefficients().forEach(c -> script.comment("The steps assume " + SourceNotation.of(c) + " /= 0."));
        script.comment(
                "An iteration is taken only where the guard holds, and no divisor is zero. A star goes either way.");
        script.comment(
                "A call is a fresh real, with those identities of sin, cos and exp that its argument calls for.");
        script.comment("A step shows that an invariant after it is a sum of multiples of the invariants before it.");
    }
}
