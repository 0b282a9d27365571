package org.unsolvable.lang.engine.orbit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.check.orbit.StepLemmas;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Writes enclosures as the numbers of a report, and names those that are algebraic. */
record RealNumbers(List<String> names, Eliminants eliminants, StepLemmas lemmas) {
    private static final int DIGITS = 16;
    private static final int RANGE_DIGITS = 3;

    static RealNumber of(Enclosure value) {
        Enclosure shown = new Enclosures(DIGITS).rounded(value);
        return new RealNumber(
                shown.low(),
                shown.high(),
                value.exactly()
                        .map(FormulaWriter::number)
                        .or(() -> Optional.of(shown)
                                .filter(Enclosure::isPoint)
                                .map(point -> Formulas.decimal(point.low()))),
                Optional.empty());
    }

    /** With as many digits as tell something of its width. */
    static RealNumber range(Enclosure values) {
        BigDecimal size = values.size();
        BigDecimal width = values.width().max(size.scaleByPowerOfTen(-DIGITS));
        int lead = size.precision() - size.scale() - (width.precision() - width.scale());
        Enclosure shown = new Enclosures(RANGE_DIGITS + Math.max(0, lead)).rounded(values);
        return RealNumber.between(shown.low(), shown.high());
    }

    /** One coordinate of a fixed point in the box, where no iteration faults. */
    RealNumber ofFixedPoint(Subsystem system, List<Enclosure> box, int position) {
        int name = system.tracked().get(position);
        Enclosure value = box.get(position);
        RealNumber digits = of(value);
        return Optional.of(box)
                .filter(any -> digits.exact().isEmpty())
                .flatMap(any -> eliminants.within(system, box, name))
                .filter(zero -> !zero.isConstant()
                        && lemmas.vanishesWhereFixed(system.tracked(), box, eliminants.levels(system.tracked()), zero))
                .flatMap(zero -> root(zero, name, Enclosure.between(digits.low(), digits.high())))
                .map(root -> new RealNumber(
                        digits.low(),
                        digits.high(),
                        root.radicals(),
                        Optional.of(root.polynomial())
                                .filter(any -> root.radicals().isEmpty())
                                .map(minimal ->
                                        FormulaWriter.numeric(minimal, symbol -> new Formula.Name(names.get(symbol))))))
                .orElse(digits);
    }

    /** Present if just one factor may be zero there, and that has one root at most. */
    private static Optional<Root> root(Polynomial<Rational> polynomial, int name, Enclosure place) {
        Jets jets = new Jets(OrbitLimits.DIGITS);
        Function<Polynomial<Rational>, Jet> at = factor -> jets.value(factor, any -> Jet.coordinate(place, 0));
        List<Polynomial<Rational>> vanishing = Factors.of(polynomial).keySet().stream()
                .map(Polynomials::normal)
                .filter(factor -> !at.apply(factor).value().surely(Relation.NOT_EQUAL))
                .toList();
        return Optional.of(vanishing)
                .filter(all -> all.size() == 1 && at.apply(all.get(0)).slope(0).surely(Relation.NOT_EQUAL))
                .map(all -> new Root(
                        all.get(0),
                        name,
                        at.apply(all.get(0)).slope(0).surely(Relation.GREATER),
                        place.surely(Relation.LESS)));
    }

    /** The polynomial is irreducible, with whole coefficients and a positive lead. {@code rising} is whether it rises at this root. */
    private record Root(Polynomial<Rational> polynomial, int name, boolean rising, boolean negative) {
        private Rational coefficient(int power) {
            return polynomial.coefficient(Monomial.of(name, power)).orElse(Rational.ZERO);
        }

        Optional<Formula> radicals() {
            int degree = polynomial.degree();
            Rational power = coefficient(0).over(coefficient(degree)).negate();
            if (degree <= 2) {
                return Optional.of(degree == 1 ? FormulaWriter.number(power) : quadratic());
            }
            Formula size =
                    new Formula.Power(FormulaWriter.number(power.abs()), FormulaWriter.number(Rational.of(1, degree)));
            return Optional.of(negative ? Formulas.negated(size) : size).filter(any -> polynomial.size() == 2);
        }

        private Formula quadratic() {
            BigInteger above = coefficient(1).numerator().negate();
            BigInteger below = coefficient(2).numerator().shiftLeft(1);
            BigInteger discriminant = above.pow(2)
                    .subtract(below.multiply(coefficient(0).numerator()).shiftLeft(1));
            BigInteger outside = Formulas.squarePart(discriminant);
            BigInteger common = above.gcd(below).gcd(outside);
            Formula root = Formulas.product(List.of(
                    new Formula.Whole(outside.divide(common)),
                    new Formula.SquareRoot(new Formula.Whole(discriminant.divide(outside.pow(2))))));
            return Formulas.fraction(
                    List.of(Formulas.sum(List.of(
                            FormulaWriter.number(Rational.of(above.divide(common))),
                            rising ? root : Formulas.negated(root)))),
                    List.of(new Formula.Whole(below.divide(common))));
        }
    }
}
