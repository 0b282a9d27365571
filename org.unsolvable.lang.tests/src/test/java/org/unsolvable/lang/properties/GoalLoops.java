package org.unsolvable.lang.properties;

import java.util.List;

/** Loops that are asked for derivatives, probabilities and tail bounds. */
final class GoalLoops {
    private GoalLoops() {}

    /** The parameter p stands in a start, an update, a draw or a probability. Half of them also feed a defective w into u. */
    static Sample sensitive(Dice dice) {
        String start = "x, y = " + dice.pick("0", "p", "1 - p**2", "a") + ", " + dice.number();
        String noise = "g = " + dice.pick("Bernoulli(p)", "Normal(p, 1)", "Uniform(0, p)", "2 {p} -1", "p {1/2} 1");
        String update = dice.pick(
                "x = p*x + g",
                "x = a*x + g",
                "x = x/2 + p*g",
                "x, y = p*x + y/3 + g, x",
                "x, y = y + g, p*x",
                "x = (1 - p)*x + 1");
        Sample plain = Sample.of(start, noise + "\n" + update).withDegree(1);
        if (dice.chance(50)) {
            return plain.withSolved(List.of("d(" + dice.pick("E(x)", "Var(x)", "Cov(x, g)", "E(p*x + y)") + ", p)"));
        }
        String sum = dice.pick(
                "u = u + x + w", "u = u/2 + p*x + w**2", "u, v = v + w + p, u/3 + x", "u = u + w + 1 {1/3} 2*u + x");
        return plain.plus(
                        "u, v, w = " + dice.pick("0", "p**2") + ", 1, 1/3",
                        "w = w**2 - " + dice.pick("1/2", "1") + "\n" + sum)
                .withSolved(List.of("d(E(u), p)"));
    }

    static Sample tails(Dice dice) {
        String step = dice.pick("x + b", "x/2 + b", "x + 2*b - 1", "b*(x + 1)", "x + a*b", "2*b - x", "x - b");
        String level = dice.pick("1", "2", "1/2", "n", "n/2 + 1");
        return Sample.of(
                        "x = " + dice.pick("0", "1", "3", "-1") + "\n" + dice.pick("", "s = 0"),
                        "b = Bernoulli(" + dice.probability() + ")\ns = b {1/2} 2\nx = " + step)
                .withDegree(1)
                .withGoals(List.of(
                        "P(x >= " + level + ") <= ?",
                        "P(x > " + dice.pick("0", "1", "-2", "n/4") + ") >= ?",
                        "P(s " + dice.relation() + " 1 " + dice.pick("&&", "||") + " !(b + s == 2))"));
    }
}
