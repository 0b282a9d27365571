package org.unsolvable.lang.output.plot;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.report.numeric.Undefined;

/** Samples of every distribution of the language, from one seed. */
final class Draws {
    private static final double SLACK = 1e-9;
    private static final int LARGEST_ANY = 10;
    private static final double MOST_ITEMS = 1e9;
    private static final int MOST_SINGLE_ITEMS = 100_000;
    private static final NormalDistribution STANDARD = new NormalDistribution();

    private final RandomDataGenerator random;

    Draws(long seed) {
        random = new RandomDataGenerator(seed);
    }

    /** For {@code x = *}: a small whole number, which every set has. */
    int any(NumberSet set) {
        return random.nextInt(set == NumberSet.NAT ? 0 : -LARGEST_ANY, LARGEST_ANY);
    }

    boolean coin() {
        return random.nextBoolean();
    }

    /** One of {@code count} options; the last takes what the probabilities leave. */
    int choose(double[] probabilities, int count) {
        double total = Arrays.stream(probabilities).sum();
        require(
                Arrays.stream(probabilities).allMatch(p -> p >= -SLACK) && total <= 1 + SLACK,
                "a probability lies outside [0, 1]");
        require(probabilities.length < count || total >= 1 - SLACK, "the probabilities do not sum to 1");
        double left = random.nextDouble();
        int option = 0;
        while (option < count - 1 && left >= probabilities[option]) {
            left -= probabilities[option++];
        }
        return option;
    }

    double draw(Distribution distribution, double[] a) {
        return switch (distribution) {
            case BERNOULLI -> 1 - choose(a, 2);
            case CATEGORICAL -> choose(a, a.length);
            case DISCRETE_UNIFORM -> a[0] + Math.floor(random.nextDouble() * positive(a[1] - a[0] + 1, "the range"));
            case NORMAL -> a[0] + deviation(a[1]) * random.nextGaussian();
            case UNIFORM -> a[0] + (a[1] - a[0]) * random.nextDouble();
            case LAPLACE -> a[0] + a[1] * (random.nextExponential(1) - random.nextExponential(1));
            case EXPONENTIAL -> random.nextExponential(1) / positive(a[0], "a rate");
            case GAMMA -> a[1] * random.nextGamma(positive(a[0], "a shape"), 1);
            case BETA ->
                (a.length > 2 ? a[2] : 1) * random.nextBeta(positive(a[0], "a shape"), positive(a[1], "a shape"));
            case BINOMIAL -> binomial(count(a[0]), probability(a[1]));
            case POISSON -> a[0] == 0 ? 0 : random.nextPoisson(moderate(positive(a[0], "the mean")));
            case GEOMETRIC ->
                1
                        + Math.floor(random.nextExponential(1)
                                / -Math.log1p(-positive(probability(a[0]), "the probability")));
            case HYPERGEOMETRIC -> {
                require(a[1] <= a[0] && a[2] <= a[0], "more items are marked or drawn than there are");
                yield hypergeometric(count(a[0]), count(a[1]), count(a[2]));
            }
            case TRUNC_NORMAL -> {
                double deviation = positive(deviation(a[1]), "a variance");
                yield a[0] + deviation * truncated((a[2] - a[0]) / deviation, (a[3] - a[0]) / deviation);
            }
        };
    }

    /** By inversion, in the lower tail, where small probabilities keep their digits. */
    private double truncated(double low, double high) {
        positive(high - low, "the range");
        if (low > 0) {
            return -truncated(-high, -low);
        }
        double from = STANDARD.cumulativeProbability(low);
        double share = from + random.nextDouble() * (STANDARD.cumulativeProbability(high) - from);
        double value = STANDARD.inverseCumulativeProbability(share);
        return Double.isInfinite(value) ? high : Math.max(low, Math.min(high, value));
    }

    /** The median of that many uniform numbers has a Beta distribution, and settles half of the trials at once. */
    private int binomial(int trials, double p) {
        if (trials == 0 || p <= 0 || p >= 1) {
            return p >= 1 ? trials : 0;
        }
        int half = (trials + 1) / 2;
        double median = random.nextBeta(half, trials + 1 - half);
        return median < p
                ? half + binomial(trials - half, (p - median) / (1 - median))
                : binomial(half - 1, p / median);
    }

    /** One item after another. The marked and the drawn ones may change roles. */
    private int hypergeometric(int total, int marked, int drawn) {
        require(Math.min(marked, drawn) <= MOST_SINGLE_ITEMS, "a count is too large to draw from");
        int found = 0;
        for (int i = 0; i < Math.min(marked, drawn); i++) {
            found += random.nextInt(total - i) < Math.max(marked, drawn) - found ? 1 : 0;
        }
        return found;
    }

    private static int count(double value) {
        require(value > -SLACK && Math.abs(value - Math.rint(value)) < SLACK, "a count is negative or not whole");
        return (int) Math.rint(moderate(value));
    }

    private static double moderate(double count) {
        require(count < MOST_ITEMS, "a count is too large to draw from");
        return count;
    }

    private static double probability(double value) {
        require(value >= -SLACK && value <= 1 + SLACK, "a probability lies outside [0, 1]");
        return Math.max(0, Math.min(1, value));
    }

    private static double deviation(double variance) {
        require(variance >= 0, "a variance is negative");
        return Math.sqrt(variance);
    }

    private static double positive(double value, String what) {
        require(value > 0, what + " of a draw is not positive");
        return value;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Undefined(otherwise + " for these values");
        }
    }
}
