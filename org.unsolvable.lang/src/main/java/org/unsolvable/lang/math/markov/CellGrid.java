package org.unsolvable.lang.math.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unsolvable.lang.math.enclosure.Bracket;

/**
 * How states are gathered in cells, and draws in pieces. Any grid gives true bounds; a finer one gives closer bounds.
 *
 * @param tracked for each place, the numbers of the names that a cell there tells apart. The others may have any value
 * @param drawn the names whose draws are cut into pieces. A draw for another gives any value
 * @param widths of a cell, for each name: a power of two, or 0 where its values are kept as they come
 * @param pieces of a continuous draw
 * @param tolerance the chance within one step below which a tail of a discrete draw is not followed
 * @param steps from the first place that a run comes to, after which it is not followed
 * @param outcomes how many are followed in all
 * @param region by some names, a box outside which a run is not followed
 * @param fills whether the cells fill that, reached or not. It then has each tracked name that the only loop changes
 */
public record CellGrid(
        List<List<Integer>> tracked,
        Set<Integer> drawn,
        List<Double> widths,
        int pieces,
        double tolerance,
        int steps,
        long outcomes,
        Map<Integer, Bracket> region,
        boolean fills) {
    /** Up to it, every whole number is a double. */
    private static final double MOST_INDEX = 0x1p52;

    /** With room for twice the outcomes, since another reading of the program may spread its boxes more. */
    public CellGrid doubled() {
        return new CellGrid(tracked, drawn, widths, pieces, tolerance, steps, 2 * outcomes, region, fills);
    }

    /** The place of the program's end. */
    public int end() {
        return tracked.size() - 1;
    }

    /** Whether the value is the side of a cell by itself, as a whole number is, and a fraction that is no finer than the grid. */
    boolean keeps(int name, Bracket value) {
        return value.denominator() == 1
                || widths.get(name) == 0
                || value.isFraction() && value.denominator() * widths.get(name) <= 1;
    }

    /** The sides of the cells that hold the value. None if they are more than so many. */
    List<Bracket> sides(int name, Bracket value, long most) {
        double width = value.whole() ? 1 : widths.get(name);
        if (keeps(name, value)) {
            return List.of(value);
        } else if (value.magnitude() / width > MOST_INDEX || value.width() / width > most) {
            return List.of();
        }
        long first = (long) Math.floor(value.low() / width);
        long last = value.whole() ? (long) value.high() : Math.max(first, (long) Math.ceil(value.high() / width) - 1);
        // A quotient that underflows has lost its sign.
        first -= first * width > value.low() ? 1 : 0;
        last += !value.whole() && (last + 1) * width < value.high() ? 1 : 0;
        List<Bracket> sides = new ArrayList<>();
        for (long i = first; i <= last; i++) {
            sides.add(value.whole() ? Bracket.of(i, 1) : Bracket.between(i * width, (i + 1) * width));
        }
        return sides;
    }
}
