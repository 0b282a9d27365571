package org.unsolvable.lang.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a draw or a choice needs of its arguments. A run that does not meet it faults.
 *
 * @param argument the one at which a message belongs
 * @param test its sides are the arguments themselves, numbers, or the sum of the probabilities
 */
public record Precondition(Expression argument, Condition.Comparison test, Need need) {
    /** In the order in which a run tests them. */
    public static List<Precondition> of(Value.Draw draw) {
        return draw.asChoice()
                .map(Precondition::of)
                .orElseGet(() -> IntStream.range(0, draw.arguments().size())
                        .boxed()
                        .flatMap(index -> draw.distribution().needs(index).stream()
                                .flatMap(kind -> ofArgument(draw, index, kind)))
                        .toList());
    }

    /** Likewise. A further option takes what the probabilities leave. */
    public static List<Precondition> of(Value.Choice choice) {
        List<Expression> written = choice.probabilities();
        Expression last = written.get(written.size() - 1);
        Expression total = written.size() == 1 ? last : new Expression.Sum(written, last.span());
        Need probability = Need.of(Need.Kind.PROBABILITY);
        return Stream.concat(
                        written.stream().map(one -> compared(one, Relation.GREATER_OR_EQUAL, 0, probability)),
                        Stream.of(
                                written.size() < choice.options().size()
                                        ? new Precondition(
                                                last,
                                                Condition.Comparison.of(total, Relation.LESS_OR_EQUAL, 1),
                                                probability)
                                        : new Precondition(
                                                last,
                                                Condition.Comparison.of(total, Relation.EQUAL, 1),
                                                Need.of(Need.Kind.PROBABILITIES_SUM_TO_ONE))))
                .toList();
    }

    private static Stream<Precondition> ofArgument(Value.Draw draw, int index, Need.Kind kind) {
        List<Expression> all = draw.arguments();
        Expression own = all.get(index);
        Need need = new Need(kind, Optional.of(new Need.Argument(draw.distribution(), index)));
        return switch (kind) {
            case WHOLE -> Stream.of(new Precondition(own, Condition.Comparison.whole(own), need));
            case NOT_NEGATIVE -> Stream.of(compared(own, Relation.GREATER_OR_EQUAL, 0, need));
            case POSITIVE -> Stream.of(compared(own, Relation.GREATER, 0, need));
            case PROBABILITY, POSITIVE_PROBABILITY ->
                Stream.of(
                        compared(
                                own,
                                kind == Need.Kind.PROBABILITY ? Relation.GREATER_OR_EQUAL : Relation.GREATER,
                                0,
                                need),
                        compared(own, Relation.LESS_OR_EQUAL, 1, Need.of(Need.Kind.PROBABILITY)));
            case AT_LEAST_PREVIOUS -> Stream.of(compared(all.get(index - 1), Relation.LESS_OR_EQUAL, own, need));
            case ABOVE_PREVIOUS -> Stream.of(compared(all.get(index - 1), Relation.LESS, own, need));
            case PART_OF_TOTAL -> Stream.of(compared(own, Relation.LESS_OR_EQUAL, all.get(0), need));
            case NONZERO_DIVISOR,
                    NONZERO_BASE,
                    WHOLE_EXPONENT,
                    RADICAND_NOT_NEGATIVE,
                    POSITIVE_LOGARITHM_ARGUMENT,
                    WHOLE_GCD_ARGUMENT,
                    WHOLE_RANGE_ARGUMENT,
                    NONZERO_RANGE_STEP,
                    PROBABILITIES_SUM_TO_ONE ->
                throw new IllegalArgumentException("no argument of a draw needs " + kind);
        };
    }

    private static Precondition compared(Expression argument, Relation relation, int number, Need need) {
        return new Precondition(argument, Condition.Comparison.of(argument, relation, number), need);
    }

    private static Precondition compared(Expression argument, Relation relation, Expression other, Need need) {
        return new Precondition(argument, new Condition.Comparison(argument, relation, other, argument.span()), need);
    }
}
