package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.Relation;

/** Gives a random value a fresh symbol, and tells {@code known} where it lies. */
record Draws(Unknowns unknowns, Consumer<SmtTerm> known) {
    private static final SmtTerm ZERO = SmtTerm.of(0);
    private static final SmtTerm ONE = SmtTerm.of(1);

    /** Any option whose probability is positive. The last may take what remains. */
    SmtTerm choice(List<SmtTerm> options, List<SmtTerm> probabilities) {
        SmtTerm value =
                unknowns.fresh("draw!", Unknowns.Role.JOINED, options.stream().allMatch(unknowns::isWhole));
        List<SmtTerm> ways = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            SmtTerm probability =
                    i < probabilities.size() ? probabilities.get(i) : ONE.minus(SmtTerm.sum(probabilities));
            ways.add(Operator.AND.of(
                    unknowns.compare(probability, Relation.GREATER, ZERO),
                    unknowns.compare(value, Relation.EQUAL, options.get(i))));
        }
        known.accept(Connectives.any(ways));
        return value;
    }

    SmtTerm draw(Distribution distribution, List<SmtTerm> arguments) {
        return switch (distribution) {
            case BERNOULLI -> choice(List.of(ONE, ZERO), arguments);
            case CATEGORICAL ->
                choice(
                        IntStream.range(0, arguments.size())
                                .mapToObj(SmtTerm::of)
                                .toList(),
                        arguments);
            case DISCRETE_UNIFORM -> within(true, arguments.get(0), arguments.get(1));
            case UNIFORM -> within(false, arguments.get(0), arguments.get(1));
            case TRUNC_NORMAL -> within(false, arguments.get(2), arguments.get(3));
            case BETA -> within(false, ZERO, arguments.size() > 2 ? arguments.get(2) : ONE);
            case BINOMIAL -> within(true, ZERO, arguments.get(0));
            case POISSON -> from(true, ZERO);
            case GEOMETRIC -> from(true, ONE);
            case HYPERGEOMETRIC -> {
                SmtTerm value = within(true, ZERO, arguments.get(2));
                known.accept(unknowns.compare(value, Relation.LESS_OR_EQUAL, arguments.get(1)));
                known.accept(unknowns.compare(
                        arguments.get(2).minus(value),
                        Relation.LESS_OR_EQUAL,
                        arguments.get(0).minus(arguments.get(1))));
                yield value;
            }
            case EXPONENTIAL, GAMMA -> from(false, ZERO);
            case NORMAL, LAPLACE -> unknowns.fresh("draw!", Unknowns.Role.FREE, false);
        };
    }

    private SmtTerm from(boolean whole, SmtTerm low) {
        SmtTerm value = unknowns.fresh("draw!", Unknowns.Role.FREE, whole);
        known.accept(unknowns.compare(low, Relation.LESS_OR_EQUAL, value));
        return value;
    }

    private SmtTerm within(boolean whole, SmtTerm low, SmtTerm high) {
        SmtTerm value = from(whole, low);
        known.accept(unknowns.compare(value, Relation.LESS_OR_EQUAL, high));
        return value;
    }
}
