package org.unsolvable.lang.output.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.numeric.FormulaValues;

/** Rounded numbers, to stand beside exact ones. */
record Decimals(Symbols symbols) {
    private static final MathContext SHOWN = new MathContext(6);
    private static final int SHORT_FRACTION = 7;
    private static final int MOST_WHOLE_DIGITS = 12;
    private static final int ROUND = 1000;
    private static final int SHORT_WHOLE = 15;

    /** Empty if the exact value is plain enough, or holds a symbol. */
    Optional<String> beside(Formula value) {
        List<Formula> parts = Formulas.parts(value);
        boolean rational = parts.stream()
                .allMatch(part -> part instanceof Formula.Whole
                        || part instanceof Formula.Negation
                        || part instanceof Formula.Quotient);
        boolean whole = rational && parts.stream().noneMatch(Formula.Quotient.class::isInstance);
        if (rational && new PeopleNotation(List.of()).text(value).length() <= (whole ? SHORT_WHOLE : SHORT_FRACTION)) {
            return Optional.empty();
        }
        return Formulas.names(value).stream().allMatch(name -> constant(name).isPresent())
                ? FormulaValues.unlessZero(value, this::constant, Budget.unlimited())
                        .map(Decimals::of)
                : Optional.empty();
    }

    private Optional<BigDecimal> constant(String name) {
        return symbols.constants().stream()
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .flatMap(Symbols.Constant::decimal);
    }

    /** Six digits, or all before the point if they are few: −0.25, 13150.1, 1729258.1, 1.26765e30. */
    static String of(BigDecimal value) {
        long wholeDigits = (long) value.precision() - value.scale();
        if (wholeDigits >= SHOWN.getPrecision() && wholeDigits <= MOST_WHOLE_DIGITS) {
            return value.setScale(1, RoundingMode.HALF_EVEN).toPlainString().replace('-', '−');
        }
        BigDecimal rounded = value.round(SHOWN).stripTrailingZeros();
        long exponent = (long) rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -4 && exponent < SHOWN.getPrecision()
                ? rounded.toPlainString()
                : new BigDecimal(rounded.unscaledValue(), rounded.precision() - 1).toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }

    /** The fraction as a decimal, if that ends and its denominator is a large multiple of ten. */
    static Optional<String> exactly(BigInteger numerator, BigInteger denominator) {
        boolean ends =
                BigInteger.TEN.pow(denominator.bitLength()).mod(denominator).signum() == 0;
        return ends && denominator.mod(BigInteger.valueOf(ROUND)).signum() == 0
                ? Optional.of(new BigDecimal(numerator)
                        .divide(new BigDecimal(denominator))
                        .toPlainString())
                : Optional.empty();
    }
}
