package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The range, scale and ticks of one axis of a plot. The logarithmic scale is sign(v)·log(1 + |v|), which takes zero and
 * negative values too.
 */
public record Axis(double low, double high, boolean logarithmic) {
    private static final double LARGEST = 1e300;
    private static final double LARGEST_PLAIN = 1e6;
    private static final double SMALLEST_PLAIN = 1e-4;

    /** Spans all the values, with a margin. */
    static Axis of(DoubleStream values, boolean logarithmic) {
        DoubleSummaryStatistics range =
                values.filter(Axis::isDrawn).map(v -> scaled(v, logarithmic)).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 0 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = high - low > size * 1e-9 ? (high - low) / 20 : Math.max(1, size / 20);
        return new Axis(low - margin, high + margin, logarithmic);
    }

    /** Whether a linear scale would show nothing but the few largest values. */
    public static boolean explodes(Plot plot) {
        return explodes(plot.heights())
                || explodes(plot.orbit().stream().flatMap(PlaneOrbit::places).mapToDouble(PlaneOrbit.Place::across));
    }

    private static boolean explodes(DoubleStream values) {
        double[] sizes = values.filter(Axis::isDrawn)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length > 0 && sizes[sizes.length - 1] > LARGEST_PLAIN * Math.max(1, sizes[sizes.length / 10]);
    }

    public static boolean isDrawn(double value) {
        return Math.abs(value) <= LARGEST;
    }

    private static double scaled(double value, boolean logarithmic) {
        return logarithmic ? Math.signum(value) * Math.log10(1 + Math.abs(value)) : value;
    }

    /** From 0 at the low end to 1 at the high end. */
    public double share(double value) {
        return (scaled(value, logarithmic) - low) / (high - low);
    }

    /** Round values within the range, about {@code count} of them at most. With {@code whole}, integers only. */
    public List<Double> ticks(int count, boolean whole) {
        double rough = Math.max((high - low) / Math.max(1, count), whole || logarithmic ? 1 : 0);
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(factor -> unit.multiply(BigDecimal.valueOf(factor)))
                .filter(candidate -> candidate.doubleValue() >= rough)
                .findFirst()
                .orElse(unit.scaleByPowerOfTen(1));
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step.doubleValue()); i * step.doubleValue() <= high; i++) {
            double tick = step.multiply(BigDecimal.valueOf(i)).doubleValue();
            ticks.add(logarithmic ? Math.signum(tick) * Math.pow(10, Math.min(Math.abs(tick), 308)) : tick);
        }
        return ticks;
    }

    /** A value in few characters: 1500, −0.25, 2e12. */
    public static String label(double value) {
        return label(new BigDecimal(value, new MathContext(12)));
    }

    static String label(BigDecimal value) {
        BigDecimal number = value.stripTrailingZeros();
        double size = Math.abs(value.doubleValue());
        boolean plain = value.signum() == 0 || size >= SMALLEST_PLAIN && size < LARGEST_PLAIN;
        int exponent = number.precision() - number.scale() - 1;
        String text = plain
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }
}
