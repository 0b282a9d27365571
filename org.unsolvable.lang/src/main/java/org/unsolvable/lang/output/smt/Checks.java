package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Formula;

/** Builds the base cases and the steps of the proof that some invariants hold. */
final class Checks {
    /** With more cases than this, one check takes all branches at once. */
    private static final int MOST_CASES = 256;

    /** For all the hints of one script; some seconds. */
    private static final long MOST_WORK = 20_000_000;

    private final EnteredLoop loop;
    private final LoopReport report;
    private final Invariants ideal;
    private final List<String> variables;
    private final List<Assumption> assumptions;
    private final Budget budget;

    /** A run, and the report's formulas in its state. */
    private record Setting(SymbolicRun run, FormulaTerms formulas) {
        List<SmtTerm> values(List<Invariant> invariants) {
            return invariants.stream()
                    .<SmtTerm>map(invariant ->
                            run.problem().define("invariant!", Problem.Sort.REAL, formulas.of(invariant.polynomial())))
                    .toList();
        }
    }

    Checks(EnteredLoop loop, LoopReport report, Invariants ideal, Budget whole) {
        this.loop = loop;
        this.report = report;
        this.ideal = ideal;
        budget = whole.withWork(MOST_WORK);
        variables = report.structure().variables().stream()
                .map(Structure.Variable::name)
                .toList();
        assumptions = report.assumptions().stream()
                .filter(assumption -> obstacle(assumption::accept).isEmpty())
                .toList();
    }

    /** Why a part of the report can't be written in real arithmetic, if it can't. */
    Optional<String> obstacle(Function<FormulaTerms, SmtTerm> part) {
        FormulaTerms formulas = started().formulas();
        try {
            part.apply(formulas);
            return Optional.empty();
        } catch (Untranslatable why) {
            return Optional.of(why.getMessage());
        }
    }

    /** Those of the report that can be written. To leave one out only makes a check harder. */
    List<Assumption> assumptions() {
        return assumptions;
    }

    /** That the invariants hold after so many iterations. */
    List<Check> baseCase(List<Invariant> due, int iteration) {
        Function<Optional<Case>, Check> check = way -> {
            Setting setting = assuming();
            for (int i = 1; i <= iteration; i++) {
                setting.run().problem().comment("Iteration " + i + ".");
                setting.run().iterate(loop, way);
            }
            String title = "the invariants due at iteration " + iteration + " hold there";
            return Check.of(title, setting.run(), Hypotheses.NONE, setting.values(due), SmtTerm.of(1), budget);
        };
        return numbered(Case.all(MOST_CASES, way -> check.apply(Optional.of(way)))
                .orElseGet(() -> List.of(check.apply(Case.MERGED))));
    }

    /** That one iteration keeps the invariants. */
    List<Check> step(List<Invariant> basis) {
        Map<String, FewValues> few = fewValues(basis);
        Optional<List<Stepped>> found = Case.all(MOST_CASES, way -> stepped(basis, few, Optional.of(way)));
        if (found.isEmpty()) {
            return stepOfEach(stepped(basis, Map.of(), Case.MERGED));
        }
        List<Stepped> cases = found.get();
        List<Check> checks = new ArrayList<>();
        few.forEach((variable, values) -> checks.add(confinement(basis, variable, values)));
        checks.addAll(
                cases.size() == 1
                        ? stepOfEach(cases.get(0))
                        : numbered(cases.stream()
                                .map(one -> check("a step keeps the invariants", one, one.targets()))
                                .toList()));
        return checks;
    }

    /** One iteration from any state in which the invariants hold; {@code targets} are their values after it. */
    private record Stepped(SymbolicRun run, Hypotheses hypotheses, SmtTerm weight, List<SmtTerm> targets) {}

    private Stepped stepped(List<Invariant> basis, Map<String, FewValues> few, Optional<Case> way) {
        Setting setting = assuming();
        SymbolicRun run = setting.run();
        Hypotheses hypotheses = anyState(setting, basis);
        List<SmtTerm> weights = new ArrayList<>();
        few.forEach((variable, values) -> {
            SmtTerm value = way.orElseThrow().choose(values.terms());
            run.problem().assume(Operator.EQUAL.of(run.value(variable), value));
            weights.add(values.selecting(run.value(variable), value));
            run.set(variable, value);
        });
        run.problem().comment("One iteration.");
        run.iterate(loop, way);
        return new Stepped(run, hypotheses, SmtTerm.product(weights), setting.values(basis));
    }

