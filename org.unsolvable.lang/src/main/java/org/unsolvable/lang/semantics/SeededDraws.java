package org.unsolvable.lang.semantics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.random.RandomDataGenerator;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;

/** Makes the random choices and the draws of runs in doubles. A star, and an argument that is no number, leave a run undecided. */
public record SeededDraws(RandomDataGenerator random) implements Scheduler<Double> {
    @Override
    public Optional<Boolean> star(int node, Node.Fork fork) {
        return Optional.empty();
    }

    @Override
    public Optional<Double> any(Definition.Arbitrary arbitrary) {
        return Optional.empty();
    }

    @Override
    public Optional<Integer> option(List<Double> probabilities) {
        return numbers(probabilities).map(shares -> {
            double left = random.nextDouble();
            int option = 0;
            while (option < shares.length - 1 && left >= shares[option]) {
                left -= shares[option++];
            }
            return option;
        });
    }

    /** Also empty if a count is too large to draw from. */
    @Override
    public Optional<Double> draw(Definition.Draw draw, List<Double> arguments) {
        OptionalDouble value = numbers(arguments)
                .map(known -> draw.distribution().sample(known, random))
                .orElse(OptionalDouble.empty());
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }

    private static Optional<double[]> numbers(List<Double> values) {
        double[] numbers = new double[values.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = values.get(i);
            if (!Double.isFinite(numbers[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(numbers);
    }
}
