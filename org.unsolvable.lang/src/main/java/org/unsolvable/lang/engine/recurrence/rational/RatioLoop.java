package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Recurrence;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.FreshNames;
import org.unsolvable.lang.ir.symbols.Spelling;
import org.unsolvable.lang.math.algebra.Krylov;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Adds ratios to a solvable loop: a linear system for each space, and the quotients, which nothing reads. */
public final class RatioLoop {

    private final FormulaWriter writer;
    private final FreshNames names;
    private final List<SolvableLoop.Variable> variables;
    private final int validFrom;
    private final Map<Projective, List<Formula>> spaces = new HashMap<>();

    public RatioLoop(Optional<SolvableLoop> loop, RationalMap map, FormulaWriter writer) {

        this.writer = writer.spelling(Spelling.LANGUAGE);
        names = map.loop().symbols().names().copy();
        variables = new ArrayList<>(loop.map(SolvableLoop::variables).orElse(List.of()));
        variables.stream().filter(SolvableLoop.Variable::fresh).forEach(variable -> names.fresh(variable.name()));
        validFrom = loop.map(SolvableLoop::validFrom).orElse(0);
    }

    /** {@code model} is the ratio as the original loop has it. */
    public void add(Formula model, Projective.Ratio ratio, Budget budget) {
        List<Recurrence> system = ratio.space().system();
        List<Formula> own = spaces.computeIfAbsent(ratio.space(), this::added);
        Function<Polynomial<Scalar>, Scalar> start =
                side -> Scalar.evaluate(side, place -> system.get(place).start(), budget);
        Function<Polynomial<Scalar>, Formula> next = side -> writer.polynomial(
                ratio.before().isPresent()
                        ? side
                        : Krylov.apply(side, place -> system.get(place).next()),
                own::get);
        variables.add(new SolvableLoop.Variable(
                Formulas.name(model).orElseGet(() -> names.fresh("ratio")),
                Optional.of(model),
                Optional.empty(),
                Formulas.name(model).isEmpty(),
                writer.apart(
                        new HashSet<>(),
                        () -> writer.scalar(ratio.before()
                                .orElseGet(() -> start.apply(ratio.above()).over(start.apply(ratio.below()))))),
                Formulas.fraction(List.of(next.apply(ratio.above())), List.of(next.apply(ratio.below())))));
    }

    private List<Formula> added(Projective space) {
        List<String> own = space.system().stream()
                .map(any -> names.fresh("u", "v", "w", "p", "q"))
                .toList();
        List<Formula> formulas = own.stream().<Formula>map(Formula.Name::new).toList();
        for (int i = 0; i < own.size(); i++) {
            Recurrence recurrence = space.system().get(i);
            variables.add(new SolvableLoop.Variable(
                    own.get(i),
                    Optional.empty(),
                    Optional.empty(),
                    true,
                    writer.scalar(recurrence.start()),
                    writer.polynomial(recurrence.next(), formulas::get)));
        }
        return formulas;
    }

    public SolvableLoop loop() {
        return new SolvableLoop(List.copyOf(variables), validFrom);
    }
}
