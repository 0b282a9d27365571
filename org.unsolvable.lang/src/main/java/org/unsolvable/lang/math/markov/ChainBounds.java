package org.unsolvable.lang.math.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Bounds the means of a chain of cells by value iteration. Every iterate is a true bound, so the work may end anywhere. A lower
 * bound is an upper bound on the negative. A run that is dropped counts as 0.
 */
public final class ChainBounds {
    private static final int LOST = Onward.LOST.number();
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;

    /** Values up to it can't overflow in any number of sweeps that can be afforded. */
    private static final double LARGEST = 1e250;

    /** Below 1, so that the iteration settles even where the chain is periodic. */
    private static final double DAMPING = 0.9;

    private static final int MOST_REPEATS = 400;

    /** How far above the precision the margin of a sum lies, so that rounding can't eat it. */
    private static final double SUM_MARGIN = 1e3;

    private final CellChain chain;
    private final int sweeps;
    private final double precision;
    private final Budget budget;
    private @Nullable CellOrder order;

    /** {@code work} is for one side of one mean. */
    public ChainBounds(CellChain chain, long work, Budget budget) {
        this.chain = chain;
        this.budget = budget;
        sweeps = (int) Math.max(2, work / (chain.size() + 4L * chain.cells()));
        precision = chain.isPointwise() ? 1e-13 : 1e-7;
    }

    /** How many steps {@link #course} can afford. */
    public int sweeps() {
        return sweeps;
    }

    private CellOrder order() {
        if (order == null) {
            order = new CellOrder(chain);
        }
        return order;
    }

    private static Optional<double[]> side(List<Bracket> values, ToDoubleFunction<Bracket> end) {
        return Optional.of(values.stream().mapToDouble(end).toArray()).filter(all -> largest(all) < LARGEST);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private static Bracket bothSides(List<Bracket> values, ToDoubleFunction<double[]> most) {
        return Bracket.between(
                -side(values, value -> -value.low()).map(most::applyAsDouble).orElse(UNKNOWN),
                side(values, Bracket::high).map(most::applyAsDouble).orElse(UNKNOWN));
    }

    private double[] stepped(double[] values) {
        budget.spend(chain.size());
        double[] before = new double[values.length];
        for (int cell = 0; cell < before.length; cell++) {
            before[cell] = chain.step(cell).most(values);
        }
        return before;
    }

    /** The mean after each number of steps from 0 to this one. */
    public List<Bracket> course(List<Bracket> values, int steps) {
        Function<double[], double[]> course = last -> Stream.iterate(last, this::stepped)
                .limit(steps + 1L)
                .mapToDouble(chain.start()::most)
                .toArray();
        Optional<double[]> low = side(values, value -> -value.low()).map(course);
        Optional<double[]> high = side(values, Bracket::high).map(course);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(n -> Bracket.between(
                        -low.map(all -> all[n]).orElse(UNKNOWN),
                        high.map(all -> all[n]).orElse(UNKNOWN)))
                .toList();
    }

    /** The mean after any number of steps from this one on. The chain must be closed. */
    public Bracket from(List<Bracket> values, int steps) {
        int half = Math.min(sweeps, steps) / 2;
        return bothSides(values, last -> forGood(settled(last, half), half));
    }

    /** After at most so many steps; fewer once they change nothing. */
    private double[] settled(double[] values, int most) {
        double still = precision * largest(values);
        double[] now = values;
        for (int step = 0; step < most; step++) {
            double[] next = stepped(now);
            if (distance(now, next) <= still) {
                return next;
            }
            now = next;
        }
        return now;
    }

    private static double distance(double[] some, double[] others) {
        double distance = 0;
        for (int cell = 0; cell < some.length; cell++) {
            double own = Math.abs(some[cell] - others[cell]);
            distance = own > distance ? own : distance;
        }
        return distance;
    }

    /** After some steps a run is in a cell, and from then on never in one with a higher value than lies ahead of that. */
    private double forGood(double[] values, int steps) {
        return chain.start().most(settled(order().highestAhead(values), steps));
    }

    /** Every limit point of the mean's average over time. The chain must be closed. */
    public Bracket average(List<Bracket> values) {
        return bothSides(values, own -> {
            double[] gains = gains(own);
            gains[LOST] = own[LOST];
            return Math.min(forGood(gains, sweeps / 2), forGood(own, 0));
        });
    }

    /**
     * The same over the time that a run spends in the cells, wherever else it goes and comes back from. Outside, the potential
     * is taken at its highest, so no step from there can raise it.
     */
    public Bracket averageWithin(List<Bracket> values) {
        return bothSides(values, own -> Math.min(highestOfCells(gains(own)), highestOfCells(own)));
    }

    private static double highestOfCells(double[] values) {
        return Arrays.stream(values, CellChain.FIRST, values.length).max().orElse(UNKNOWN);
    }

    /** Odoni's bounds: for any bounded potential h, f + E(h′) − h has the same average over time as f. This seeks an h that levels it. */
    private double[] gains(double[] values) {
        double still = precision * largest(values);
        double[] potential = new double[values.length];
        double[] gains = new double[values.length];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double[] ahead = stepped(potential);
            double[] earlier = gains.clone();
            double highest = Double.NEGATIVE_INFINITY;
            for (int cell = CellChain.FIRST; cell < values.length; cell++) {
                gains[cell] = Math.nextUp(values[cell] + Math.nextUp(ahead[cell] - potential[cell]));
                potential[cell] += DAMPING * (gains[cell] - gains[CellChain.FIRST]);
                highest = potential[cell] > highest ? potential[cell] : highest;
            }
            Arrays.fill(potential, 0, CellChain.FIRST, highest);
            if (sweep > 0 && distance(earlier, gains) <= still) {
                break;
            }
        }
        return gains;
    }

