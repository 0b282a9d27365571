package org.unsolvable.lang.properties;

import java.util.List;

/** Loops with conjugate roots, whose closed forms are shown with sines and cosines. */
final class WaveLoops {
    private static final String ROTATION = "x, y = (%1$s)*x - (%2$s)*y%3$s, (%2$s)*x + (%1$s)*y";

    private WaveLoops() {}

    /** Multiplies x + iy by a complex number, whose angle is mostly no fraction of π. */
    static Sample numeric(Dice dice) {
        String[] factor = dice.pick(
                        "3 4", "3/5 4/5", "-3/5 4/5", "5/13 -12/13", "1 2", "-1 2", "2 -1", "1 1", "-1 1", "0 2", "3 1")
                .split(" ");
        return rotation(dice, factor[0], factor[1]);
    }

    static Sample symbolic(Dice dice) {
        String angle = dice.pick("t", "t", "θ", "2*t", "-t", "t + 1", "1", "1/2", "pi/5", "2*pi/7", "pi/4");
        String radius = dice.pick("", "", "", "r*", "k*", "2*", "-2*", "1/2*", "exp(-1)*");
        String cosine = radius + "cos(" + angle + ")";
        String sine = radius + "sin(" + angle + ")";
        if (dice.chance(25)) {
            String square = radius.isEmpty() ? "" : "(" + radius + "1)**2*";
            return Sample.of(dice.start(List.of("x", "y"), 15), "x, y = 2*(" + cosine + ")*x - " + square + "y, x");
        }
        return dice.chance(20) ? rotation(dice, sine, cosine) : rotation(dice, cosine, sine);
    }

    /** It spirals in, mostly to a point other than the origin. */
    static Sample damped(Dice dice) {
        String[] factor = dice.pick("1/2 1/2", "-1/2 1/2", "1/3 2/3", "3/10 2/5", "0 1/2", "9/10 -1/10", "-1/4 3/4")
                .split(" ");
        Sample sample = Sample.of(
                dice.start(List.of("x", "y"), 15),
                ROTATION.formatted(factor[0], factor[1], dice.pick("", " + 1", " + 1", " + a", " + b")));
        return withFollower(withDraw(sample), dice);
    }

    private static Sample withDraw(Sample sample) {
        return sample.body().contains("+ b") ? sample.plus("b = 0", "b = Bernoulli(1/3)") : sample;
    }

    /** One oscillator drives another, mostly at its own frequency. */
    static Sample resonant(Dice dice) {
        List<String> rows =
                List.of("-1 0", "-1 1", "-1 -1", "-2 2", "-1 6/5", "-4 0", "-5 2", "-3 -3", "-1/2 1", "-2 1");
        String first = dice.among(rows);
        String second = dice.chance(75) ? first : dice.among(rows);
        return Sample.of(
                "x, y = " + dice.number() + ", " + dice.coefficient() + "\n" + dice.start(List.of("u", "v"), 10),
                oscillator("x", "y", first) + "\n" + oscillator("u", "v", second) + " + " + dice.pick("x", "y", "2*x"));
    }

    private static String oscillator(String now, String next, String row) {
        String[] weights = row.split(" ");
        return "%1$s, %2$s = %2$s, (%3$s)*%1$s + (%4$s)*%2$s".formatted(now, next, weights[0], weights[1]);
    }

    private static Sample rotation(Dice dice, String cosine, String sine) {
        String start = dice.chance(70) ? "x, y = " + dice.coefficient() + ", " + dice.number() : "y = 0";
        return withFollower(Sample.of(start, ROTATION.formatted(cosine, sine, dice.pick("", "", "", " + 1"))), dice);
    }

    /** A sum of the wave adds a root that may outgrow it, or be as large. */
    private static Sample withFollower(Sample sample, Dice dice) {
        return dice.chance(35)
                ? sample.plus("s = 0", "s = " + dice.pick("s", "s", "-s", "2*s", "5*s") + " + x")
                : sample;
    }
}
