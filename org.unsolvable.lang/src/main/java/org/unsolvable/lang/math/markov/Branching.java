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
import java.util.stream.IntStream;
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
    private final Bracket[] region;
    private final Budget budget;
    private final List<Box> boxes = new ArrayList<>();
    private final Map<Box, Onward> known = new HashMap<>();
    private final Map<Drawing, Optional<DrawPieces>> draws = new HashMap<>();

    /** Of the options on the way from the cell to here. */
    private double chance = 1;

    private long outcomes;

    /** A place, with the sides of the names that are tracked there. */
    static final class Box {
        private final int place;
        private final Bracket[] sides;

        private Box(int place, Bracket[] sides) {
            this.place = place;
            this.sides = sides;
        }

        int place() {
            return place;
        }

        List<Bracket> sides() {
            return Arrays.asList(sides);
        }

        /** A record's own hash would be the same along whole diagonals of a grid. */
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
            return other instanceof Box box && place == box.place && Arrays.equals(sides, box.sides);
        }
    }

    private record Drawing(DistributionName distribution, List<Bracket> arguments, double tolerance) {}

    Branching(CellGrid grid, Budget budget) {
        this.grid = grid;
        this.budget = budget;
        region = IntStream.range(0, grid.widths().size())
                .mapToObj(name -> grid.region().getOrDefault(name, Bracket.ANY))
                .toArray(Bracket[]::new);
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
        Bracket[] sides = new Bracket[tracked[place].length];
        for (int i = 0; i < sides.length; i++) {
            sides[i] = values.apply(tracked[place][i]);
            if (!grid.keeps(tracked[place][i], sides[i]) || isOutside(tracked[place][i], sides[i])) {
                return cover(place, values, MOST_SPREAD);
            }
        }
        // This is most of the work in a large chain.
        return cell(new Box(place, sides));
    }

    private boolean isOutside(int name, Bracket value) {
        return value.low() < region[name].low() || value.high() > region[name].high();
    }

    private Onward cell(Box box) {
        Onward found = known.get(box);
        if (found == null) {
            found = new Onward.Cell(CellChain.FIRST + boxes.size());
            known.put(box, found);
            boxes.add(box);
            outcomes += OUTCOMES_OF_A_CELL;
        }
        return found;
    }

    /** As {@link #arrive}, over at most so many cells. */
    Onward cover(int place, IntFunction<Bracket> values, long most) {
        List<List<Bracket>> sides = new ArrayList<>(tracked[place].length);
        long count = 1;
        for (int name : tracked[place]) {
            Bracket value = values.apply(name);

            List<Bracket> own = grid.sides(name, value, most);
            count *= own.size();
            if (count == 0 || count > most || isOutside(name, value)) {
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
            cells.add(cell(new Box(place, own)));
        }
        outcomes += count / 2;
        return count == 1 ? cells.get(0) : new Onward.Either(cells);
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
