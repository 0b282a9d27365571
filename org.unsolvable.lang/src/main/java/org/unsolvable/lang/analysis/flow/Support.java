package org.unsolvable.lang.analysis.flow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Distribution;

/** The values of a draw, as facts about the symbol that holds it. */
public record Support(Distribution distribution, Polynomial<Rational> value, List<Polynomial<Rational>> arguments) {
    public static Support of(Definition.Draw draw) {
        return new Support(draw.distribution(), Polynomials.variable(draw.symbol()), draw.arguments());
    }

    /** Whether each single value has probability zero. Otherwise the values are whole. */
    public static boolean isContinuous(Distribution distribution) {
        return distribution.isContinuous();
    }

    /** Every value meets this. */
    public Fact outer() {
        return Fact.all(Stream.of(
                        low().map(value::minus).stream(),
                        high().map(high -> high.minus(value)).stream(),
                        furtherBounds())
                .flatMap(bounds -> bounds)
                .map(Fact::notNegative)
                .toList());
    }

    /** No more marked items are drawn than there are, and no more unmarked ones either. */
    private Stream<Polynomial<Rational>> furtherBounds() {
        return distribution != Distribution.HYPERGEOMETRIC
                ? Stream.of()
                : Stream.of(
                        arguments.get(1).minus(value),
                        arguments
                                .get(0)
                                .minus(arguments.get(1))
                                .minus(arguments.get(2).minus(value)));
    }

    /** If the arguments are proper, a value that meets this has a positive probability, or density. */
    public Fact inner() {
        Fact within = isContinuous(distribution)
                ? outer().map(bound ->
                        Fact.positive(bound.polynomials().findFirst().orElseThrow()))
                : outer().and(Fact.whole(value));
        return within.and(
                switch (distribution) {
                    case BERNOULLI, CATEGORICAL -> throw isMixture();
                    case DISCRETE_UNIFORM, HYPERGEOMETRIC ->
                        Fact.all(arguments.stream().map(Fact::whole).toList());
                    case UNIFORM -> Fact.TRUE;
                    case BINOMIAL ->
                        Fact.whole(arguments.get(0))
                                .and(possible(arguments.get(1), value))
                                .and(possible(
                                        Polynomials.ONE.minus(arguments.get(1)),
                                        arguments.get(0).minus(value)));
                    case POISSON -> possible(arguments.get(0), value);
                    case GEOMETRIC ->
                        Fact.positive(arguments.get(0))
                                .and(possible(Polynomials.ONE.minus(arguments.get(0)), value.minus(Polynomials.ONE)));
                    case NORMAL, LAPLACE, TRUNC_NORMAL -> Fact.positive(arguments.get(1));
                    case EXPONENTIAL, GAMMA, BETA ->
                        Fact.all(arguments.stream().map(Fact::positive).toList());
                });
    }

    /** That an event with this chance can happen so many times. */
    private static Fact possible(Polynomial<Rational> chance, Polynomial<Rational> times) {
        return Fact.positive(chance).or(Fact.zero(chance).and(Fact.zero(times)));
    }

    public Optional<Polynomial<Rational>> low() {
        return switch (distribution) {
            case BERNOULLI, CATEGORICAL -> throw isMixture();
            case DISCRETE_UNIFORM, UNIFORM -> Optional.of(arguments.get(0));
            case TRUNC_NORMAL -> Optional.of(arguments.get(2));
            case EXPONENTIAL, GAMMA, BETA, BINOMIAL, POISSON, HYPERGEOMETRIC -> Optional.of(Polynomials.ZERO);
            case GEOMETRIC -> Optional.of(Polynomials.ONE);
            case NORMAL, LAPLACE -> Optional.empty();
        };
    }

    public Optional<Polynomial<Rational>> high() {
        return switch (distribution) {
            case BERNOULLI, CATEGORICAL -> throw isMixture();
            case DISCRETE_UNIFORM, UNIFORM -> Optional.of(arguments.get(1));
            case TRUNC_NORMAL -> Optional.of(arguments.get(3));
            case BETA -> Optional.of(arguments.size() == 3 ? arguments.get(2) : Polynomials.ONE);
            case BINOMIAL -> Optional.of(arguments.get(0));
            case HYPERGEOMETRIC -> Optional.of(arguments.get(2));
            case EXPONENTIAL, GAMMA, NORMAL, LAPLACE, POISSON, GEOMETRIC -> Optional.empty();
        };
    }

    /** Present if the draw is continuous but has no spread. Its arguments are numbers. */
    public Optional<Polynomial<Rational>> onlyValue() {
        boolean flat =
                switch (distribution) {
                    case NORMAL, LAPLACE -> arguments.get(1).isZero();
                    case UNIFORM -> arguments.get(0).equals(arguments.get(1));
                    case BERNOULLI,
                            CATEGORICAL,
                            DISCRETE_UNIFORM,
                            EXPONENTIAL,
                            GAMMA,
                            BETA,
                            TRUNC_NORMAL,
                            BINOMIAL,
                            POISSON,
                            GEOMETRIC,
                            HYPERGEOMETRIC -> false;
                };
        return Optional.of(arguments.get(0)).filter(value -> flat);
    }

    private IllegalStateException isMixture() {
        return new IllegalStateException(distribution + " is a mixture in the control flow");
    }
}
