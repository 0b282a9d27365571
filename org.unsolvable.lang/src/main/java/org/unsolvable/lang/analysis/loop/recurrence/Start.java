package org.unsolvable.lang.analysis.loop.recurrence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The state at iteration 0. */
public final class Start {
    private final CompiledLoop loop;
    private final Substitution averaged;
    private final Substitution anyValue;
    private final Map<Monomial, Scalar> moments = new HashMap<>();

    Start(CompiledLoop loop, Substitution averaged, Substitution anyValue) {
        this.loop = loop;
        this.averaged = averaged;
        this.anyValue = anyValue;
    }

    public boolean isFixed(Polynomial<Scalar> polynomial) {
        return !polynomial.holds(v -> !loop.fixedAtStart().containsKey(v));
    }

    public Scalar expected(Polynomial<Scalar> polynomial, Budget budget) {
        List<Scalar> parts = new ArrayList<>();
        polynomial
                .collect(v -> !loop.fixedAtStart().containsKey(v))
                .forEach((random, fixed) -> parts.add(moments.computeIfAbsent(random, m -> moment(m, budget))
                        .times(Scalar.evaluate(fixed, loop.fixedAtStart()::get, budget))));
        return Scalar.sum(parts);
    }

    private Scalar moment(Monomial monomial, Budget budget) {
        Polynomial<Scalar> before = back(averaged, Polynomial.of(monomial), budget);
        if (before.holds(loop.inputs()::isInput)) {
            Formula product = FormulaWriter.monomial(monomial, loop.vocabulary()::name);
            return loop.symbols()
                    .constant(
                            "m" + (loop.symbols().constantSymbols().size() + 1),
                            "E(" + SourceNotation.of(product) + ") at iteration 0");
        }
        return atSymbols(before, budget);
    }

    /** Whether the polynomial is zero however the start falls. */
    public boolean vanishes(Polynomial<Scalar> polynomial, Budget budget) {
        if (isFixed(polynomial)) {
            return loop.symbols().expand(expected(polynomial, budget), budget).isZero();
        }
        return back(anyValue, polynomial, budget).collect(loop.inputs()::isInput).values().stream()
                .allMatch(part -> atSymbols(part, budget).isZero());
    }

    private Polynomial<Scalar> back(Substitution substitution, Polynomial<Scalar> polynomial, Budget budget) {
        return substitution.back(loop.start(), polynomial, loop.finiteness().ofInputs(), budget);
    }

    private Scalar atSymbols(Polynomial<Scalar> polynomial, Budget budget) {
        return Scalar.evaluate(polynomial, v -> Scalar.symbol(loop.vocabulary().startSymbol(v)), budget);
    }
}
