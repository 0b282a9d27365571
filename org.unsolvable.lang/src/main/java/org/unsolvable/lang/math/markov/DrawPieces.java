package org.unsolvable.lang.math.markov;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.DistributionName;

/**
 * The values of a draw, cut into pieces. It holds for all proper arguments within the given brackets.
 *
 * @param chances of the pieces, given that the value is in one
 * @param omitted at least the chance that it is in none
 */
public record DrawPieces(List<Bracket> values, List<Bracket> chances, double omitted) {
    /**
     * Empty if the arguments are too vague, or the distribution function is not known.
     *
     * @param pieces about so many, of a continuous draw
     * @param tolerance about the most that a discrete draw may omit
     */
    public static Optional<DrawPieces> of(DistributionName name, List<Bracket> a, int pieces, double tolerance) {
        if (!a.stream().allMatch(Bracket::isBounded)) {
            return Optional.empty();
        }
        ContinuousPieces continuous = new ContinuousPieces(pieces);
        DiscretePieces discrete = new DiscretePieces(tolerance);
        return switch (name) {
            case BERNOULLI, CATEGORICAL -> throw new IllegalArgumentException(name + " is a choice");
            case DISCRETE_UNIFORM -> discrete.uniform(a.get(0), a.get(1));
            case BINOMIAL -> discrete.binomial(a.get(0), a.get(1).meet(Bracket.UNIT));
            case POISSON -> discrete.poisson(a.get(0).max(Bracket.ZERO));
            case GEOMETRIC -> discrete.geometric(a.get(0).meet(Bracket.UNIT));
            case HYPERGEOMETRIC -> discrete.hypergeometric(a.get(0), a.get(1), a.get(2));
            case UNIFORM -> Optional.of(continuous.uniform(a.get(0), a.get(1)));
            case NORMAL ->
                Optional.of(continuous.normal().moved(a.get(0), a.get(1).sqrt()));
            case LAPLACE -> Optional.of(continuous.laplace().moved(a.get(0), a.get(1)));
            case EXPONENTIAL ->
                continuous
                        .gamma(Bracket.ONE)
                        .map(unit -> unit.moved(Bracket.ZERO, a.get(0).inverse()));
            case GAMMA -> continuous.gamma(a.get(0)).map(unit -> unit.moved(Bracket.ZERO, a.get(1)));
            case BETA ->
                continuous
                        .beta(a.get(0), a.get(1))
                        .map(unit -> unit.moved(Bracket.ZERO, a.size() > 2 ? a.get(2) : Bracket.ONE));
            case TRUNC_NORMAL -> continuous.truncatedNormal(a.get(0), a.get(1).sqrt(), a.get(2), a.get(3));
        };
    }

    private DrawPieces moved(Bracket location, Bracket scale) {
        return new DrawPieces(
                values.stream().map(value -> location.plus(scale.times(value))).toList(), chances, omitted);
    }
}
