package org.unsolvable.lang.program;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a draw or a choice needs of its arguments. A run that does not meet it faults.
 *
 * @param argument the one at which a message belongs
 * @param needs its sides are the arguments themselves, numbers, or the sum of the probabilities
 * @param rule says it in words, as "the variance of Normal can't be negative"
 */
public record Precondition(Expression argument, Condition.Comparison needs, String rule) {
    public static final String PROBABILITY = "a probability lies between 0 and 1";

    /** In the order in which a run tests them. */
    public static List<Precondition> of(Value value) {
        return value.accept(new Value.Visitor<Stream<Precondition>>() {
                    @Override
                    public Stream<Precondition> plain(Value.Plain plain) {
                        return Stream.of();
                    }

                    @Override
                    public Stream<Precondition> choice(Value.Choice choice) {
                        return probabilities(
                                choice.probabilities(),
                                choice.probabilities().size() < choice.options().size());
                    }

                    @Override
                    public Stream<Precondition> draw(Value.Draw draw) {
                        return new OfDraw(draw).all();
                    }

                    @Override
                    public Stream<Precondition> any(Value.Any any) {
                        return Stream.of();
                    }
                })
                .toList();
    }

    /** With {@code hasRest}, a further option takes what they leave. */
    private static Stream<Precondition> probabilities(List<Expression> written, boolean hasRest) {
        Expression last = written.get(written.size() - 1);
        Expression total = written.size() == 1 ? last : new Expression.Sum(written, last.span());
        return Stream.concat(
                written.stream()
                        .map(one -> new Precondition(
                                one, Condition.Comparison.of(one, Relation.GREATER_OR_EQUAL, 0), PROBABILITY)),
                Stream.of(
                        hasRest
                                ? new Precondition(
                                        last, Condition.Comparison.of(total, Relation.LESS_OR_EQUAL, 1), PROBABILITY)
                                : new Precondition(
                                        last,
                                        Condition.Comparison.of(total, Relation.EQUAL, 1),
                                        "the probabilities must sum to 1")));
    }

    private record OfDraw(Value.Draw draw) {
        /** The names of arguments that do not read as nouns in a message. */
        private static final Set<String> COUNTS = Set.of("trials", "marked", "drawn");

        Stream<Precondition> all() {
            return switch (draw.distribution()) {
                case BERNOULLI -> probabilities(draw.arguments(), true);
                case CATEGORICAL -> probabilities(draw.arguments(), false);
                case NORMAL, LAPLACE -> Stream.of(notNegative(1));
                case UNIFORM -> Stream.of(ordered(0, Relation.LESS_OR_EQUAL));
                case DISCRETE_UNIFORM -> Stream.of(whole(0), whole(1), ordered(0, Relation.LESS_OR_EQUAL));
                case TRUNC_NORMAL -> Stream.of(positive(1), ordered(2, Relation.LESS));
                case BINOMIAL ->
                    Stream.concat(Stream.of(whole(0), notNegative(0)), probabilities(List.of(argument(1)), true));
                case POISSON -> Stream.of(notNegative(0));
                case GEOMETRIC ->
                    Stream.of(
                            new Precondition(
                                    argument(0),
                                    Condition.Comparison.of(argument(0), Relation.GREATER, 0),
                                    PROBABILITY + ", and that of Geometric can't be 0"),
                            new Precondition(
                                    argument(0),
                                    Condition.Comparison.of(argument(0), Relation.LESS_OR_EQUAL, 1),
                                    PROBABILITY));
                case HYPERGEOMETRIC ->
                    Stream.of(
                            whole(0),
                            notNegative(0),
                            whole(1),
                            notNegative(1),
                            partOfTotal(1),
                            whole(2),
                            notNegative(2),
                            partOfTotal(2));
                case EXPONENTIAL, GAMMA, BETA ->
                    IntStream.range(0, draw.arguments().size()).mapToObj(this::positive);
            };
        }

        private Expression argument(int index) {
            return draw.arguments().get(index);
        }

        private String name(int index) {
            return draw.distribution().argumentNames().get(index);
        }

        private String subject(int index) {
            return "the " + (name(index).length() == 1 || COUNTS.contains(name(index)) ? "argument " : "") + name(index)
                    + " of " + draw.distribution().spelling();
        }

        private Precondition whole(int index) {
            return new Precondition(
                    argument(index),
                    Condition.Comparison.whole(argument(index)),
                    subject(index) + " must be a whole number");
        }

        private Precondition notNegative(int index) {
            return new Precondition(
                    argument(index),
                    Condition.Comparison.of(argument(index), Relation.GREATER_OR_EQUAL, 0),
                    subject(index) + " can't be negative");
        }

        private Precondition positive(int index) {
            return new Precondition(
                    argument(index),
                    Condition.Comparison.of(argument(index), Relation.GREATER, 0),
                    subject(index) + " must be positive");
        }

        private Precondition ordered(int low, Relation relation) {
            return new Precondition(
                    argument(low),
                    new Condition.Comparison(
                            argument(low),
                            relation,
                            argument(low + 1),
                            argument(low).span()),
                    "the lower bound of " + draw.distribution().spelling() + " comes first, and lies below the upper");
        }

        private Precondition partOfTotal(int index) {
            return new Precondition(
                    argument(index),
                    new Condition.Comparison(
                            argument(index),
                            Relation.LESS_OR_EQUAL,
                            argument(0),
                            argument(index).span()),
                    "no more than the total of Hypergeometric can be " + name(index));
        }
    }
}