    /** The mean at the end, where a run that never ends counts as 0. Only the values of the cells at the end are read, and that of a lost run. */
    public Bracket atEnd(List<Bracket> values) {
        return bothSides(
                IntStream.range(0, values.size())
                        .mapToObj(cell -> cell == LOST || chain.isEnd(cell) ? values.get(cell) : Bracket.ZERO)
                        .toList(),
                this::mostAtEnd);
    }

    /** The mean of the sum over all cells that a run visits, that of the end only if {@code withEnd}. Where it is bounded, every run ends. The chain must be closed. */
    public Bracket sum(List<Bracket> values, boolean withEnd) {
        return bothSides(
                IntStream.range(0, values.size())
                        .mapToObj(cell -> chain.isEnd(cell) && !withEnd ? Bracket.ZERO : values.get(cell))
                        .toList(),
                this::mostInSum);
    }

    /** It solves for a little more than each cell's share. What then still falls by its share and a bit in every step is a bound. */
    private double mostInSum(double[] shares) {
        double extra = SUM_MARGIN * precision * Math.max(largest(shares), Double.MIN_NORMAL / precision);
        IntPredicate goesOn = cell -> cell >= CellChain.FIRST && !chain.isEnd(cell);
        double[] sums = shares.clone();
        relax(
                sums,
                cell -> goesOn.test(cell)
                        ? shares[cell] + extra + chain.step(cell).most(sums)
                        : shares[cell],
                extra / 8);
        boolean falls = IntStream.range(0, sums.length)
                .filter(goesOn)
                .allMatch(cell -> Math.nextUp(shares[cell] + chain.step(cell).most(sums)) < sums[cell]);
        return falls && largest(sums) < LARGEST ? chain.start().most(sums) : UNKNOWN;
    }

    /** Down from the highest value ahead. */
    private double mostAtEnd(double[] last) {
        double[] values = order().highestAhead(last);
        relax(values, cell -> Math.min(values[cell], chain.step(cell).most(values)), precision * largest(last));
        return chain.start().most(values);
    }

    /** By Gauss and Seidel, until no value moves by more than {@code still}, or the work is spent. */
    private void relax(double[] values, IntToDoubleFunction next, double still) {
        int[] cells = order().lastFirst();
        double moved = UNKNOWN;
        for (long left = sweeps * chain.size(); left > 0 && moved > still; ) {
            moved = 0;
            for (int cell : cells) {
                double first = values[cell];
                boolean loops = Arrays.binarySearch(chain.successors(cell), cell) >= 0;
                double before = UNKNOWN;
                for (int i = 0; i < (loops ? MOST_REPEATS : 1) && Math.abs(before - values[cell]) > still; i++) {
                    before = values[cell];
                    values[cell] = next.applyAsDouble(cell);
                    left -= chain.successors(cell).length + 4;
                }
                moved = Math.max(moved, Math.abs(first - values[cell]));
            }
            budget.spend(chain.size());
        }
    }
}