    private List<Check> stepOfEach(Stepped step) {
        return IntStream.range(0, step.targets().size())
                .mapToObj(i -> check(
                        "a step keeps invariant " + (i + 1),
                        step,
                        List.of(step.targets().get(i))))
                .toList();
    }

    private Check check(String title, Stepped step, List<SmtTerm> targets) {
        budget.check();
        return Check.of(title, step.run(), step.hypotheses(), targets, step.weight(), budget);
    }

    /** Shows that the cases, which give the variable each of its values, leave nothing out. */
    private Check confinement(List<Invariant> basis, String variable, FewValues values) {
        Setting setting = assuming();
        Hypotheses hypotheses = anyState(setting, basis);
        List<SmtTerm> target = List.of(values.vanishing(setting.run().value(variable)));
        String title = "the cases cover the values of " + variable;
        return Check.of(title, setting.run(), hypotheses, target, SmtTerm.of(1), budget);
    }

    /** The variables with few values on which a condition or the argument of a call depends. */
    private Map<String, FewValues> fewValues(List<Invariant> basis) {
        Stepped step = stepped(basis, Map.of(), Case.MERGED);
        SymbolicRun run = step.run();
        Set<SmtTerm.Symbol> read = run.problem()
                .sources(Stream.of(run.guards(), run.tests(), run.calls().arguments())
                        .flatMap(List::stream)
                        .toList());
        Map<String, FewValues> found = new LinkedHashMap<>();
        step.hypotheses().order().stream()
                .flatMap(List::stream)
                .filter(read::contains)
                .forEach(symbol -> FewValues.of(symbol, step.hypotheses(), run.expansion(), budget)
                        .ifPresent(values -> found.put(symbol.name(), values)));
        return found;
    }

    /** What the body never assigns keeps the value that the start gave it. */
    private Hypotheses anyState(Setting setting, List<Invariant> basis) {
        SymbolicRun run = setting.run();
        Problem problem = run.problem();
        ideal.leadingCoefficients().stream()
                .filter(coefficient -> obstacle(coefficient::accept).isEmpty())
                .forEach(coefficient ->
                        problem.assume(setting.formulas().of(coefficient).isNotZero()));
        problem.comment("Any state, and the values of the invariants in it.");
        Set<String> changing = assignedIn(loop.body());
        Map<Formula, SmtTerm.Symbol> state = new HashMap<>();
        for (String variable : variables.stream().filter(changing::contains).toList()) {
            SmtTerm.Symbol any = problem.declare(variable, "any");
            // Within a block, the monomial order follows the numbers.
            run.expansion().number(any);
            state.put(new Formula.Name(variable), any);
            run.set(variable, any);
        }
        List<SmtTerm> zeros = setting.values(basis);
        return new Hypotheses(
                zeros,
                ideal.order().stream()
                        .map(block -> block.stream()
                                .filter(state::containsKey)
                                .map(state::get)
                                .toList())
                        .toList());
    }

    Set<String> assignedIn(List<Statement> statements) {
        SymbolicRun run = newRun();
        run.execute(statements, Case.MERGED);
        return run.assigned();
    }

    private Setting assuming() {
        Setting setting = started();
        assumptions.forEach(assumption -> setting.run().problem().assume(assumption.accept(setting.formulas())));
        return setting;
    }

    private Setting started() {
        SymbolicRun run = newRun();
        run.problem().comment("The start.");
        run.execute(loop.start(), Case.MERGED);
        return new Setting(run, new FormulaTerms(run, report.symbols(), loop.head()));
    }

    private SymbolicRun newRun() {
        budget.check();
        return new SymbolicRun(variables, report.symbols().start(), budget);
    }

    private static List<Check> numbered(List<Check> cases) {
        return IntStream.range(0, cases.size())
                .mapToObj(i -> cases.get(i).inCase(i + 1, cases.size()))
                .toList();
    }
}
