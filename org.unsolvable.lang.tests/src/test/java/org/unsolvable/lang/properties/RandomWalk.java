package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random guarded loop: x walks, may jump from one square to another, and y follows it. It has its text for the product, and its own
 * meaning for {@link WalkEnumeration}.
 *
 * @param low the guard asks that x is above it
 * @param high the guard asks that x is below it
 * @param symbolic whether the text has the parameter a in place of the start
 * @param jump from the first square to the second
 */
record RandomWalk(
        int start,
        boolean symbolic,
        OptionalInt low,
        OptionalInt high,
        List<Option> options,
        List<Integer> jump,
        int factor,
        int share) {
    /** The weights of the options add up to this. */
    static final int TOTAL = 6;

    /** Adds the step to x, or with {@code resets} puts it in its place. */
    record Option(int weight, int step, boolean resets) {
        int apply(int x) {
            return resets ? step : x + step;
        }

        String text() {
            return resets ? "(" + step + ")" : "x + (" + step + ")";
        }
    }

    static RandomWalk of(Random random) {
        Dice dice = new Dice(random);
        int kind = dice.between(0, 3);
        int first = dice.between(1, 4);
        List<Integer> weights = dice.chance(70) ? List.of(first, TOTAL - first) : List.of(first, 1, TOTAL - first - 1);
        List<Option> options = new ArrayList<>();
        for (int weight : weights) {
            boolean resets = dice.chance(10);
            options.add(new Option(
                    weight,
                    resets
                            ? dice.pick(0, 0, 2, 9)
                            : options.isEmpty() ? dice.pick(1, 1, 1, 2, 0, -1) : dice.pick(-1, -1, -1, -2, 0, 1),
                    resets));
        }
        return new RandomWalk(
                dice.between(0, 4),
                dice.chance(35),
                kind < 3 ? OptionalInt.of(0) : OptionalInt.empty(),
                kind > 0 ? OptionalInt.of(dice.between(3, 7)) : OptionalInt.empty(),
                options,
                dice.chance(25) ? List.of(dice.between(1, 5), dice.between(0, 6)) : List.of(),
                dice.pick(1, 1, 1, 1, 0, -1, 2),
                dice.pick(0, 0, 1));
    }

    boolean goesOn(int x) {
        return x > low.orElse(Integer.MIN_VALUE) && x < high.orElse(Integer.MAX_VALUE);
    }

    int next(int x, Option option) {
        int moved = option.apply(x);
        return !jump.isEmpty() && moved == jump.get(0) ? jump.get(1) : moved;
    }

    /** What is added to the multiple of y, given the new x. */
    int added(int x) {
        return share * x + 1;
    }

    String text() {
        String guard = Stream.concat(
                        low.stream().mapToObj(bound -> "x > " + bound),
                        high.stream().mapToObj(bound -> "x < " + bound))
                .collect(Collectors.joining(" && "));
        String choice = options.stream()
                        .limit(options.size() - 1L)
                        .map(option -> option.text() + " {" + option.weight() + "/" + TOTAL + "} ")
                        .collect(Collectors.joining())
                + options.get(options.size() - 1).text();
        return (symbolic ? "types\n    a : Int\nend\nx = a" : "x = " + start) + "\ny = 1\nwhile " + guard
                + ":\n    x = " + choice + "\n"
                + (jump.isEmpty() ? "" : "    if x == " + jump.get(0) + ":\n        x = " + jump.get(1) + "\n    end\n")
                + "    y = (" + factor + ")*y + " + share + "*x + 1\nend\n";
    }
}
