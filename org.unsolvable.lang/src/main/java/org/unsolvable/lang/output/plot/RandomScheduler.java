package org.unsolvable.lang.output.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.random.RandomDataGenerator;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.semantics.Scheduler;
import org.unsolvable.lang.semantics.SeededDraws;

/** Makes the choices and the draws of one simulated run, from a seed. */
final class RandomScheduler implements Scheduler<Ball> {
    private static final int LARGEST_ANY = 10;

    private final RandomDataGenerator random;

    RandomScheduler(long seed) {
        random = new RandomDataGenerator(seed);
    }

    @Override
    public Optional<Boolean> star(int node, Node.Fork fork) {
        return Optional.of(random.nextBoolean());
    }

    @Override
    public Optional<Integer> option(List<Ball> probabilities) {
        return new SeededDraws(random)
                .option(probabilities.stream().map(Ball::value).toList());
    }

    /** A small whole number, which every set has. */
    @Override
    public Optional<Ball> any(Definition.Arbitrary arbitrary) {
        return Optional.of(
                Ball.exactly(random.nextInt(arbitrary.set() == NumberSet.NAT ? 0 : -LARGEST_ANY, LARGEST_ANY)));
    }

    @Override
    public Optional<Ball> draw(Definition.Draw draw, List<Ball> arguments) {
        return Optional.of(numbers(arguments)
                .map(known -> Ball.exactly(draw.distribution()
                        .sample(known, random)
                        .orElseThrow(() -> new NotSimulated("a count is too large to draw from for these values"))))
                .orElse(Ball.LOST));
    }

    private static Optional<double[]> numbers(List<Ball> values) {
        double[] numbers = values.stream().mapToDouble(Ball::value).toArray();
        return Arrays.stream(numbers).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(numbers);
    }
}
