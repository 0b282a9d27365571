package org.unsolvable.lang.math.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.budget.Budget;

/** Builds the tree of one step for a {@link StepModel}, and numbers the cells as runs come to them. */
public final class Branching {
    /** A box that spreads over more cells says next to nothing. */
    private static final int MOST_SPREAD = 400;

    /** A new cell costs about as much as so many outcomes. */
    private static final int OUTCOMES_OF_A_CELL = 40;

    private final CellGrid grid;
    private final int[][] tracked;
    private final Budget budget;
    private final List<Box> boxes = new ArrayList<>();
    private final Map<Box, Onward> known = new HashMap<>();
    private final Map<Drawing, Optional<DrawPieces>> draws = new HashMap<>();

    /** Of the options on the way from the cell to here. */
    private double chance = 1;

    private long outcomes;

    /** {@code sides} are those of the names that are tracked at the place. */
    record Box(int place, List<Bracket> sides) {
        @Override
        public int hashCode() {
            long hash = place;
            for (Bracket side : sides) {
                hash = (hash ^ hash >>> 29 ^ Double.doubleToRawLongBits(side.low() + 3 * side.high()) >>> 20)
                        * 0x9E3779B97F4A7C15L;
            }
            return (int) (hash >>> Integer.SIZE);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Box box && place == box.place && sides.equals(box.sides);
        }
    }

    private record Drawing(DistributionName distribution, List<Bracket> arguments, double tolerance) {}

    Branching(CellGrid grid, Budget budget) {
        this.grid = grid;
        this.budget = budget;
        tracked = grid.tracked().stream()
                .map(names -> names.stream().mapToInt(name -> name).toArray())
                .toArray(int[][]::new);
    }

    public CellGrid grid() {
        return grid;
    }

    /** The cells so far, in the order of their numbers. */
    List<Box> boxes() {
        return boxes;
    }

    long outcomes() {
        return outcomes;
    }

    private boolean isSpent() {
        budget.spend(1);
        return ++outcomes > grid.outcomes();
    }

    /** The run comes to a place, with these values by the numbers of the names. */
    public Onward arrive(int place, IntFunction<Bracket> values) {
        return cover(place, values, MOST_SPREAD);
    }

    /** As {@link #arrive}, over at most so many cells. */
    Onward cover(int place, IntFunction<Bracket> values, long most) {
        List<List<Bracket>> sides = new ArrayList<>(tracked[place].length);
        long count = 1;
        for (int name : tracked[place]) {
            Bracket value = values.apply(name);
            Bracket allowed = grid.region().getOrDefault(name, Bracket.ANY);
            List<Bracket> own = grid.sides(name, value, most);
            count *= own.size();
            if (count == 0 || count > most || value.low() < allowed.low() || value.high() > allowed.high()) {
                return Onward.LOST;
            }
            sides.add(own);
        }
        List<Onward> cells = new ArrayList<>((int) count);
        for (int index = 0; index < count; index++) {
            Bracket[] own = new Bracket[sides.size()];
            for (int i = 0, rest = index; i < own.length; rest /= sides.get(i++).size()) {
                own[i] = sides.get(i).get(rest % sides.get(i).size());
            }
            cells.add(known.computeIfAbsent(new Box(place, Arrays.asList(own)), this::added));
        }
        outcomes += count / 2;
        return count == 1 ? cells.get(0) : new Onward.Either(cells);
    }

    private Onward added(Box box) {
        boxes.add(box);
        outcomes += OUTCOMES_OF_A_CELL;
        return new Onward.Cell(CellChain.FIRST + boxes.size() - 1);
    }

    /** At a star, or at a test that the box does not decide. */
    public Onward either(Supplier<Onward> first, Supplier<Onward> second) {
        if (isSpent()) {
            return Onward.LOST;
        }
        Onward one = first.get();
        Onward other = second.get();
        return one.equals(other) ? one : new Onward.Either(List.of(one, other));
    }

    /** The probabilities are proper. An option that surely has none is not taken. */
    public Onward choose(List<Bracket> probabilities, IntFunction<Onward> option) {
        Onward[] ways = new Onward[probabilities.size()];
        double[] chances = new double[ways.length];
        double before = chance;
        int count = 0;
        for (int i = 0; i < ways.length; i++) {
            Bracket probability = probabilities.get(i);
            if (probability.high() > 0) {
                chance = before * Math.min(1, probability.high());
                Onward way = isSpent() ? Onward.LOST : option.apply(i);
                double least = Math.max(0, probability.low());
                if (count > 0 && ways[count - 1].equals(way)) {
                    chances[count - 1] = Math.max(0, Math.nextDown(chances[count - 1] + least));
                } else {
                    ways[count] = way;
                    chances[count++] = least;
                }
            }
        }
        chance = before;
        if (count <= 1) {
            return count == 0 ? Onward.DROPPED : ways[0];
        }
        return new Onward.Chance(Arrays.copyOf(ways, count), Arrays.copyOf(chances, count));
    }

    /** The arguments are proper in the runs that get here. A draw that can't be cut into pieces gives any value. */
    public Onward draw(DistributionName distribution, List<Bracket> arguments, Function<Bracket, Onward> rest) {
        // In steps of 16, so that many draws share their pieces.
        double tolerance = grid.tolerance() == 0 || distribution.isContinuous()
                ? 0
                : Math.scalb(1.0, Math.min(-4, Math.getExponent(grid.tolerance() / chance) & ~3));
        Optional<DrawPieces> found = draws.computeIfAbsent(
                new Drawing(distribution, arguments, tolerance),
                key -> DrawPieces.of(distribution, arguments, grid.pieces(), tolerance));
        if (found.isEmpty()) {
            return rest.apply(Bracket.ANY);
        }
        DrawPieces pieces = found.get();
        Onward followed =
                choose(pieces.chances(), i -> rest.apply(pieces.values().get(i)));
        return pieces.omitted() == 0
                ? followed
                : new Onward.Chance(new Onward[] {followed, Onward.LOST}, new double[] {
                    Math.max(0, Math.nextDown(1 - pieces.omitted())), 0
                });
    }
}
