package org.unsolvable.lang.engine.estimate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.unsolvable.lang.engine.recurrence.goals.GoalMoments;
import org.unsolvable.lang.math.algebra.Derivatives;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.enclosure.BracketArithmetic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.reason.FigureReason;

/** Turns runs into estimates with intervals of 99%. */
public record Estimator(SampleRuns runs, Budget budget) {
    private static final double TAIL = 0.005;

    /** Where the spread rests on fewer runs than this, the normal approximation is not to be trusted. */
    private static final int FEWEST_CARRYING = 10;

    /** {@code runs} are those that count. */
    public record Result(double value, double lower, double upper, int runs, List<FigureReason> warnings) {}

    /** A short decimal near the mean. */
    public BigDecimal centre(Expression operand) {
        double[] values = DoubleStream.of(runs.values(Measurand.of(operand)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double mean = DoubleStream.of(values).average().orElse(0);
        double spread = values.length == 0 ? 0 : values[values.length - 1] - values[0];
        return Double.isFinite(mean + spread)
                ? BigDecimal.valueOf(mean)
                        .setScale(spread == 0 ? 0 : 2 - (int) Math.floor(Math.log10(spread)), RoundingMode.HALF_EVEN)
                : BigDecimal.ZERO;
    }

    /** Empty if too few runs count. */
    public Optional<Result> of(Goal goal) {
        GoalMoments moments = GoalMoments.about(goal, this::centre, budget);
        List<double[]> all = moments.measurands().stream().map(runs::values).toList();
        int[] sound = IntStream.range(0, all.get(0).length)
                .filter(run -> all.stream().allMatch(values -> Double.isFinite(values[run])))
                .toArray();
        if (sound.length < FigureLimits.FEWEST_RUNS) {
            return Optional.empty();
        }
        List<double[]> values = all.stream()
                .map(own -> IntStream.of(sound).mapToDouble(run -> own[run]).toArray())
                .toList();
        List<FigureReason> warnings = warnings(all.get(0).length - sound.length);
        boolean isShare = goal instanceof Goal.Probability || goal instanceof Goal.Tail;
        if (isShare && runs.hasTied()) {
            warnings.add(FigureReason.Plain.TIE);
        }
        return isShare
                ? Optional.of(share((int) DoubleStream.of(values.get(0)).sum(), sound.length, warnings))
                : smooth(moments.combination(), values, warnings);
    }

    /** The probability that no observation fails. */
    public Optional<Result> ofObservations() {
        int lost = runs.losses().values().stream().mapToInt(count -> count).sum();
        int told = runs.begun() - lost;
        return told < FigureLimits.FEWEST_RUNS
                ? Optional.empty()
                : Optional.of(share(told - runs.rejected(), told, warnings(0)));
    }

    private List<FigureReason> warnings(int overflowing) {
        Map<FigureReason.Loss, Integer> losses = runs.losses();
        if (overflowing > 0) {
            losses.merge(FigureReason.Loss.TOO_LARGE, overflowing, Integer::sum);
        }
        List<FigureReason> warnings = new ArrayList<>();
        losses.forEach((loss, count) -> warnings.add(new FigureReason.Runs(loss, count, runs.begun())));
        if (runs.hasUnderflowed()) {
            warnings.add(FigureReason.Plain.UNDERFLOW);
        }
        if (runs.isSensitive()) {
            warnings.add(FigureReason.Plain.SENSITIVE_TO_ROUNDING);
        }
        return warnings;
    }

    /** Clopper and Pearson's interval, which holds for rare events too. */
    private static Result share(int hits, int count, List<FigureReason> warnings) {
        return new Result((double) hits / count, least(hits, count), 1 - least(count - hits, count), count, warnings);
    }

    private static double least(int hits, int count) {
        return hits == 0 ? 0 : new BetaDistribution(hits, count - hits + 1.0, 1e-14).inverseCumulativeProbability(TAIL);
    }

    /** By the delta method, with Student's quantile. Each side is widened by the first correction for skewness. */
    private Optional<Result> smooth(
            Polynomial<Rational> combination, List<double[]> values, List<FigureReason> warnings) {
        if (runs.missedOption()) {
            warnings.add(FigureReason.Plain.OPTION_NEVER_TAKEN);
        }
        int count = values.get(0).length;
        double[] means = values.stream()
                .mapToDouble(own -> DoubleStream.of(own).average().orElseThrow())
                .toArray();
        ToDoubleFunction<Polynomial<Rational>> atMeans = polynomial -> new BracketArithmetic()
                .value(polynomial, i -> Bracket.at(means[i]))
                .middle();
        double[] influence = new double[count];
        for (int i = 0; i < means.length; i++) {
            double slope = atMeans.applyAsDouble(Derivatives.of(combination, i));
            for (int run = 0; run < count; run++) {
                influence[run] += slope * (values.get(i)[run] - means[i]);
            }
        }
        double value = atMeans.applyAsDouble(combination);
        double scale = DoubleStream.of(influence).map(Math::abs).max().orElseThrow();
        if (!Double.isFinite(value + scale)) {
            return Optional.empty();
        } else if (scale <= 1e-11 * Math.abs(value)) {
            warnings.add(FigureReason.Plain.ALL_RUNS_AGREE);
            return Optional.of(new Result(value, value - scale, value + scale, count, warnings));
        }
        IntToDoubleFunction sum = power -> DoubleStream.of(influence)
                .map(one -> Math.pow(one / scale, power))
                .sum();
        double squares = sum.applyAsDouble(2);
        if (squares * squares / sum.applyAsDouble(4) < FEWEST_CARRYING) {
            warnings.add(FigureReason.Plain.FEW_RUNS_CARRY_IT);
        }
        double quantile = new TDistribution(count - 1.0).inverseCumulativeProbability(1 - TAIL);
        double skew = Math.abs(sum.applyAsDouble(3)) / Math.pow(squares, 1.5) * (2 * quantile * quantile + 1) / 6;
        double reach = (quantile + skew) * scale * Math.sqrt(squares / count / (count - 1));
        return Optional.of(new Result(value, value - reach, value + reach, count, warnings))
                .filter(found -> Double.isFinite(found.upper() - found.lower()));
    }
}
