package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.solve.closedform.Sequence;
import org.unsolvable.lang.analysis.solve.closedform.SequenceWriter;
import org.unsolvable.lang.analysis.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Turns sequences into the entries of a report, and collects what these assume. */
final class Presenter {
    private static final long VALUE_WORK = 2_000_000;

    private final CompiledLoop loop;
    private final OptionalInt at;
    private final FormulaWriter writer;
    private final SequenceWriter sequences;
    private boolean valueTooLarge;

    Presenter(CompiledLoop loop, OptionalInt at) {
        this.loop = loop;
        this.at = at;
        writer = new FormulaWriter(loop.symbols());
        sequences = new SequenceWriter(loop.vocabulary(), writer);
    }

    FormulaWriter writer() {
        return writer;
    }

    ClosedForm closedForm(
            SolvedQuantity known, Formula polynomial, ClosedForm.Kind kind, Optional<Scalar> kappa, Budget budget) {
        return new ClosedForm(
                polynomial,
                loop.vocabulary().names(known.polynomial().variables()),
                kind,
                kappa.map(writer::scalar),
                known.derived(),
                sequences.write(known.sequence(), budget),
                known.sequence().validFrom(),
                value(known.sequence(), budget));
    }

    GoalAnswer goal(Formula name, Sequence sequence, Budget budget) {
        return new GoalAnswer.Solved(
                name, sequences.write(sequence, budget), sequence.validFrom(), value(sequence, budget));
    }

    private Optional<Formula> value(Sequence sequence, Budget budget) {
        if (at.isEmpty()) {
            return Optional.empty();
        }
        Optional<Formula> value =
                Stopped.unlessTooLarge(() -> sequences.write(sequence.at(at.getAsInt()), budget.withWork(VALUE_WORK)));
        valueTooLarge |= value.isEmpty();
        return value;
    }

    List<Diagnostic> warnings(Span span) {
        List<Diagnostic> warnings = new ArrayList<>();
        if (valueTooLarge) {
            warnings.add(Diagnostic.warning(
                    Diagnostic.LIMIT,
                    "some values at iteration " + at.orElse(0) + " are too large to write out",
                    span));
        }
        if (writer.assumesOfConstants()) {
            warnings.add(Diagnostic.warning(
                    "unchecked-assumption",
                    "the closed forms make an assumption about a named constant; check it, as its value is not known here",
                    span));
        }
        return warnings;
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
                loop.symbols().writtenConstants());
    }
}
