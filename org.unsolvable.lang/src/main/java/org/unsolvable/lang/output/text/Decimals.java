package org.unsolvable.lang.output.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.numeric.FormulaValues;

/** Rounded numbers, to stand beside exact ones. */
record Decimals(Symbols symbols) {
    private static final MathContext SHOWN = new MathContext(6);
    private static final int MOST_PROVED = 12;
    private static final int LEAST_PROVED = 4;
    private static final int SHORT_FRACTION = 7;
    private static final int MOST_WHOLE_DIGITS = 12;
    private static final int ROUND = 1000;
    private static final int LONGEST_BESIDE_DIGITS = 60;
    private static final int SHORT_WHOLE = 15;

    /** About 24 digits. */
    private static final int LONG_BITS = 80;

    private static final Pattern DECIMAL = Pattern.compile("\\(?([0-9.]+)(?:e(-?[0-9]+))?\\)?");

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
        return written(value.round(SHOWN), SHOWN.getPrecision());
    }

    /** The digits to which every number between the two rounds. Empty if those are too few to tell anything. */
    static Optional<String> proved(BigDecimal low, BigDecimal high) {
        return IntStream.iterate(MOST_PROVED, digits -> digits >= LEAST_PROVED, digits -> digits - 1)
                .mapToObj(MathContext::new)
                .filter(digits -> low.round(digits).compareTo(high.round(digits)) == 0)
                .findFirst()
                .map(digits -> written(low.round(digits)));
    }

    /** With all its digits. */
    static String written(BigDecimal value) {
        return written(value, MOST_WHOLE_DIGITS);
    }

    private static String written(BigDecimal value, int mostWholeDigits) {
        BigDecimal shortest = value.stripTrailingZeros();
        long exponent = (long) shortest.precision() - shortest.scale() - 1;
        String text = exponent >= -4 && exponent < mostWholeDigits
                ? shortest.toPlainString()
                : new BigDecimal(shortest.unscaledValue(), shortest.precision() - 1).toPlainString() + "e" + exponent;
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

    /** Present for a number whose decimals soon end: those. */
    static Optional<String> plain(Formula number) {
        return FormulaValues.unlessZero(number, name -> Optional.empty(), Budget.unlimited())
                .map(BigDecimal::stripTrailingZeros)
                .filter(value -> value.precision() <= MOST_PROVED)
                .map(Decimals::written);
    }

    /** Whether it has a number that nobody would read. */
    static boolean hasLongNumber(Formula formula) {
        return Formulas.parts(formula).stream()
                .anyMatch(part ->
                        part instanceof Formula.Whole whole && whole.value().bitLength() > LONG_BITS);
    }

    /** A rounded number within a formula. No name of a loop begins as it does. */
    static Formula formula(BigDecimal value) {
        Formula size = new Formula.Name(of(value.abs()));
        return value.signum() < 0 ? new Formula.Negation(size) : size;
    }

    /** The same below an exponent. */
    static Formula base(BigDecimal value) {
        return of(value).contains("e") ? new Formula.Name("(" + of(value) + ")") : formula(value);
    }

    /** Present for such a number: its digits in group 1, and any power of ten in group 2. */
    static Optional<MatchResult> parts(String name) {
        return Optional.of(DECIMAL.matcher(name)).filter(Matcher::matches).map(Matcher::toMatchResult);
    }

    /** With its factor rounded. Empty if a long number stands anywhere else, where rounding might cancel or be magnified. */
    static Optional<Formula> rounded(Formula formula) {
        if (formula instanceof Formula.Negation negation) {
            return rounded(negation.operand()).map(Formulas::negated);
        }
        Formula.Quotient fraction =
                formula instanceof Formula.Quotient quotient ? quotient : new Formula.Quotient(formula, Formula.of(1));
        List<Formula> above = new ArrayList<>(factors(fraction.numerator()));
        List<Formula> below = new ArrayList<>(factors(fraction.denominator()));
        BigDecimal number = new BigDecimal(((Formula.Whole) above.get(0)).value())
                .divide(new BigDecimal(((Formula.Whole) below.remove(0)).value()), MathContext.DECIMAL64);
        above.set(0, formula(number));
        return Optional.of(Formulas.fraction(above, below)).filter(rest -> !hasLongNumber(rest));
    }

    /** The first is a whole number, if only 1. */
    private static List<Formula> factors(Formula formula) {
        List<Formula> all = formula instanceof Formula.Product product ? product.factors() : List.of(formula);
        return all.get(0) instanceof Formula.Whole
                ? all
                : Stream.concat(Stream.of(Formula.of(1)), all.stream()).toList();
    }

    /** A value as an equation, with its digits beside it. If it is too long to read, the digits stand in its place. */
    Outline.Entry entry(Equation exact, PeopleNotation notation, Remark aside, List<String> variables) {
        Optional<String> digits = beside(exact.right());
        Outline.Entry full = new Outline.Entry(
                notation.equation(exact),
                Remark.joined(
                        "; ",
                        List.of(Remark.of(digits.map(found -> "≈ " + found).orElse("")), aside)),
                Optional.of(exact),
                variables);
        boolean unreadable = hasLongNumber(exact.right())
                || digits.isPresent() && notation.text(exact.right()).length() > LONGEST_BESIDE_DIGITS;
        return unreadable && exact.relation() == Relation.EQUAL
                ? full.abridged(
                        notation.text(exact.left())
                                + digits.or(() -> rounded(exact.right()).map(notation::text))
                                        .map(value -> " ≈ " + value)
                                        .orElse(" = a formula with long numbers"),
                        aside)
                : full;
    }
}
