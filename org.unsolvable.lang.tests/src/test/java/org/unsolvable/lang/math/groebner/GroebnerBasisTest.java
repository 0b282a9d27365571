package org.unsolvable.lang.math.groebner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import edu.jas.arith.BigRational;
import edu.jas.gb.GroebnerBaseSeq;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.poly.TermOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** A reduced basis is unique, so ours must be the very one that JAS computes. */
class GroebnerBasisTest {
    private static final int VARIABLES = 4;

    /** The order as rows of weights, which JAS compares one after another. */
    private static long[][] weights(int[] blocks) {
        List<long[]> rows = new ArrayList<>();
        for (int block : IntStream.of(blocks).distinct().sorted().toArray()) {
            for (int end = VARIABLES; end > 0; end--) {
                int kept = end;
                if (blocks[kept - 1] == block) {
                    rows.add(IntStream.range(0, VARIABLES)
                            .mapToLong(v -> v < kept && blocks[v] == block ? 1 : 0)
                            .toArray());
                }
            }
        }
        return rows.toArray(long[][]::new);
    }

    private static Set<GenPolynomial<BigRational>> inJas(
            List<Polynomial<Rational>> polynomials, GenPolynomialRing<BigRational> ring) {
        Set<GenPolynomial<BigRational>> converted = new LinkedHashSet<>();
        for (Polynomial<Rational> polynomial : polynomials) {
            GenPolynomial<BigRational> sum = ring.getZERO();
            for (Term<Rational> term : polynomial.terms()) {
                Rational c = term.coefficient();
                sum = sum.sum(
                        BigRational.reduction(c.numerator(), c.denominator()),
                        ExpVector.create(IntStream.range(0, VARIABLES)
                                .mapToLong(term.monomial()::exponent)
                                .toArray()));
            }
            converted.add(sum);
        }
        return converted;
    }

    private static Polynomial<Rational> polynomial(Random random) {
        PolynomialSum<Rational> sum = new PolynomialSum<>();
        for (int terms = 2 + random.nextInt(2); terms > 0; terms--) {
            sum.add(
                    random.ints(random.nextInt(4), 0, VARIABLES)
                            .mapToObj(Monomial::of)
                            .reduce(Monomial.ONE, Monomial::times),
                    Rational.of(random.nextBoolean() ? 1 + random.nextInt(3) : -1, 1 + random.nextInt(2)));
        }
        return sum.total();
    }

    private static List<Polynomial<Rational>> generators(Random random) {
        return Stream.generate(() -> polynomial(random))
                .filter(polynomial -> !polynomial.isConstant())
                .limit(2 + random.nextInt(2))
                .toList();
    }

    private static GroebnerBasis<Rational> empty(MonomialOrder order) {
        return new GroebnerBasis<>(order, Budget.unlimited());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "0111", "0011", "1010", "0123", "2102"})
    void agreesWithJas(String blockOfEachVariable) {
        int[] blocks = blockOfEachVariable.chars().map(digit -> digit - '0').toArray();
        GenPolynomialRing<BigRational> ring =
                new GenPolynomialRing<>(BigRational.ONE, VARIABLES, new TermOrder(weights(blocks)));
        Random random = new Random(blockOfEachVariable.hashCode());
        int grown = 0;
        for (int i = 0; i < 60; i++) {
            List<Polynomial<Rational>> generators = generators(random);
            List<Polynomial<Rational>> ours =
                    empty(new MonomialOrder(v -> blocks[v])).add(generators).reduced();
            Set<GenPolynomial<BigRational>> theirs = new GroebnerBaseSeq<BigRational>()
                    .GB(new ArrayList<>(inJas(generators, ring))).stream()
                            .map(GenPolynomial::monic)
                            .collect(Collectors.toSet());
            assertEquals(theirs, inJas(ours, ring), generators::toString);
            grown += ours.size() > generators.size() ? 1 : 0;
        }
        assertTrue(grown >= 15, "only " + grown + " bases needed new members");
    }

    @Test
    void generatorsMayComeOneByOneInAnyOrder() {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            List<Polynomial<Rational>> generators = new ArrayList<>(generators(random));
            List<Polynomial<Rational>> atOnce =
                    empty(MonomialOrder.GRADED).add(generators).reduced();
            Collections.shuffle(generators, random);
            GroebnerBasis<Rational> growing = empty(MonomialOrder.GRADED);
            generators.forEach(generator -> growing.add(List.of(generator)));
            assertEquals(atOnce, growing.reduced());
        }
    }

    @Test
    void aNormalFormIsStandardAndIgnoresTheIdeal() {
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            List<Polynomial<Rational>> generators = generators(random);
            GroebnerBasis<Rational> ideal = GroebnerBasis.trusting(
                    empty(MonomialOrder.GRADED).add(generators).reduced(), MonomialOrder.GRADED, Budget.unlimited());
            Polynomial<Rational> any = polynomial(random);
            Polynomial<Rational> shifted = generators.stream()
                    .map(generator -> generator.times(polynomial(random)))
                    .reduce(any, Polynomial::plus);
            Polynomial<Rational> form = ideal.normalForm(shifted);
            assertEquals(ideal.normalForm(any), form);
            assertTrue(form.terms().stream().allMatch(term -> ideal.isStandard(term.monomial())));
        }
    }

    @Test
    void whatIsFoundBeforeTheBudgetEndsLiesInTheIdeal() {
        Random random = new Random(3);
        int stopped = 0;
        for (int i = 0; i < 100; i++) {
            List<Polynomial<Rational>> generators = generators(random);
            GroebnerBasis<Rational> part =
                    new GroebnerBasis<>(MonomialOrder.GRADED, Budget.unlimited().withWork(25));
            stopped += Stopped.unlessTooLarge(() -> part.add(generators)).isEmpty() ? 1 : 0;
            GroebnerBasis<Rational> whole = empty(MonomialOrder.GRADED).add(generators);
            assertTrue(part.found().stream().map(whole::normalForm).allMatch(Polynomial::isZero));
        }
        assertTrue(stopped >= 20, "only " + stopped + " were stopped");
    }
}
