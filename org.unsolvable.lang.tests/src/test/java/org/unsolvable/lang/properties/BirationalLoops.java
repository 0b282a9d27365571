package org.unsolvable.lang.properties;

import java.util.List;
import java.util.function.Supplier;

/** Maps in u and v whose answer is plain, hidden behind a birational change to the variables x and y. */
final class BirationalLoops {
    private BirationalLoops() {}

    /** The variables in terms of u and v, and the way back. */
    private record Change(String x, String y, String u, String v) {
        Sample around(String map, Dice dice) {
            String start = dice.pick("", "", "x, y = 3/7, 11/5", "x = a + 13/3");
            return Sample.of(start, "u, v = %s, %s\nu, v = %s\nx, y = %s, %s".formatted(u, v, map, x, y));
        }
    }

    private static Change change(Dice dice) {
        String k = dice.coefficient();
        return dice.among(List.of(
                new Change("u + " + k + "/v", "v", "x - " + k + "/y", "y"),
                new Change("u*v", "v + " + k, "x/(y - " + k + ")", "y - " + k),
                new Change("u/(v + " + k + ")", "v", "x*(y + " + k + ")", "y"),
                new Change("1/u", k + "/v", "1/x", k + "/y"),
                new Change("v", "u + " + k + "*v**2", "y - " + k + "*x**2", "x"),
                new Change("u/(1 + v)", "v/(1 + v)", "x/(1 - y)", "y/(1 - y)")));
    }

    /** The function that it conserves has degree 4 at most. */
    static Sample conserving(Dice dice) {
        String other = dice.pick("v**2 + u", "b*v + 1/v", "u*v**2 - 1", "(v**2 + 2)/(u + v)");
        String map = dice.pick(
                "u, " + other,
                "u*(" + other + "), v*(" + other + ")",
                "u + v - (" + other + "), " + other,
                "u*v/(" + other + "), " + other);
        return change(dice).around(map, dice).withDegree(4);
    }

    /** The ratios of a linear map, of which x and y are again ratios. */
    static Sample projective(Dice dice) {
        Supplier<String> side = () -> "(" + dice.pick("u", "2*u", "b*u") + " + " + dice.between(1, 5) + ")";
        String below = "(" + dice.between(1, 3) + "*u + " + dice.between(6, 9) + ")";
        String k = dice.coefficient();
        Change change = dice.among(List.of(
                new Change("u", "v", "x", "y"),
                new Change("1/u", "v", "1/x", "y"),
                new Change("(u + 7)/(u + " + k + ")", "v", "(7 - " + k + "*x)/(x - 1)", "y"),
                new Change("u*v", "v", "x/y", "y")));
        return change.around(side.get() + "/" + below + ", " + dice.pick("v**2 + u", "v/" + below, "3*v"), dice);
    }
}
