package org.unsolvable.lang.properties;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Draws and choices of a random program. Each faults where its arguments are not proper. */
final class RandomDraws {
    private static final int MOST_VALUES = 12;

    private RandomDraws() {}

    static Phrase<BigFraction> choice(
            Phrase<BigFraction> first, Phrase<BigFraction> probability, Phrase<BigFraction> second) {
        return new Phrase<>(
                first.text() + " {" + probability.text() + "} " + second.text(),
                (values, choices) -> either(
                        choices,
                        probability.meaning().apply(values, choices),
                        () -> first.meaning().apply(values, choices),
                        () -> second.meaning().apply(values, choices)));
    }

    static Phrase<BigFraction> bernoulli(Phrase<BigFraction> probability) {
        return draw("Bernoulli", List.of(probability), (given, choices) -> coin(choices, given.get(0)));
    }

    static Phrase<BigFraction> binomial(Phrase<BigFraction> trials, Phrase<BigFraction> probability) {
        return draw("Binomial", List.of(trials, probability), (given, choices) -> {
            ProgramState.require(isProbability(given.get(1)));
            return Stream.generate(() -> coin(choices, given.get(1)))
                    .limit(count(given.get(0)))
                    .reduce(BigFraction.ZERO, BigFraction::add);
        });
    }

    static Phrase<BigFraction> discreteUniform(Phrase<BigFraction> low, Phrase<BigFraction> high) {
        return draw("DiscreteUniform", List.of(low, high), (given, choices) -> {
            ProgramState.require(given.get(0).isInteger());
            return choices.among(Choices.Option.fair(IntStream.rangeClosed(
                            0, count(given.get(1).subtract(given.get(0))))
                    .<Supplier<BigFraction>>mapToObj(step -> () -> given.get(0).add(step))
                    .toList()));
        });
    }

    /** It gives its mean, so it may only be added to a sum of which nothing else is asked. */
    static Phrase<BigFraction> meanOfUniform(Phrase<BigFraction> low, Phrase<BigFraction> high) {
        return draw("Uniform", List.of(low, high), (given, choices) -> {
            ProgramState.require(given.get(0).compareTo(given.get(1)) <= 0);
            return given.get(0).add(given.get(1)).divide(2);
        });
    }

    /** As {@link #meanOfUniform}. */
    static Phrase<BigFraction> meanOfNormal(Phrase<BigFraction> mean, Phrase<BigFraction> variance) {
        return draw("Normal", List.of(mean, variance), (given, choices) -> {
            ProgramState.require(given.get(1).signum() >= 0);
            return given.get(0);
        });
    }

    private static Phrase<BigFraction> draw(
            String name, List<Phrase<BigFraction>> arguments, BiFunction<List<BigFraction>, Choices, BigFraction> law) {
        return new Phrase<>(
                arguments.stream().map(Phrase::text).collect(Collectors.joining(", ", name + "(", ")")),
                (values, choices) -> law.apply(
                        arguments.stream()
                                .map(argument -> argument.meaning().apply(values, choices))
                                .toList(),
                        choices));
    }

    private static BigFraction coin(Choices choices, BigFraction probability) {
        return either(choices, probability, () -> BigFraction.ONE, () -> BigFraction.ZERO);
    }

    private static BigFraction either(
            Choices choices, BigFraction probability, Supplier<BigFraction> first, Supplier<BigFraction> second) {
        ProgramState.require(isProbability(probability));
        return choices.among(Stream.of(
                        new Choices.Option(probability, first),
                        new Choices.Option(BigFraction.ONE.subtract(probability), second))
                .filter(option -> !option.probability().isZero())
                .toList());
    }

    private static boolean isProbability(BigFraction value) {
        return value.signum() >= 0 && value.compareTo(BigFraction.ONE) <= 0;
    }

    private static int count(BigFraction value) {
        ProgramState.require(value.isInteger() && value.signum() >= 0);
        if (value.compareTo(new BigFraction(MOST_VALUES)) > 0) {
            throw new TooLarge();
        }
        return value.intValue();
    }
}
