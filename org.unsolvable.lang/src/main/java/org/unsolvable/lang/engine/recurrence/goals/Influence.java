package org.unsolvable.lang.engine.recurrence.goals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.Inputs;
import org.unsolvable.lang.engine.recurrence.loop.Proposition;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.ir.symbols.Differentiation;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;

/** The variables that a parameter may reach. The others, taken together, have a distribution that is free of it. */
final class Influence {
    private final CompiledLoop loop;
    private final Differentiation by;
    private final Set<Integer> reached = new HashSet<>();

    Influence(CompiledLoop loop, Differentiation by, Budget budget) {
        this.loop = loop;
        this.by = by;
        loop.fixedAtStart().keySet().stream()
                .filter(v -> by.mayChange(loop.fixedAtStart().get(v)))
                .forEach(reached::add);
        List<Step> steps =
                Stream.concat(loop.start().stream(), loop.body().stream()).toList();
        for (int before = -1; before < reached.size(); ) {
            before = reached.size();
            budget.spend(loop.size());
            Step.forEach(
                    steps,
                    assign -> assign.updates().stream()
                            .filter(this::reaches)
                            .forEach(update -> reached.add(update.variable())),
                    branch -> {
                        if (branch.test().atoms().anyMatch(this::reaches)) {
                            reached.addAll(branch.assigned());
                        }
                    });
        }
    }

    /** Of a variable or an input. A free choice may look at anything. */
    boolean reaches(int variable) {
        if (!loop.inputs().isInput(variable)) {
            return reached.contains(variable);
        }
        return loop.inputs().get(variable).accept(new Inputs.Visitor<Boolean>() {
            @Override
            public Boolean finite(Inputs.Finite finite) {
                return true;
            }

            @Override
            public Boolean reciprocal(Inputs.Reciprocal reciprocal) {
                return reaches(reciprocal.divisor());
            }

            @Override
            public Boolean operation(Inputs.Operation operation) {
                return operation.operands().stream().anyMatch(Influence.this::reaches);
            }

            @Override
            public Boolean arbitrary(Inputs.Arbitrary arbitrary) {
                return true;
            }

            @Override
            public Boolean call(Inputs.Call call) {
                return reaches(call.argument());
            }

            @Override
            public Boolean drawn(Inputs.Drawn drawn) {
                return reaches(drawn.law());
            }
        });
    }

    boolean reaches(Polynomial<Scalar> polynomial) {
        return by.mayChange(polynomial) || polynomial.holds(this::reaches);
    }

    private boolean reaches(Proposition atom) {
        return !(atom instanceof Proposition.Compare compare) || reaches(compare.difference());
    }

    private boolean reaches(Update update) {
        return update.rightSide().polynomials().anyMatch(this::reaches);
    }
}
