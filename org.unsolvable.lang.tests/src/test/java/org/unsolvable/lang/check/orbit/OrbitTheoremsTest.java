package org.unsolvable.lang.check.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.check.Judge;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;

/** Each theorem accepts a true witness, and refuses one that breaks a side condition. The loops have the one variable x. */
class OrbitTheoremsTest {
    private static final List<Integer> X = List.of(0);

    private static Program program(String loop) {
        return Loops.program(Loops.brief(loop));
    }

    private static LimitTheorems theorems(String loop) {
        Program program = program(loop);
        Budget budget = Budget.unlimited();
        return new LimitTheorems(
                new StatementMap(program),
                new StepLemmas(new Checker(program, new Judge(Optional.empty())), budget),
                budget);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            x = 0.1 | x = 2.5*x*(1 - x), 30, 0.6, 0.6, true
            x = 0.1 | x = 2.5*x*(1 - x), 30, 0.6, 0.4, false
            x = 0.1 | x = 2.5*x*(1 - x), 0, 0.6, 0.9, false
            x = 0 | x = 2.5*x*(1 - x), 30, 0.6, 0.9, false
            x = 0.6875 + 1/10**12 | x = 3.2*x*(1 - x), 5, 0.6875, 0.99, false
            x = 1 | x = x/2 + 1 - ceil(x), 30, 0, 0.6, false
            """)
    void aContractionHasItsRateOnABallAroundTheState(
            String loop, int iteration, BigDecimal point, BigDecimal rate, boolean holds) {
        Quadratic norm = new Quadratic(List.of(List.of(BigDecimal.valueOf(2))), rate);
        assertEquals(
                holds,
                theorems(loop)
                        .contraction(X, iteration, 1, List.of(Rational.of(point)), norm)
                        .isPresent());
    }

    @Test
    void aWrongCentreOnlyWidensTheLimit() {
        Quadratic norm = new Quadratic(List.of(List.of(BigDecimal.valueOf(2))), new BigDecimal("0.9"));
        Attractor found = theorems("x = 0.1 | x = 2.5*x*(1 - x)")
                .contraction(X, 30, 1, List.of(Rational.of(601, 1000)), norm)
                .orElseThrow();
        assertTrue(found.phases().get(0).get(0).contains(Enclosure.at(new BigDecimal("0.6"))));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            x = 0.4 | x = x - x**2, true
            x = -0.01 | x = x - x**2, false
            x = 0.4 | x = x - x**2 + 1/1000, false
            x = 0.4 | x = x - x**2*(x - 0.1), false
            """)
    void aMonotoneRunHasNoOtherFixedPointInItsWay(String loop, boolean holds) {
        assertEquals(holds, theorems(loop).monotony(0, 3, Rational.ZERO).isPresent());
    }

    @Test
    void aStateRecursWithItsPeriodAlone() {
        LimitTheorems theorems = theorems("x = 0 | x = x**2 - 1");
        assertTrue(theorems.repetition(X, 4, 2).isPresent());
        assertFalse(theorems.repetition(X, 4, 3).isPresent());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            x = 3 | x = x**2, true
            x = 1/2 | x = x**2, false
            x = 3 | x = x + 1/x**2 - 1/10**6, false
            x = 3 | x = 2*x + 0/(x - 96), false
            """)
    void anEscapeRisesOnASetThatTheRunHasReached(String loop, boolean holds) {
        Polynomial<Rational> x = Polynomials.variable(0);
        assertEquals(
                holds,
                theorems(loop)
                        .escape(1, List.of(x.minus(Polynomials.constant(2))), x, List.of())
                        .isPresent());
    }

    @ParameterizedTest
    @CsvSource({"3.9, true", "4.001, false"})
    void aCoverIsNeverLeft(String rate, boolean holds) {
        List<Enclosure> window = List.of(Enclosure.between(BigDecimal.valueOf(-2), BigDecimal.valueOf(2)));
        StatementMap map = new StatementMap(program("x = 0.2 | x = " + rate + "*x*(1 - x)"));
        assertEquals(
                holds,
                CoverTheorem.of(map, X, 3, List.of(new BigDecimal("0.01")), window, Budget.unlimited())
                        .isPresent());
    }
}
