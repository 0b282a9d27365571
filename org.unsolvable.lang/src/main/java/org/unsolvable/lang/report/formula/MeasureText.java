package org.unsolvable.lang.report.formula;

import java.util.stream.Collectors;

/** Writes measures and their events, with the words of one notation. */
record MeasureText(Notation notation) implements Measure.Visitor<String>, Event.Visitor<String> {
    @Override
    public String central(Measure.Central central) {
        return applied("c", String.valueOf(central.order()), central);
    }

    @Override
    public String cumulant(Measure.Cumulant cumulant) {
        return applied("k", String.valueOf(cumulant.order()), cumulant);
    }

    @Override
    public String variance(Measure.Variance variance) {
        return applied("Var", "", variance);
    }

    @Override
    public String covariance(Measure.Covariance covariance) {
        return applied("Cov", "", covariance);
    }

    @Override
    public String probability(Measure.Probability probability) {
        return notation.measureName("P", "")
                + notation.bracket(probability.event().accept(this));
    }

    @Override
    public String derivative(Measure.Derivative derivative) {
        return notation.derivative(derivative);
    }

    @Override
    public String comparison(Event.Comparison comparison) {
        return notation.comparison(comparison.equation());
    }

    @Override
    public String junction(Event.Junction junction) {
        return notation.junction(
                junction.all(),
                junction.operands().stream()
                        .map(operand -> operand instanceof Event.Junction
                                ? notation.bracket(operand.accept(this))
                                : operand.accept(this))
                        .toList());
    }

    private String applied(String name, String order, Measure measure) {
        return notation.measureName(name, order)
                + notation.bracket(
                        measure.operands().stream().map(notation::write).collect(Collectors.joining(", ")));
    }
}
