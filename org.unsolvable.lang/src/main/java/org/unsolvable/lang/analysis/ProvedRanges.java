package org.unsolvable.lang.analysis;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.math.interval.SymbolBounds;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.ResultStore;

/** The ranges of variables at the head of the first loop or at the end, as far as the checker confirms them. */
final class ProvedRanges {
    private static final Equation TRUE = Equation.of(Formula.of(0), Formula.of(0));

    /** A bound is sought at the values that were seen, and so many times further out. */
    private static final int FAR = 16;

    private final ResultStore store;
    private final Witnesses witnesses;
    private final boolean atEnd;
    private final Budget budget;
    private final Map<String, Bracket> found = new HashMap<>();

    ProvedRanges(ResultStore store, Witnesses witnesses, boolean atEnd, Budget budget) {
        this.store = store;
        this.witnesses = witnesses;
        this.atEnd = atEnd;
        this.budget = budget;
    }

    /** Whether no run ends or is cut short. */
    boolean goesOn() {
        return confirmed(new Argument.NoExit(), List.of()).isPresent();
    }

    /** {@code seen} suggests where to look. At a {@code break} the head's invariants say nothing. */
    Bracket of(String name, Bracket seen) {
        if (!atEnd && store.program().loops().get(0).hasBreak()) {
            return Bracket.ANY;
        }
        return found.computeIfAbsent(name, key -> {
            Interval known = known(name);
            return Bracket.between(
                    -bound(name, -1, known.negate().high(), seen.negate()),
                    bound(name, 1, known.high(), seen),
                    !atEnd
                            && confirmed(new Argument.AtExit(TRUE), List.of())
                                    .filter(lemma -> lemma.premises().whole().contains(name))
                                    .isPresent());
        });
    }

    /** What the prover says of it alone, at the nearest head. */
    private Interval known(String name) {
        SymbolBounds bounds = new SymbolBounds(symbol -> false);
        return Proving.facts(store)
                .map(ProgramFacts::flow)
                .filter(flow -> !flow.heads().isEmpty())
                .flatMap(flow -> {
                    store.invariants(flow.heads().get(atEnd ? flow.heads().size() - 1 : 0))
                            .forEach(bounds::assume);
                    return flow.names().find(name);
                })
                .map(bounds::of)
                .orElse(Interval.ANY);
    }

    /** Above the variable times the sign. */
    private double bound(String name, int sign, Optional<Rational> known, Bracket seen) {
        DoublePredicate holds = bound -> Double.isFinite(bound)
                && holds(new Equation(
                        new Formula.Name(name),
                        sign > 0 ? Relation.LESS_OR_EQUAL : Relation.GREATER_OR_EQUAL,
                        Formulas.decimal(new BigDecimal(sign * bound))));
        double given = known.map(number -> Bracket.of(number).high()).orElse(Double.POSITIVE_INFINITY);
        if (holds.test(given)) {
            return given;
        }
        // A guard often leaves a variable at 0, whatever it was on the way.
        if (atEnd && holds.test(0)) {
            return 0;
        }
        double far = Math.ceil(FAR * seen.magnitude() + 1);
        return holds.test(far)
                ? DoubleStream.of(Math.ceil(seen.high()), 0, Math.ceil(2 * seen.magnitude()))
                        .filter(near -> near >= seen.high() && holds.test(near))
                        .findFirst()
                        .orElse(far)
                : Double.POSITIVE_INFINITY;
    }

    private boolean holds(Equation bound) {
        return atEnd
                ? confirmed(new Argument.AtExit(bound), List.of()).isPresent()
                : confirmed(new Argument.AtExit(TRUE), List.of(Clause.of(bound)))
                        .filter(lemma -> lemma.premises().invariants().get(0).contains(Clause.of(bound)))
                        .isPresent();
    }

    private Optional<Lemma> confirmed(Argument argument, List<Clause> invariants) {
        return witnesses.tried(
                new Draft(argument, Map.of(), Map.of(0, invariants), false),
                budget.withWork(WitnessLimits.VALUES_WORK));
    }
}
