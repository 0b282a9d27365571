package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Deterministic loops without branches, built around the roots of their recurrences. */
final class SolvableLoops {
    private static final List<String> NAMES = List.of("x", "y", "z", "u", "v", "w", "n", "t");

    /** The last rows of companion matrices: s(n + d) in s(n), …, s(n + d − 1). */
    private static final List<String> RATIONAL = List.of(
            "0", "1", "1", "-1", "2", "2", "4", "-2", "1/2", "3", "6", "0 0", "-1 2", "-4 4", "1 0", "0 2", "1 -3 3");

    private static final List<String> ALGEBRAIC = List.of(
            "1 1",
            "-1 0",
            "-1 -1",
            "-1 1",
            "2 0",
            "1 2",
            "-1 3",
            "-2 2",
            "-1 6/5",
            "-4 0",
            "1 0 0",
            "1 1 0",
            "2 0 0",
            "1 1 1",
            "1 3 0",
            "-1 0 0 0",
            "-1 0 -2 0",
            "-1 -1 -1 -1");

    private static final List<String> PARAMETRIC = List.of(
            "k",
            "k",
            "-k",
            "k**2",
            "1/k",
            "k+1",
            "2*k",
            "a",
            "a*k",
            "k 0",
            "-1 k",
            "k 1",
            "-k**2 2*k",
            "-k k+1",
            "k 0 0");

    private SolvableLoops() {}

    static Sample linear(Dice dice) {
        String first = dice.among(dice.chance(70) ? ALGEBRAIC : RATIONAL);
        boolean room = first.split(" ").length < 3;
        String second = room && dice.chance(40) ? first : dice.among(RATIONAL);
        return chain(dice, room || dice.chance(30) ? List.of(second, first) : List.of(first), 1, 12);
    }

    /** Half of them need radicals, and half a root sum. */
    static Sample irrational(Dice dice) {
        String block = dice.chance(50)
                ? dice.pick("1 1", "2 0", "1 2", "-1 3", "-1 -1")
                : dice.pick("1 1 0", "1 1 1", "2 0 0");
        return chain(dice, List.of(block), 1, 12);
    }

    static Sample parametric(Dice dice) {
        String first = dice.among(PARAMETRIC);
        String second = dice.pick("0", "1", "2", "-1", "k", "k**2", "a+k", "1/a");
        List<String> blocks = dice.chance(50) ? List.of(first, second) : List.of(second, first);
        return chain(dice, first.contains(" ") && dice.chance(60) ? List.of(first) : blocks, 1, 12);
    }

    /** Later variables are driven by products of earlier ones, which multiplies the roots and brings resonance. */
    static Sample polynomial(Dice dice) {
        List<String> blocks =
                new ArrayList<>(List.of(dice.pick("1", "1", "2", "-1", "0", "1 1", "-1 0", "-1 -1", "0 0")));
        for (int i = dice.between(1, 2); i > 0; i--) {
            blocks.add(dice.pick("0", "0", "1", "1", "-1", "2", "4"));
        }
        return chain(dice, blocks, 2, 15);
    }

    private static Sample chain(Dice dice, List<String> blocks, int degree, int percentSymbolic) {
        List<String> unused = new ArrayList<>(NAMES);
        Collections.shuffle(unused, dice.random());
        List<String> variables = new ArrayList<>();
        List<String> statements = new ArrayList<>();
        for (String block : blocks) {
            String[] row = block.split(" ");
            List<String> own = unused.subList(variables.size(), variables.size() + row.length);
            String last = IntStream.range(0, row.length)
                    .mapToObj(i -> "(" + row[i] + ")*" + own.get(i))
                    .collect(Collectors.joining(" + "));
            String forcing =
                    dice.chance(variables.isEmpty() ? 30 : 70) ? " + " + dice.polynomial(variables, degree, 1) : "";
            List<String> values = new ArrayList<>(own.subList(1, row.length));
            values.add(last + forcing);
            statements.add(
                    dice.between(0, statements.size()), String.join(", ", own) + " = " + String.join(", ", values));
            variables.addAll(own);
        }
        if (blocks.size() > 1 && degree == 1 && dice.chance(40)) {
            // A shear ties the blocks into one, whose polynomial has to be factored.
            String shear = variables.get(0) + " = " + variables.get(0) + " %s " + variables.get(variables.size() - 1);
            statements.add(0, shear.formatted("-"));
            statements.add(shear.formatted("+"));
        }
        Sample sample = Sample.of(dice.start(variables, percentSymbolic), String.join("\n", statements));
        if (dice.chance(20)) {
            sample = sample.plus("c = " + dice.pick("2", "a"), "d = c*" + dice.among(variables));
        }
        return dice.chance(15)
                ? sample.withSolved(List.of(dice.among(variables) + "*" + dice.among(variables), dice.among(variables)))
                : sample;
    }
}
