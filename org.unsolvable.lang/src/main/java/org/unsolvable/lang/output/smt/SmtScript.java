package org.unsolvable.lang.output.smt;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The proof by induction of a report's invariants, as a script in which every check should answer unsat. */
public final class SmtScript {
    private final EnteredLoop entered;
    private final LoopReport report;
    private final Invariants ideal;
    private final List<Invariant> basis;
    private final StringBuilder script = new StringBuilder();

    private SmtScript(EnteredLoop entered, LoopReport report) {
        this.entered = entered;
        this.report = report;
        this.ideal = report.invariants().orElse(Invariants.unknown("it was not computed"));
        this.basis = ideal.basis().stream()
                .filter(invariant -> isExpressible(invariant.polynomial()))
                .toList();
    }

    /** A named constant is only described in words, so nothing would tie it to the loop. */
    private boolean isExpressible(Formula formula) {
        Set<String> names = Formulas.names(formula);
        return report.symbols().constants().stream().map(Symbols.Constant::name).noneMatch(names::contains);
    }

    /** @throws Untranslatable for a probabilistic loop */
    public static String of(String fileName, EnteredLoop entered, LoopReport report) {
        if (report.structure().probabilistic()) {
            throw new Untranslatable("the loop is probabilistic, and --smt is for deterministic loops", entered.head());
        }
        return new SmtScript(entered, report).write(fileName);
    }

    private String write(String fileName) {
        comment("Conditions for the invariants of " + fileName + ", in SMT-LIB 2.");
        report.stopped().ifPresent(why -> comment("The search stopped early: " + why + "."));
        for (Invariant left : ideal.basis()) {
            if (!basis.contains(left)) {
                comment("NOT CHECKED, since it holds a named constant: " + SourceNotation.ofClaim(left.polynomial())
                        + " == 0");
            }
        }
        if (basis.isEmpty()) {
            comment("There is no invariant to check at degree " + report.degree() + ".");
            return script.toString();
        }
        int last = basis.stream().mapToInt(Invariant::validFrom).max().orElseThrow();
        comment("Each check looks for a counterexample. If all answer unsat, these hold at the head of the loop:");
        for (int i = 0; i < basis.size(); i++) {
            Invariant invariant = basis.get(i);
            comment("  " + (i + 1) + ". " + SourceNotation.ofClaim(invariant.polynomial()) + " == 0, from iteration "
                    + invariant.validFrom());
        }
        report.assumptions().forEach(assumption -> comment("Every check assumes " + assumption.source() + "."));
        ideal.leadingCoefficients().forEach(c -> comment("The steps assume " + SourceNotation.ofClaim(c) + " /= 0."));
        comment("An iteration is taken only where the guard holds, and no divisor is zero. A star is a free");
        comment("Boolean; a call is a fresh real, with sin**2 + cos**2 == 1 and equal values for equal arguments.");
        for (int iteration = 0; iteration <= last; iteration++) {
            baseCase(iteration);
        }
        step();
        return script.toString();
    }

    private void baseCase(int iteration) {
        List<Integer> due = indices(invariant -> invariant.validFrom() <= iteration);
        if (due.isEmpty()) {
            return;
        }
        SymbolicRun run = newRun();
        run.comment("The start.");
        run.execute(entered.start());
        for (int i = 1; i <= iteration; i++) {
            run.comment("Iteration " + i + ".");
            iterate(run);
        }
        check("the invariants due at iteration " + iteration + " hold there", run, due);
    }

    private void step() {
        for (int index : indices(invariant -> true)) {
            SymbolicRun run = newRun();
            ideal.leadingCoefficients().forEach(c -> run.assume(SmtTerm.apply("distinct", term(c, run), SmtTerm.ZERO)));
            run.comment("Any state in which all the invariants hold.");
            run.anyState();
            basis.forEach(invariant -> run.assume(holds(invariant, run)));
            run.comment("One iteration.");
            iterate(run);
            check("a step keeps invariant " + (index + 1), run, List.of(index));
        }
    }

    private SymbolicRun newRun() {
        SymbolicRun run = new SymbolicRun(report.structure().variables().stream()
                .map(Structure.Variable::name)
                .toList());
        report.assumptions().stream()
                .flatMap(a ->
                        a instanceof Assumption.Comparison c && c.equation().relation() == Relation.NOT_EQUAL
                                ? Stream.of(c.equation())
                                : Stream.empty())
                .forEach(a -> run.assume(SmtTerm.apply("distinct", term(a.left(), run), term(a.right(), run))));
        return run;
    }

    private void iterate(SymbolicRun run) {
        run.assume(run.test(entered.guard()));
        run.execute(entered.body());
    }

    private List<Integer> indices(Predicate<Invariant> wanted) {
        return IntStream.range(0, basis.size())
                .filter(i -> wanted.test(basis.get(i)))
                .boxed()
                .toList();
    }

    /** Each check stands alone: solvers are far weaker at non-linear arithmetic once a script uses push and pop. */
    private void check(String title, SymbolicRun run, List<Integer> indices) {
        SmtTerm goal = SmtTerm.fold(
                "and", indices.stream().map(i -> holds(basis.get(i), run)).toList());
        script.append("\n(set-logic QF_NRA)\n(echo \"" + title + "\")\n").append(run.script());
        script.append("(assert " + SmtTerm.apply("not", goal).text() + ")\n(check-sat)\n(reset)\n");
    }

    private SmtTerm holds(Invariant invariant, SymbolicRun run) {
        return SmtTerm.apply("=", term(invariant.polynomial(), run), SmtTerm.ZERO);
    }

    private SmtTerm term(Formula formula, SymbolicRun run) {
        if (formula instanceof Formula.Whole whole) {
            return SmtTerm.of(whole.value());
        } else if (formula instanceof Formula.Name name) {
            return run.value(name.name());
        } else if (formula instanceof Formula.StartValue start) {
            return run.startValue(start.variable());
        } else if (formula instanceof Formula.Negation negation) {
            return SmtTerm.apply("-", term(negation.operand(), run));
        } else if (formula instanceof Formula.Sum sum) {
            return SmtTerm.fold(
                    "+", sum.terms().stream().map(part -> term(part, run)).toList());
        } else if (formula instanceof Formula.Product product) {
            return SmtTerm.fold(
                    "*", product.factors().stream().map(part -> term(part, run)).toList());
        } else if (formula instanceof Formula.Quotient quotient) {
            return SmtTerm.apply(
                    "*", term(quotient.numerator(), run), run.reciprocal(term(quotient.denominator(), run)));
        } else if (formula instanceof Formula.Power power && power.exponent() instanceof Formula.Whole exponent) {
            return term(power.base(), run).power(exponent.value().intValueExact());
        }
        throw new Untranslatable(SourceNotation.of(formula) + " is not a polynomial", entered.head());
    }

    private void comment(String line) {
        script.append("; ").append(PlainText.printable(line)).append('\n');
    }
}
