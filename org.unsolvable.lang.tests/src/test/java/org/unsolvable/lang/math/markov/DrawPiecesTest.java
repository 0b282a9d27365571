package org.unsolvable.lang.math.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.ExponentialDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LaplaceDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.distribution.discrete.UniformIntegerDistribution;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.DistributionName;

/** Both chains of a bound share these pieces, so a library's distributions are their second opinion. */
class DrawPiecesTest {
    private static final double SLACK = 1e-11;

    private static DrawPieces pieces(DistributionName name, double tolerance, double... arguments) {
        return DrawPieces.of(
                        name, DoubleStream.of(arguments).mapToObj(Bracket::at).toList(), 24, tolerance)
                .orElseThrow();
    }

    private static void assertChance(double truth, Bracket chance) {
        assertEquals(truth, chance.low(), SLACK);
        assertEquals(truth, chance.high(), SLACK);
    }

    private static void assertFollows(DoubleUnaryOperator distribution, DrawPieces pieces) {
        for (int i = 0; i < pieces.values().size(); i++) {
            Bracket value = pieces.values().get(i);
            assertChance(
                    (Double.isFinite(value.high()) ? distribution.applyAsDouble(value.high()) : 1)
                            - (Double.isFinite(value.low()) ? distribution.applyAsDouble(value.low()) : 0),
                    pieces.chances().get(i));
        }
        assertChance(1, pieces.chances().stream().reduce(Bracket.ZERO, Bracket::plus));
    }

    private static void assertFollows(RealDistribution law, DistributionName name, double... arguments) {
        assertFollows(law::cumulativeProbability, pieces(name, 0, arguments));
    }

    @Test
    void continuousPiecesHaveTheirChances() {
        assertFollows(new UniformRealDistribution(-1, 3), DistributionName.UNIFORM, -1, 3);
        assertFollows(new NormalDistribution(1, 3), DistributionName.NORMAL, 1, 9);
        assertFollows(new LaplaceDistribution(-2, 0.5), DistributionName.LAPLACE, -2, 0.5);
        assertFollows(new ExponentialDistribution(0.25), DistributionName.EXPONENTIAL, 4);
        assertFollows(new GammaDistribution(3, 2), DistributionName.GAMMA, 3, 2);
        assertFollows(new BetaDistribution(2, 5), DistributionName.BETA, 2, 5);
        assertFollows(
                x -> new BetaDistribution(3, 1).cumulativeProbability(x / 4),
                pieces(DistributionName.BETA, 0, 3, 1, 4));
        NormalDistribution whole = new NormalDistribution(1, 2);
        assertFollows(
                x -> (whole.cumulativeProbability(x) - whole.cumulativeProbability(0)) / whole.probability(0, 5),
                pieces(DistributionName.TRUNC_NORMAL, 0, 1, 4, 0, 5));
    }

    private static void assertMasses(IntToDoubleFunction mass, DistributionName name, double... arguments) {
        for (double tolerance : new double[] {0, 1e-4}) {
            DrawPieces pieces = pieces(name, tolerance, arguments);
            double[] masses = pieces.values().stream()
                    .mapToDouble(value -> mass.applyAsDouble((int) value.numerator()))
                    .toArray();
            double kept = DoubleStream.of(masses).sum();
            assertTrue(
                    1 - kept <= pieces.omitted() + SLACK && pieces.omitted() <= 2 * tolerance + SLACK, name::toString);
            IntStream.range(0, masses.length)
                    .forEach(
                            i -> assertChance(masses[i] / kept, pieces.chances().get(i)));
        }
    }

    private static IntToDoubleFunction masses(IntegerDistribution law) {
        return law::probability;
    }

    @Test
    void discreteValuesHaveTheirMassesAndTheRestIsBounded() {
        assertMasses(masses(new UniformIntegerDistribution(-2, 4)), DistributionName.DISCRETE_UNIFORM, -2, 4);
        for (double p : new double[] {0, 0.003, 0.5, 0.9, 1}) {
            assertMasses(masses(new BinomialDistribution(90, p)), DistributionName.BINOMIAL, 90, p);
        }
        assertMasses(masses(new PoissonDistribution(0.7)), DistributionName.POISSON, 0.7);
        assertMasses(masses(new PoissonDistribution(300)), DistributionName.POISSON, 300);
        assertMasses(k -> 0.2 * Math.pow(0.8, k - 1), DistributionName.GEOMETRIC, 0.2);
        assertMasses(masses(new HypergeometricDistribution(50, 35, 30)), DistributionName.HYPERGEOMETRIC, 50, 35, 30);
    }

    @Test
    void aVagueArgumentGivesChancesThatHoldForEachOfItsValues() {
        DrawPieces pieces = DrawPieces.of(
                        DistributionName.BINOMIAL, List.of(Bracket.of(4, 1), Bracket.between(0.3, 0.4)), 1, 0)
                .orElseThrow();
        for (double p : new double[] {0.3, 0.37, 0.4}) {
            for (int k = 0; k <= 4; k++) {
                assertTrue(pieces.chances().get(k).overlaps(Bracket.at(new BinomialDistribution(4, p).probability(k))));
            }
        }
    }

    @Test
    void anUnknownDistributionFunctionGivesNoPieces() {
        assertEquals(
                Optional.empty(), DrawPieces.of(DistributionName.GAMMA, List.of(Bracket.of(1, 2), Bracket.ONE), 8, 0));
    }
}
