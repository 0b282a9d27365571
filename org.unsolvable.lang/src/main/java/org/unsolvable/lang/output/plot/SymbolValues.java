package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.numeric.FormulaValues;

/** The numbers that a scenario gives to the symbols of a report, its named constants included. */
final class SymbolValues {
    private final Map<String, BigDecimal> numbers;
    private final FormulaValues formulas;
    private final String counter;

    SymbolValues(Symbols symbols, Scenario scenario, Budget budget) {
        numbers = new HashMap<>(scenario.values());
        counter = symbols.counter();
        formulas = new FormulaValues(this::number, budget);
        for (Symbols.Constant constant : symbols.constants()) {
            constant.decimal()
                    .or(() -> constant.value().flatMap(value -> FormulaValues.unlessZero(value, this::number, budget)))
                    .ifPresent(value -> numbers.put(constant.name(), value));
        }
    }

    Map<String, BigDecimal> all() {
        return numbers;
    }

    private Optional<BigDecimal> number(String name) {
        return Optional.ofNullable(numbers.get(name));
    }

    double at(Formula formula, int iteration) {
        return formulas.at(formula, counter, iteration);
    }

    /** Whether the numbers break an assumption. One on variables is left to the runs. */
    boolean contradict(Assumption assumption) {
        return assumption.line().isEmpty()
                && assumption.accept(new Assumption.Visitor<Boolean>() {
                    @Override
                    public Boolean comparison(Assumption.Comparison comparison) {
                        Equation sides = comparison.equation();
                        return gap(sides.left(), sides.right())
                                .filter(gap -> !sides.relation().holds((int) Math.signum(gap)))
                                .isPresent();
                    }

                    @Override
                    public Boolean whole(Assumption.Whole whole) {
                        return gap(whole.value(), Formula.of(0))
                                .filter(value -> value != Math.rint(value))
                                .isPresent();
                    }

                    @Override
                    public Boolean oneOf(Assumption.OneOf oneOf) {
                        return oneOf.allowed().stream()
                                .allMatch(allowed -> gap(oneOf.value(), allowed)
                                        .filter(gap -> gap != 0)
                                        .isPresent());
                    }
                });
    }

    private Optional<Double> gap(Formula left, Formula right) {
        Formula gap = new Formula.Sum(List.of(left, new Formula.Negation(right)));
        return numbers.keySet().containsAll(Formulas.names(gap)) ? Optional.of(at(gap, 0)) : Optional.empty();
    }
}
