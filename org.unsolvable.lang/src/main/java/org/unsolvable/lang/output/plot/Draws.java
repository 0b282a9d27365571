package org.unsolvable.lang.output.plot;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.report.numeric.Undefined;

/** Samples of every distribution of the language, from one seed. The arguments meet their preconditions, up to rounding. */
final class Draws {

    private static final int LARGEST_ANY = 10;
    private static final double MOST_ITEMS = 1e9;
    private static final int MOST_SINGLE_ITEMS = 100_000;
    /** From so many deviations on, the inverse of the distribution function has too few digits. */
    private static final double FAR_TAIL = 3;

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
            case DISCRETE_UNIFORM -> a[0] + Math.floor(random.nextDouble() * (a[1] - a[0] + 1));
            case NORMAL -> a[0] + Math.sqrt(a[1]) * random.nextGaussian();
            case UNIFORM -> a[0] + (a[1] - a[0]) * random.nextDouble();
            case LAPLACE -> a[0] + a[1] * (random.nextExponential(1) - random.nextExponential(1));
            case EXPONENTIAL -> random.nextExponential(1) / a[0];
            case GAMMA -> a[1] * random.nextGamma(a[0], 1);
            case BETA -> (a.length > 2 ? a[2] : 1) * random.nextBeta(a[0], a[1]);
            case BINOMIAL -> binomial(count(a[0]), a[1]);
            case POISSON -> a[0] == 0 ? 0 : random.nextPoisson(moderate(a[0]));
            case GEOMETRIC -> 1 + Math.floor(random.nextExponential(1) / -Math.log1p(-Math.min(1, a[0])));
            case HYPERGEOMETRIC -> hypergeometric(count(a[0]), count(a[1]), count(a[2]));
            case TRUNC_NORMAL -> {
                double deviation = Math.sqrt(a[1]);
                yield a[0] + deviation * truncated((a[2] - a[0]) / deviation, (a[3] - a[0]) / deviation);
            }
        };
    }

    private double truncated(double low, double high) {
        if (low >= FAR_TAIL) {
            return tail(low, high);
        } else if (high <= -FAR_TAIL) {
            return -tail(-high, -low);
        }
        double from = STANDARD.cumulativeProbability(low);
        double share = from + random.nextDouble() * (STANDARD.cumulativeProbability(high) - from);
        return Math.max(low, Math.min(high, STANDARD.inverseCumulativeProbability(share)));
    }

    /** By rejection from the density x·exp(−x²/2), which can be inverted at any distance (Marsaglia). */
    private double tail(double low, double high) {
        double mass = -Math.expm1((low - high) * (low + high) / 2);
        while (true) {
            double value = Math.hypot(low, Math.sqrt(-2 * Math.log1p(-mass * random.nextDouble())));
            if (!Double.isFinite(value) || random.nextDouble() * value <= low) {
                return value;
            }
        }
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

        return (int) Math.rint(moderate(value));
    }

    private static double moderate(double count) {
        require(count < MOST_ITEMS, "a count is too large to draw from");
        return count;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Undefined(otherwise + " for these values");
        }
    }
}
