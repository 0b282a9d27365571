package org.unsolvable.lang.engine.recurrence.solve.solvable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.FiniteValues;
import org.unsolvable.lang.engine.recurrence.loop.RightSide;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.engine.recurrence.loop.dependency.DependencyGraph;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Quantities;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Recurrence;
import org.unsolvable.lang.engine.recurrence.solve.wellbehaved.Element;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.FreshNames;
import org.unsolvable.lang.ir.symbols.Spelling;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Algorithm 2, with a fresh variable for every generator at once. */
public final class LoopSynthesis {
    /** Programs keep the variables and starts that they have always been given. People get the plainest loop. */
    public enum Reader {
        PROGRAM,
        PERSON
    }

    private final Reader reader;
    private final CompiledLoop loop;
    private final Quantities quantities;
    private final Budget budget;
    private final FormulaWriter writer;
    private final FreshNames names;

    /** By the number that the new loop's polynomials use, in the order in which they are written. */
    private final Map<Integer, Slot> slots = new LinkedHashMap<>();

    private final Map<Integer, Integer> quantityOfSlot = new HashMap<>();

    public LoopSynthesis(CompiledLoop loop, Quantities quantities, FormulaWriter writer, Reader reader, Budget budget) {
        this.reader = reader;
        this.loop = loop;
        this.quantities = quantities;
        this.writer = writer.spelling(Spelling.LANGUAGE);
        this.budget = budget;
        names = loop.symbols().names().copy();
    }

    /**
     * Follows the {@code wanted} polynomials and what they need. Empty where none has a closed form, or where that would
     * need a moment that does not exist, a helper or a clock's polynomial.
     */
    public Optional<SolvableLoop> run(
            List<Integer> effective,
            Quantities.Basis basis,
            Predicate<Polynomial<Scalar>> exists,
            Predicate<Polynomial<Scalar>> wanted) {
        if (quantities.followsRun(budget)) {
            return Optional.empty();
        }
        List<Element> elements = basis.space().elements();
        effective.stream()
                .filter(v -> exists.test(Polynomial.variable(v)))
                .forEach(v -> keep(v, quantities.of(Monomial.of(v)), basis));
        for (int i = 0; i < elements.size(); i++) {
            if (!elements.get(i).isDerived()
                    && !elements.get(i).polynomial().holds(loop.vocabulary()::isHelper)
                    && exists.test(elements.get(i).polynomial())) {
                keep(elements.get(i).recipe().variableAt(0), basis.first() + i, basis);
            }
        }
        keepOnly(slots.keySet().stream()
                .filter(number -> wanted.test(slots.get(number).meaning()))
                .toList());
        if (slots.isEmpty()) {
            return Optional.empty();
        } else if (loop.probabilistic()
                || slots.values().stream().anyMatch(slot -> slot.update().holds(loop.vocabulary()::isHelper))
                || loop.finiteness().domains().keySet().stream().anyMatch(loop.finiteness()::isReadTooEarly)
                || !isSolvable()) {
            List<Slot> linear = new Linearisation(
                            loop, quantities, reader == Reader.PERSON && loop.probabilistic(), budget)
                    .of(slots.keySet().stream().map(quantityOfSlot::get).toList());
            slots.clear();
            linear.forEach(slot -> slots.put(slots.size(), slot));
        }
        return slots.values().stream()
                        .map(Slot::meaning)
                        .allMatch(meaning -> !meaning.holds(loop.vocabulary()::isHelper) && exists.test(meaning))
                ? Optional.of(write())
                : Optional.empty();
    }

    /** Where a variable keeps its meaning, a product of variables stands for the quantity that is their product. */
    private void keep(int number, int quantity, Quantities.Basis basis) {
        PolynomialSum<Scalar> update = new PolynomialSum<>();
        for (Term<Scalar> term : quantities.recurrence(quantity, budget).next().terms()) {
            Monomial product = term.monomial();
            if (!product.isOne()) {
                int read = product.variableAt(0);
                int position = read - basis.first();
                product = position >= 0 && position < basis.space().elements().size()
                        ? basis.space().elements().get(position).recipe()
                        : quantities.polynomial(read).lead().monomial();
            }
            update.add(product, term.coefficient());
        }
        Recurrence own = quantities.recurrence(quantity, budget);
        quantityOfSlot.put(number, quantity);
        slots.put(
                number,
                new Slot(
                        quantities.polynomial(quantity),
                        quantities.formula(quantity),
                        Optional.empty(),
                        new Recurrence(update.total(), own.start(), own.firstIteration())));
    }

