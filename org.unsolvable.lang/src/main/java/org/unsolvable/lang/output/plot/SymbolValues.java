package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.output.wording.NumericObstacleWording;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.numeric.FormulaValues;
import org.unsolvable.lang.report.numeric.Undefined;

/** The numbers that a scenario gives to the symbols of a report, its named constants included. */
final class SymbolValues {
    /** What is trusted of a constant's digits, if a formula gives them. */
    private static final int COMPUTED_DIGITS = 75;

    /** Without a formula, a short decimal is one whose last digits are zeros. */
    private static final int LEAST_DIGITS = 12;

    private final Map<String, BigDecimal> given;
    private final Map<String, Symbols.Constant> constants = new HashMap<>();
    private final Map<String, Optional<BigDecimal>> computed = new HashMap<>();
    private final FormulaValues formulas;
    private final String counter;
    private final Budget budget;

    SymbolValues(Symbols symbols, Map<String, BigDecimal> given, Budget budget) {
        this.given = given;
        this.budget = budget;
        counter = symbols.counter();
        formulas = new FormulaValues(this::number, budget);
        symbols.constants().forEach(constant -> constants.put(constant.name(), constant));
    }

    /** A constant comes with its error, or else an invariant that holds it would be drawn as its rounding error. */
    Optional<Ball> constant(String name) {
        return Optional.ofNullable(constants.get(name))
                .flatMap(constant -> number(name).map(value -> {
                    int digits = constant.value().isPresent()
                            ? COMPUTED_DIGITS
                            : Math.max(LEAST_DIGITS, value.precision() - 2);
                    return new Ball(
                            value,
                            (value.signum() == 0 ? 0 : Ball.exactly(value).logSize()) - digits);
                }));
    }

    private Optional<BigDecimal> number(String name) {
        Symbols.Constant constant = constants.get(name);
        if (constant == null || given.containsKey(name)) {
            return Optional.ofNullable(given.get(name));
        } else if (!computed.containsKey(name)) {
            computed.put(name, constant.value().flatMap(this::digits).or(constant::decimal));
        }
        return computed.get(name);
    }

    private Optional<BigDecimal> digits(Formula value) {
        try {
            return FormulaValues.unlessZero(value, this::number, budget)
                    .or(() -> Optional.of(BigDecimal.ZERO).filter(zero -> at(value, 0) == 0));
        } catch (NotSimulated | ArithmeticException noValue) {
            return Optional.empty();
        }
    }

    double at(Formula formula, int iteration) {
        try {
            return formulas.at(formula, counter, iteration);
        } catch (Undefined noValue) {
            throw new NotSimulated(NumericObstacleWording.of(noValue.obstacle()));
        }
    }

    /** Empty where it is not real. */
    Optional<Double> real(Formula formula) {
        boolean imaginary = Formulas.parts(formula).stream()
                .anyMatch(part -> part instanceof Formula.SquareRoot root && at(root.operand(), 0) < 0);
        return imaginary ? Optional.empty() : Optional.of(at(formula, 0));
    }

    /** False too where a symbol has no number. */
    boolean meet(Equation condition) {
        return gap(condition.left(), condition.right())
                .filter(gap -> condition.relation().holds((int) Math.signum(gap)))
                .isPresent();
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
                    public Boolean either(Assumption.Either either) {
                        return either.clause().alternatives().stream()
                                .allMatch(one -> comparison(new Assumption.Comparison(one, either.line())));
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
        return Formulas.names(gap).stream().allMatch(name -> number(name).isPresent())
                ? Optional.of(at(gap, 0))
                : Optional.empty();
    }
}
