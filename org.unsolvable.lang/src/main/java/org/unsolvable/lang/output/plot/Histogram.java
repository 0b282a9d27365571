package org.unsolvable.lang.output.plot;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How a number is spread over simulated runs.
 *
 * @param quantity what the horizontal axis shows
 * @param low where the first bar begins
 * @param shares for each bar, its share of all the runs
 * @param whole whether every value is a whole number; each bar then holds equally many of those
 * @param mean over the runs that gave a value
 * @param exactMean the one that the analysis proved
 */
public record Histogram(
        String quantity,
        double low,
        double width,
        List<Double> shares,
        boolean whole,
        int runs,
        double mean,
        OptionalDouble exactMean) {
    private static final int MOST_BARS = 50;
    private static final int CONTINUOUS_BARS = 30;

    /** At most one value in so many is left off at either end. */
    private static final int TAIL = 50;

    /** The values are sorted, and there is at least one. A long thin tail is left off, since it would squeeze the rest into one bar. */
    static Histogram of(String quantity, double[] values, int runs, OptionalDouble exactMean) {
        double innerLow = values[values.length / TAIL];
        double innerHigh = values[values.length - 1 - values.length / TAIL];
        double reach = innerHigh > innerLow ? innerHigh - innerLow : Double.POSITIVE_INFINITY;
        double[] shown = Arrays.stream(values)
                .filter(value -> value >= innerLow - reach && value <= innerHigh + reach)
                .toArray();
        double first = shown[0];
        double span = shown[shown.length - 1] - first;
        boolean whole = Arrays.stream(shown).allMatch(value -> value == Math.rint(value));
        double width = whole ? Math.ceil((span + 1) / MOST_BARS) : span > 0 ? span / CONTINUOUS_BARS : 1;
        double low = whole || span == 0 ? first - 0.5 : first;
        double[] shares = new double[whole || span == 0 ? (int) (span / width) + 1 : CONTINUOUS_BARS];
        Arrays.stream(shown)
                .forEach(value -> shares[Math.min(shares.length - 1, (int) ((value - low) / width))] += 1.0 / runs);
        return new Histogram(
                quantity,
                low,
                width,
                Arrays.stream(shares).boxed().toList(),
                whole,
                runs,
                Arrays.stream(values).average().orElseThrow(),
                exactMean);
    }

    double high() {
        return low + width * shares.size();
    }

    /** How many runs its bars hold. */
    long shown() {
        return Math.round(shares.stream().mapToDouble(share -> share).sum() * runs);
    }
}