    private void keepOnly(List<Integer> wanted) {
        Set<Integer> needed = new HashSet<>();
        for (Deque<Integer> open = new ArrayDeque<>(wanted); !open.isEmpty(); ) {
            int number = open.poll();
            if (slots.containsKey(number) && needed.add(number)) {
                open.addAll(slots.get(number).update().variables());
            }
        }
        slots.keySet().retainAll(needed);
    }

    /** With 0 for each start value that no run reads. From iteration 1 on, the loop is the same for any other. */
    private Scalar withoutUnreadStarts(Scalar start) {
        Set<Integer> unread = loop.unreadStarts();
        boolean holdsOne = start.symbols().stream()
                .anyMatch(symbol ->
                        !Collections.disjoint(loop.symbols().definition(symbol).symbols(), unread));
        return holdsOne
                ? loop.symbols()
                        .expand(start, budget)
                        .substitute(symbol -> unread.contains(symbol) ? Scalar.ZERO : Scalar.symbol(symbol), budget)
                : start;
    }

    private boolean isSolvable() {
        int size = Collections.max(slots.keySet()) + 1;
        Function<Function<Slot, Polynomial<Scalar>>, List<Step>> assigning =
                value -> List.of(new Step.Assign(slots.keySet().stream()
                        .map(number ->
                                new Update(number, new RightSide.Plain(value.apply(slots.get(number))), Span.START))
                        .toList()));
        FiniteValues finite = FiniteValues.infer(
                size,
                assigning.apply(slot -> Polynomial.of(slot.recurrence().start())),
                assigning.apply(Slot::update),
                Map.of());
        List<DependencyGraph.Row> rows = new ArrayList<>();
        slots.forEach((number, slot) -> rows.add(new DependencyGraph.Row(number, slot.update())));
        return new DependencyGraph(size, rows, finite.afterFirst()::containsKey).isSolvable();
    }

    private SolvableLoop write() {
        Map<Integer, Formula.Name> named = new HashMap<>();
        List<Integer> fresh = new ArrayList<>();
        slots.forEach((number, slot) -> {
            if (slot.model() instanceof Formula.Name own && slot.event().isEmpty()) {
                named.put(number, own);
            } else {
                fresh.add(number);
            }
        });
        for (int i = 0; i < fresh.size(); i++) {
            String suffix = fresh.size() == 1 ? "" : String.valueOf(i + 1);
            named.put(fresh.get(i), new Formula.Name(names.fresh("s" + suffix, "f" + suffix)));
        }
        Formula.Name first = new Formula.Name(names.fresh("first"));
        boolean corrected = false;
        boolean late = false;
        List<SolvableLoop.Variable> variables = new ArrayList<>();
        for (Map.Entry<Integer, Slot> entry : slots.entrySet()) {
            Slot slot = entry.getValue();
            Recurrence recurrence = slot.recurrence();
            corrected |= !recurrence.firstIteration().isZero();
            Scalar start = reader == Reader.PERSON ? withoutUnreadStarts(recurrence.start()) : recurrence.start();
            late |= !start.equals(recurrence.start());
            variables.add(new SolvableLoop.Variable(
                    named.get(entry.getKey()).name(),
                    Optional.of(slot.model()),
                    slot.event(),
                    fresh.contains(entry.getKey()),
                    writer.scalar(start),
                    Formulas.sum(List.of(
                            ownTermFirst(slot.update(), entry.getKey(), named),
                            writer.term(recurrence.firstIteration(), List.of(first))))));
        }
        if (corrected) {
            variables.add(new SolvableLoop.Variable(
                    first.name(), Optional.of(Formula.of(0)), Optional.empty(), true, Formula.of(1), Formula.of(0)));
        }
        return new SolvableLoop(variables, corrected || late ? 1 : 0);
    }

    private Formula ownTermFirst(Polynomial<Scalar> update, int number, Map<Integer, Formula.Name> named) {
        return Formulas.sum(update.terms().stream()
                .sorted(Comparator.comparing(term -> !term.monomial().equals(Monomial.of(number))))
                .map(term -> writer.term(term.coefficient(), FormulaWriter.factors(term.monomial(), named::get)))
                .toList());
    }
}
