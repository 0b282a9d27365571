package org.unsolvable.lang.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceWriter;
import org.unsolvable.lang.engine.recurrence.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.output.wording.RecurrenceWording;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.LoopRemark;
import org.unsolvable.lang.report.reason.Note;

/** Turns sequences into the entries of a report, and collects what these assume. */
final class Presenter {
    private final CompiledLoop loop;
    private final FormulaWriter writer;
    private final SequenceWriter sequences;

    /** What each closed form divides by, by its name. */
    private final Map<Formula, Set<Polynomial<Rational>>> divisors = new HashMap<>();

    private Set<Polynomial<Rational>> ofProgram = Set.of();

    Presenter(CompiledLoop loop) {
        this.loop = loop;
        writer = new FormulaWriter(loop.symbols());
        sequences = new SequenceWriter(loop.vocabulary(), writer);
    }

    void assumeDivisorsOfProgram() {
        loop.divisors().forEach(writer::assumeNonZero);
        ofProgram = writer.generalDivisors();
    }

    boolean isOfProgram(Polynomial<Rational> divisor) {
        return ofProgram.contains(divisor);
    }

    FormulaWriter writer() {
        return writer;
    }

    SequenceWriter sequences() {
        return sequences;
    }

    IterationValues valuesAt(int iteration) {
        return new IterationValues(loop, sequences, iteration);
    }

    ClosedForm closedForm(
            SolvedQuantity solved, Formula polynomial, ClosedForm.Kind kind, Optional<Scalar> kappa, Budget budget) {
        return new ClosedForm(
                polynomial,
                loop.vocabulary().names(solved.polynomial().variables()),
                kind,
                kappa.map(value -> writer.apart(new HashSet<>(), () -> writer.scalar(value))),
                solved.derived(),
                solved.incidental(),
                written(solved.name(), solved.sequence(), budget),
                solved.sequence().validFrom(),
                Optional.empty(),
                Optional.empty());
    }

    GoalAnswer goal(Formula name, Sequence sequence, Budget budget) {
        return new GoalAnswer.Solved(name, written(name, sequence, budget), sequence.validFrom(), Optional.empty());
    }

    private Formula written(Formula name, Sequence sequence, Budget budget) {
        return written(name, () -> sequences.write(sequence, budget));
    }

    /** Notes under the name what the formula divides by. */
    Formula written(Formula name, Supplier<Formula> writing) {
        return writer.apart(divisors.computeIfAbsent(name, key -> new LinkedHashSet<>()), writing);
    }

    /** For a closed form that is made of another. */
    void needsAsMuch(Formula name, Formula part) {
        Set<Polynomial<Rational>> needed = Set.copyOf(divisors.getOrDefault(part, Set.of()));
        divisors.computeIfAbsent(name, key -> new LinkedHashSet<>()).addAll(needed);
    }

    List<String> variables() {
        return loop.vocabulary().variables();
    }

    Map<Formula, Set<Polynomial<Rational>>> divisors() {
        return divisors;
    }

    /** For what is taken from closed forms, and so divides by no more than they do. */
    void derive(Runnable work) {
        writer.apart(new HashSet<>(), () -> {
            work.run();
            return Optional.empty();
        });
    }

    List<Note> warnings(Span span) {
        return writer.assumesOfConstants()
                ? List.of(Note.warning("unchecked-assumption", LoopRemark.Plain.ASSUMPTION_ON_CONSTANT, span))
                : List.of();
    }

    Symbols symbols() {
        Map<String, String> start = new LinkedHashMap<>();
        for (int variable : loop.symbolic()) {
            start.put(
                    loop.vocabulary().variables().get(variable),
                    SourceNotation.of(loop.symbols().formula(loop.vocabulary().startSymbol(variable))));
        }
        return new Symbols(
                loop.vocabulary().counter(),
                Collections.unmodifiableMap(start),
                loop.symbols().constants().written().stream()
                        .map(RecurrenceWording::constant)
                        .toList());
    }
}
