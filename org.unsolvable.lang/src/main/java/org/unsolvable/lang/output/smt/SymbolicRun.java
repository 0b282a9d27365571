package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.PlainVisitor;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Symbols;

/** Follows a program symbolically, and writes a definition for each value that it assigns. */
final class SymbolicRun {
    private final Set<String> variables;
    private final Map<String, String> startSymbols;
    private final Problem problem = new Problem();
    private final Expansion expansion;
    private final Calls calls;
    private final ExpressionTerms terms;
    private final List<SmtTerm> guards = new ArrayList<>();
    private final List<SmtTerm> tests = new ArrayList<>();
    private final List<SmtTerm> obligations = new ArrayList<>();
    private final Set<String> assigned = new HashSet<>();
    private final Map<Span, List<Map<String, SmtTerm>>> afterBranches = new HashMap<>();
    private Map<String, SmtTerm> state = new HashMap<>();

    /** The budget is for the hints. */
    SymbolicRun(Collection<String> variables, Map<String, String> startSymbols, Budget budget) {
        this.variables = new LinkedHashSet<>(variables);
        this.startSymbols = startSymbols;
        expansion = new Expansion(problem, budget);
        calls = new Calls(problem, new Combinations(expansion, budget));
        terms = new ExpressionTerms(problem, calls, this::value);
    }

    Problem problem() {
        return problem;
    }

    Expansion expansion() {
        return expansion;
    }

    Calls calls() {
        return calls;
    }

    /** The guard of each iteration so far. */
    List<SmtTerm> guards() {
        return guards;
    }

    /** The conditions of the branches so far. */
    List<SmtTerm> tests() {
        return tests;
    }

    /** What the run took for granted when a hint decided a branch. The check must prove it too. */
    List<SmtTerm> obligations() {
        return obligations;
    }

    Set<String> assigned() {
        return assigned;
    }

    /** The present value of a variable, or a parameter. */
    SmtTerm value(String name) {
        return variables.contains(name) ? valueIn(state, name) : problem.declare(name, "parameter");
    }

    /** The value that the variable had before the first statement, under the report's name for it. */
    SmtTerm beforeStart(String variable) {
        return startSymbols.containsKey(variable)
                ? problem.declare(startSymbols.get(variable), "start")
                : problem.declare(variable, "unset");
    }

    /** Empty unless that branch was merged exactly once. */
    Optional<SmtTerm> afterBranch(Symbols.AfterBranch place) {
        List<Map<String, SmtTerm>> states = afterBranches.getOrDefault(place.condition(), List.of());
        return states.size() == 1 ? Optional.of(valueIn(states.get(0), place.variable())) : Optional.empty();
    }

    void set(String variable, SmtTerm value) {
        state.put(variable, value);
    }

    void iterate(EnteredLoop loop, Optional<Case> way) {
        SmtTerm guard = loop.guard().accept(terms);
        guards.add(guard);
        problem.assume(guard);
        execute(loop.body(), way);
    }

    void execute(List<Statement> statements, Optional<Case> way) {
        Statement.Visitor<@Nullable Void> step = new PlainVisitor<>() {
            @Override
            public @Nullable Void assignment(Statement.Assignment assignment) {
                List<SmtTerm> values =
                        assignment.values().stream().map(v -> v.accept(terms)).toList();
                for (int i = 0; i < values.size(); i++) {
                    assign(assignment.targets().get(i).name(), values.get(i));
                }
                return null;
            }

            @Override
            public @Nullable Void branch(Statement.Branch branch) {
                SmtTerm test = problem.define(
                        "if", Problem.Sort.BOOLEAN, branch.condition().accept(terms));
                tests.add(test);
                way.ifPresentOrElse(one -> follow(branch, test, one), () -> merge(branch, test));
                return null;
            }
        };
        statements.forEach(statement -> statement.accept(step));
    }

    private void follow(Statement.Branch branch, SmtTerm test, Case way) {
        Optional<Boolean> decided = expansion.truth(test);
        boolean holds = decided.orElseGet(() -> way.choose(List.of(true, false)));
        SmtTerm outcome = holds ? test : Operator.NOT.of(test);
        if (decided.isPresent()) {
            obligations.add(outcome);
        } else {
            problem.assume(outcome);
        }
        execute(holds ? branch.then() : branch.otherwise(), Optional.of(way));
    }

    private void merge(Statement.Branch branch, SmtTerm test) {
        Map<String, SmtTerm> before = state;
        state = new HashMap<>(before);
        execute(branch.then(), Case.MERGED);
        Map<String, SmtTerm> then = state;
        state = before;
        execute(branch.otherwise(), Case.MERGED);
        for (String variable : variables) {
            if (!Objects.equals(then.get(variable), state.get(variable))) {
                assign(variable, Operator.IF.of(test, valueIn(then, variable), value(variable)));
            }
        }
        afterBranches
                .computeIfAbsent(branch.condition().span(), place -> new ArrayList<>())
                .add(Map.copyOf(state));
    }

    private void assign(String variable, SmtTerm value) {
        assigned.add(variable);
        set(variable, problem.define(variable, Problem.Sort.REAL, value));
    }

    private SmtTerm valueIn(Map<String, SmtTerm> values, String variable) {
        return values.containsKey(variable) ? values.get(variable) : beforeStart(variable);
    }
}
