package org.unsolvable.lang.analysis.solve.ideal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.solve.closedform.Sequence;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.groebner.GroebnerBasis;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.program.budget.Budget;

/** The relations among sequences, against linear algebra on their values. */
class RelationsTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final int DEGREE = 3;
    private static final int POINTS = 60;

    /** Monic, with the constant coefficient first. */
    private static final List<String> ROOTS_OF_UNITY = List.of("-1 1", "1 1", "1 0 1", "1 1 1", "1 -1 1");

    private static final List<String> OTHERS =
            List.of("-1 1", "-1 1", "1 1", "-2 1", "-2 1", "2 1", "-4 1", "-0.5 1", "-3 1", "-6 1");
    private static final List<String> ALGEBRAIC = List.of("-1 -1 1", "-2 0 1", "1 0 1", "2 -2 1", "1 1 1", "1 -1.2 1");

    private static Sequence term(String minimal, int degreeInN, Random random) {
        Univariate base = new Univariate(Stream.of(minimal.split(" "))
                .map(text -> Scalar.of(Rational.of(new BigDecimal(text))))
                .toList());
        List<Algebraic> coefficients = Stream.generate(() ->
                        new Algebraic(base, Univariate.tabulate(base.degree(), i -> Scalar.of(1 + random.nextInt(4)))))
                .limit(degreeInN + 1)
                .toList();
        return new Sequence(Map.of(base, coefficients), List.of());
    }

    private static String among(List<String> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    /** Gives the reduced basis. Up to the degree, the monomials that it leaves standard must be independent. */
    private static List<Polynomial<Scalar>> assertWholeIdeal(List<Sequence> sequences, Relations relations) {
        assertEquals(Optional.empty(), relations.whyIncomplete(), sequences::toString);
        List<List<Scalar>> points = IntStream.range(0, POINTS)
                .mapToObj(n -> sequences.stream().map(s -> s.at(n)).toList())
                .toList();
        for (Polynomial<Scalar> relation : relations.generators()) {
            for (List<Scalar> point : points) {
                assertEquals(Scalar.ZERO, Scalar.evaluate(relation, point::get, BUDGET), sequences::toString);
            }
        }
        GroebnerBasis<Scalar> ideal =
                new GroebnerBasis<Scalar>(MonomialOrder.GRADED, BUDGET).add(relations.generators());
        int[] unknowns = IntStream.range(0, sequences.size()).toArray();
        Echelon values = new Echelon(BUDGET);
        for (Monomial monomial :
                Monomial.upTo(DEGREE, unknowns, ideal::isStandard, POINTS).orElseThrow()) {
            Univariate column = Univariate.tabulate(
                    POINTS, n -> Scalar.evaluate(Polynomial.of(monomial), points.get(POINTS - 1 - n)::get, BUDGET));
            assertTrue(values.add(column.vector(0)), () -> "a relation is missing among " + sequences);
        }
        return ideal.reduced();
    }

    private static void assertMostAreRelated(Function<Random, List<Sequence>> generator) {
        Random random = new Random(1);
        int related = 0;
        for (int round = 0; round < 24; round++) {
            List<Sequence> sequences = generator.apply(random);
            Relations relations = Relations.among(sequences, MonomialOrder.GRADED, BUDGET);
            related += assertWholeIdeal(sequences, relations).isEmpty() ? 0 : 1;
        }
        assertTrue(related >= 12, "only " + related + " had a relation");
    }

    @Test
    void amongRationalBasesAndPolynomialsInN() {
        assertMostAreRelated(random -> Stream.generate(() -> term(among(OTHERS, random), random.nextInt(4) / 3, random)
                        .plus(random.nextInt(3) == 0 ? term(among(OTHERS, random), 0, random) : Sequence.ZERO))
                .limit(3)
                .toList());
    }

    @Test
    void amongAlgebraicBases() {
        assertMostAreRelated(random -> {
            String minimal = among(ALGEBRAIC, random);
            return List.of(term(minimal, 0, random), term(minimal, 0, random), term(among(OTHERS, random), 0, random));
        });
    }

    @Test
    void amongRootsOfUnityBesideACounter() {
        assertMostAreRelated(random -> {
            List<String> roots = List.of("-1 1", among(List.of("1 1", "1 0 1", "1 1 1"), random));
            return List.of(
                    term(among(roots, random), 0, random),
                    term("-1 1", 1, random).plus(term(among(roots, random), 0, random)),
                    term(among(roots, random), random.nextInt(2), random));
        });
    }

    @Test
    void aFiniteOrbitGivesTheSameBasisAsElimination() {
        Random random = new Random(2);
        for (int round = 0; round < 24; round++) {
            List<Sequence> sequences = Stream.generate(() -> term(among(ROOTS_OF_UNITY, random), 0, random))
                    .limit(3)
                    .toList();
            Relations ofPoints = FiniteOrbit.of(sequences).orElseThrow().relations(MonomialOrder.GRADED, BUDGET);
            assertEquals(
                    assertWholeIdeal(sequences, Relations.among(sequences, MonomialOrder.GRADED, BUDGET)),
                    ofPoints.generators());
        }
    }

    @ParameterizedTest
    @CsvSource({"-2 1, 0", "-1 1, 1", "-1 -1 1, 0", "1 -1.2 1, 0"})
    void whatNeverRepeatsHasNoFiniteOrbit(String minimal, int degreeInN) {
        assertEquals(Optional.empty(), FiniteOrbit.of(List.of(term(minimal, degreeInN, new Random(3)))));
    }

    @Test
    void aStepThatIsStoppedKeepsWhatWasKnownAndSaysSo() {
        List<Polynomial<Scalar>> known = List.of(Polynomial.variable(0));
        Relations result = Relations.orElse(new Relations(known, Optional.empty()), BUDGET, work -> {
            work.spend(InvariantIdeal.MOST_WORK + 1);
            return new Relations(List.of(), Optional.empty());
        });
        assertEquals(new Relations(known, Optional.of("it takes too many steps")), result);
    }
}
