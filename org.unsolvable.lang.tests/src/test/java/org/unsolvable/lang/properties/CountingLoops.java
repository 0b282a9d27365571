package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Loops that go round or stop, whose closed forms are shown with remainders, as tables or in two parts. */
final class CountingLoops {
    private CountingLoops() {}

    /** A counter with up to 60 values, which starts anywhere among them and may carry into another variable. */
    static Sample wrapping(Dice dice) {
        // A long one takes seconds, so the quick mode has only that of OracleTest.
        int count = Mode.isLong() && dice.chance(25) ? dice.pick(10, 12, 24, 60) : dice.between(3, 7);
        int low = dice.pick(0, 0, 1, -2, 5);
        int step = dice.pick(1, 1, 1, -1, 2);
        String carry = dice.pick("", "\nh = h + 1", "\nh = h + 1", "\nh = h + a", count < 7 ? "\nh = 1 - h" : "");
        String start = "m = " + (low + step * dice.between(0, count - 1)) + (carry.isEmpty() ? "" : "\nh = 0");
        String move = "m = m + (" + step + ")";
        String body = dice.chance(50)
                ? move + "\n" + Dice.branch("m == " + (low + step * count), "m = " + low + carry, "")
                : Dice.branch("m == " + (low + step * (count - 1)), "m = " + low + carry, move);
        Sample sample = Sample.of(start, body).withDegree(1);
        return count < 9 && dice.chance(35)
                ? sample.plus("s = 0", "s = s + " + dice.pick("m", "m**2", "2*m + 1"))
                : sample;
    }

    static Sample permuting(Dice dice) {
        List<String> names = List.of("x", "y", "z", "u", "v").subList(0, dice.pick(3, 3, 4, 4, 5));
        List<String> images = new ArrayList<>(names);
        if (dice.chance(70)) {
            Collections.rotate(images, dice.pick(1, -1));
        } else {
            Collections.shuffle(images, dice.random());
        }
        String twist = dice.pick("%s", "%s", "%s", "-%s", "%s + 1");
        images.set(0, twist.formatted(images.get(0)));
        String start = names.stream()
                .map(name -> name + " = " + (name.equals("x") && dice.chance(15) ? "a" : dice.between(-3, 9)))
                .collect(Collectors.joining("\n"));
        Sample sample = Sample.of(start, String.join(", ", names) + " = " + String.join(", ", images));
        return dice.chance(15) ? sample.withSolved(List.of("z", "x + y", "y", "x")) : sample;
    }

    /** The guard or a branch stops the counter at its bound. */
    static Sample bounded(Dice dice) {
        int from = dice.between(-1, 2);
        String condition = "k " + dice.pick("<", "<", "!=", "<=") + " " + (from + dice.between(3, 12));
        String work = dice.pick("x + k", "x + 2", "x + k**2", "x + a", "2*x", "x + 1 {1/2} x", "x + k {p} x - 1");
        String start = "k = " + from + "\n" + dice.start(List.of("x"), 20);
        String body = dice.chance(50) ? "k = k + 1\nx = " + work : "x = " + work + "\nk = k + 1";
        // Only a probabilistic loop has its guard followed.
        Sample sample = work.contains("{") && dice.chance(70)
                ? Sample.of(start, body).withGuard(condition)
                : Sample.of(start, Dice.branch(condition, body, dice.pick("", "", "x = x + 1")));
        return sample.withDegree(1);
    }
}
