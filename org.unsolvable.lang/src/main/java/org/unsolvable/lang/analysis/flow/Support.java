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
        return switch (distribution) {
            case BERNOULLI, CATEGORICAL, DISCRETE_UNIFORM -> false;
            case NORMAL, UNIFORM, LAPLACE, EXPONENTIAL, GAMMA, BETA, TRUNC_NORMAL -> true;
        };
    }

    /** Every value meets this. */
    public Fact outer() {
        return Fact.all(Stream.concat(low().map(value::minus).stream(), high().map(high -> high.minus(value)).stream())
                .map(Fact::notNegative)
                .toList());
    }

    /** A value that meets this has a positive probability, or density, and the arguments are proper. */
    public Fact inner() {
        Fact within = isContinuous(distribution)
                ? outer().map(bound ->
                        Fact.positive(bound.polynomials().findFirst().orElseThrow()))
                : outer().and(Fact.whole(value));
        return within.and(
                switch (distribution) {
                    case BERNOULLI, CATEGORICAL -> throw isMixture();
                    case DISCRETE_UNIFORM ->
                        Fact.all(arguments.stream().map(Fact::whole).toList());
                    case UNIFORM -> Fact.TRUE;
                    case NORMAL, LAPLACE, TRUNC_NORMAL -> Fact.positive(arguments.get(1));
                    case EXPONENTIAL, GAMMA, BETA ->
                        Fact.all(arguments.stream().map(Fact::positive).toList());
                });
    }

    public Optional<Polynomial<Rational>> low() {
        return switch (distribution) {
            case BERNOULLI, CATEGORICAL -> throw isMixture();
            case DISCRETE_UNIFORM, UNIFORM -> Optional.of(arguments.get(0));
            case TRUNC_NORMAL -> Optional.of(arguments.get(2));
            case EXPONENTIAL, GAMMA, BETA -> Optional.of(Polynomials.ZERO);
            case NORMAL, LAPLACE -> Optional.empty();
        };
    }

    public Optional<Polynomial<Rational>> high() {
        return switch (distribution) {
            case BERNOULLI, CATEGORICAL -> throw isMixture();
            case DISCRETE_UNIFORM, UNIFORM -> Optional.of(arguments.get(1));
            case TRUNC_NORMAL -> Optional.of(arguments.get(3));
            case BETA -> Optional.of(arguments.size() == 3 ? arguments.get(2) : Polynomials.ONE);
            case EXPONENTIAL, GAMMA, NORMAL, LAPLACE -> Optional.empty();
        };
    }

    private IllegalStateException isMixture() {
        return new IllegalStateException(distribution + " is a mixture in the control flow");
    }
}
