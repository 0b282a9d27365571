package org.unsolvable.lang.math.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigComplex;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** Roots as decimals, as elements of a splitting field, and through their norms. */
class RootsTest {
    @ParameterizedTest
    @CsvSource({
        "-2 0 1, 2",
        "-2 0 1; -8 0 1, 2",
        "-2 0 1; -3 0 1; -6 0 1, 4",
        "-2 0 0 1, 6",
        "-1 -3 0 1, 3",
        "1 1 1 1 1; -5 0 1, 4",
        "-2 0 0 0 1, 8"
    })
    void theSplittingFieldIsTheLeastThatHoldsAllRoots(String polynomials, int degree) {
        List<Univariate> minimals = Lattices.polynomials(polynomials);
        SplittingField field = new SplittingField(minimals, Budget.unlimited());
        assertEquals(degree, field.generator().minimal().degree());
        for (Univariate minimal : minimals) {
            assertEquals(minimal.degree(), Set.copyOf(field.roots(minimal)).size());
            assertTrue(field.roots(minimal).stream().map(minimal::at).allMatch(Algebraic::isZero));
        }
    }

    @Test
    void aGeneralQuinticIsRefused() {
        List<Univariate> quintic = Lattices.polynomials("-1 -1 0 0 0 1");
        assertEquals(Optional.empty(), Stopped.unlessTooLarge(() -> new SplittingField(quintic, Budget.unlimited())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-2 0 1", "1 0 1", "-1 -1 0 0 0 1", "1 1 1 1 1 1 1", "0.000001 -1000 1", "-2 40 -200 0 1"})
    void theDecimalRootsMultiplyOutToThePolynomial(String coefficients) {
        Univariate polynomial = Lattices.polynomial(coefficients);
        MathContext digits = new MathContext(120);
        BigComplex point = BigComplex.valueOf(0.5, 0.25);
        BigComplex product = ComplexRoots.of(polynomial, digits, Budget.unlimited())
                .map(point::subtract)
                .reduce(BigComplex.ONE, BigComplex::multiply);
        BigComplex error = product.subtract(ComplexRoots.at(polynomial, point, digits));
        assertTrue(error.abs(digits).doubleValue() < 1e-100, error::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "-1 -1 1, true",
        "-1 -1 0 0 0 1, true",
        "-1 -1 1; -1 -2 1, true",
        "1 0 1, false",
        "-2 0 0 1, false",
        "-1 -1 1; 1 -3 1, false"
    })
    void normsExplainAllOnlyWhereNoRelationTellsRootsApart(String polynomials, boolean explained) {
        assertEquals(explained, Norms.explainAll(Lattices.polynomials(polynomials), Budget.unlimited()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1 -1 1", "-2 0 0 1", "-1 -3 0 1", "1 1 1 1 1"})
    void theNormFormIsTheProductOverTheRoots(String coefficients) {
        Univariate minimal = Lattices.polynomial(coefficients);
        List<Algebraic> roots = new SplittingField(List.of(minimal), Budget.unlimited()).roots(minimal);
        assertEquals(
                roots.get(0).constant(Norms.of(minimal)),
                roots.stream().reduce(Algebraic::times).orElseThrow());
        Polynomial<Scalar> form = Norms.form(minimal, 0, Budget.unlimited());
        Random random = new Random(1);
        for (int round = 0; round < 10; round++) {
            Univariate element = Univariate.tabulate(minimal.degree(), i -> Scalar.of(random.nextInt(19) - 9));
            assertEquals(
                    roots.stream().map(element::at).reduce(Algebraic::times).orElseThrow(),
                    roots.get(0).constant(Scalar.evaluate(form, element::coefficient, Budget.unlimited())));
        }
    }
}
