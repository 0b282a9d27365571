package org.unsolvable.lang.properties;

import java.util.function.Function;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Event;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Measure;

/** The value of a measure in a distribution, straight from its definition. */
record Measures(Worlds worlds, Function<String, Terms> names) implements Measure.Visitor<Terms> {
    @Override
    public Terms central(Measure.Central central) {
        return worlds.centralMoment(central.order(), value(central.operand()));
    }

    @Override
    public Terms cumulant(Measure.Cumulant cumulant) {
        return worlds.cumulant(cumulant.order(), value(cumulant.operand()));
    }

    @Override
    public Terms variance(Measure.Variance variance) {
        return worlds.centralMoment(2, value(variance.operand()));
    }

    @Override
    public Terms covariance(Measure.Covariance covariance) {
        return worlds.covariance(value(covariance.left()), value(covariance.right()));
    }

    @Override
    public Terms probability(Measure.Probability probability) {
        return worlds.expected(world -> Terms.of(holds(probability.event(), world) ? 1 : 0));
    }

    /** One distribution does not tell it. */
    @Override
    public Terms derivative(Measure.Derivative derivative) {
        throw new TooLarge();
    }

    private boolean holds(Event event, World world) {
        return event.accept(new Event.Visitor<Boolean>() {
            @Override
            public Boolean comparison(Event.Comparison comparison) {
                Equation equation = comparison.equation();
                return equation.relation()
                        .holds(value(equation.left())
                                .apply(world)
                                .minus(value(equation.right()).apply(world))
                                .number()
                                .signum());
            }

            @Override
            public Boolean junction(Event.Junction junction) {
                return junction.operands().stream().anyMatch(operand -> operand.accept(this) != junction.all())
                        != junction.all();
            }
        });
    }

    private Function<World, Terms> value(Formula formula) {
        return world -> FormulaValues.in(world, formula, names);
    }
}
