package org.unsolvable.lang.engine.recurrence.goals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.Domain;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Quantities;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceWriter;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.result.Draft;

/** Puts the closed form of a moment as an argument for the checker: the linear system that it is part of, with the solution. */
public record MomentDrafts(MomentSequences moments, FormulaWriter writer, SequenceWriter sequences) {
    /** A closed form as it is shown. */
    public record Shown(Polynomial<Scalar> polynomial, Formula written, Formula closedForm, int validFrom) {}

    /** Empty if the system is large, or holds a variable that the program lacks. */
    public Optional<Draft> of(Shown shown, boolean withGuard, Budget budget) {
        budget.spend(1);
        Quantities quantities = moments.quantities();
        return quantities.followsRun(budget)
                ? Optional.empty()
                : quantities
                        .affine(shown.polynomial(), moments.degree(), budget)
                        .flatMap(weights -> {
                            Polynomial<Scalar> next = weights.substitute(
                                    weights.variables().stream()
                                            .collect(Collectors.toMap(
                                                    q -> q,
                                                    q -> quantities
                                                            .recurrence(q, budget)
                                                            .next())),
                                    budget);
                            return closure(next, budget)
                                    .map(system -> writer.apart(
                                            new HashSet<>(), () -> draft(shown, next, system, withGuard, budget)));
                        });
    }

    private Optional<Set<Integer>> closure(Polynomial<Scalar> first, Budget budget) {
        Quantities quantities = moments.quantities();
        Set<Integer> found = new LinkedHashSet<>();
        for (Deque<Integer> open = new ArrayDeque<>(first.variables()); !open.isEmpty(); ) {
            int quantity = open.poll();
            if (found.size() > WitnessLimits.MOMENTS
                    || quantities.polynomial(quantity).holds(moments.loop().vocabulary()::isHelper)) {
                return Optional.empty();
            } else if (found.add(quantity)) {
                open.addAll(quantities.recurrence(quantity, budget).next().variables());
            }
        }
        return Optional.of(found);
    }

    private Draft draft(Shown shown, Polynomial<Scalar> next, Set<Integer> system, boolean withGuard, Budget budget) {
        Quantities quantities = moments.quantities();
        CompiledLoop loop = moments.loop();
        IntFunction<Formula> mean = quantity -> new Formula.Expectation(quantities.formula(quantity));
        List<Argument.Recurrences.Moment> rows = new ArrayList<>(List.of(new Argument.Recurrences.Moment(
                shown.written(), writer.polynomial(next, mean), shown.closedForm(), shown.validFrom())));
        Set<Integer> held = new HashSet<>(shown.polynomial().variables());
        for (int quantity : system) {
            held.addAll(quantities.polynomial(quantity).variables());
            if (!quantities.formula(quantity).equals(shown.written())) {
                Sequence sequence = quantities.sequence(quantity, budget);
                rows.add(new Argument.Recurrences.Moment(
                        quantities.formula(quantity),
                        writer.polynomial(
                                quantities.recurrence(quantity, budget).next(), mean),
                        sequences.write(sequence, budget),
                        sequence.validFrom()));
            }
        }
        Map<Integer, Domain> domains = new TreeMap<>(loop.finiteness().domains());
        domains.keySet()
                .removeIf(variable -> variable >= loop.size()
                        || loop.vocabulary().isHelper(variable)
                        || !loop.finiteness().isLive(variable) && !held.contains(variable));
        boolean atOnce = loop.finiteness().values().atHead().entrySet().containsAll(domains.entrySet());
        List<Clause> clauses = domains.entrySet().stream()
                .map(domain -> new Clause(domain.getValue().values().stream()
                        .map(value -> Equation.of(loop.vocabulary().name(domain.getKey()), FormulaWriter.number(value)))
                        .toList()))
                .toList();
        // The engine knows the law of a draw that a test reads, and the values of variables that it has added. The
        // checker does not.
        boolean complete = IntStream.range(0, loop.size()).noneMatch(loop.vocabulary()::isHelper);
        return new Draft(
                new Argument.Recurrences(
                        withGuard, loop.vocabulary().counter(), clauses, atOnce ? 0 : 1, rows, Optional.empty()),
                Map.of(),
                Map.of(),
                complete);
    }
}
