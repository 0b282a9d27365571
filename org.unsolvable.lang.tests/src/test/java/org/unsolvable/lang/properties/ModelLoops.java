package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Loops whose probabilities change with the state, and draws that count. */
final class ModelLoops {
    private ModelLoops() {}

    /** k stays within 0 to 4, or to 60, whatever happens, and x within 0 to 1. */
    static Sample chances(Dice dice) {
        String size = dice.pick("4", "60");
        String share = "k/" + size;
        String urn = dice.pick(
                "k = k - 1 {" + share + "} k + 1",
                "k = k + 1 {1 - " + share + "} k",
                "k = k - 1 {" + share + "/2} k + 1 {(1 - " + share + ")/3} k",
                "k = k + 1 {" + share + "*(1 - " + share + ")} k - 1 {" + share + "*(1 - " + share + ")} k",
                "b = Bernoulli(" + share + ")\nk = k + 1 - 2*b",
                "b = Bernoulli(" + share + ")\n"
                        + Dice.branch("b == 1", "k = k - 1", dice.pick("k = k + 1", "", "x = x/2")),
                "b = Categorical(" + share + ", (1 - " + share + ")/2, (1 - " + share + ")/2)\n"
                        + Dice.branch("b == 0", "k = k - 1", Dice.branch("b == 1", "k = k + 1", "")));
        String learner = dice.pick(
                "",
                "x = x/2",
                "x = x/2 + 1/2 {x} x/2",
                "x = x/2 {" + share + "} 1 - x",
                "x = x**2 {1/3} x",
                "c = Bernoulli(x)\n" + Dice.branch("c == 1", "x = x/2 + 1/2", dice.pick("x = x/2", "x = x/3")),
                "c = 1 {x} c",
                "c = Bernoulli(x*b/2)",
                "c = Bernoulli(1 - x)\nx = (x + c)/2");
        String sum = dice.pick(
                "y = y + k",
                "y = y + 1 {x} y",
                "y = y + b*c",
                "y = 2*y {x} y",
                "y = y + c*k",
                "y = y + k {" + share + "} y - x");
        List<String> body = new ArrayList<>(List.of(urn, learner, sum));
        Collections.shuffle(body, dice.random());
        return Questions.withGoals(
                Sample.of(
                        "k, x, y, b, c = " + dice.between(1, 3) + ", 1/3, " + dice.number() + ", 0, 0",
                        String.join("\n", body)),
                dice);
    }

    /** Comparisons of uniform draws, which may stand within expressions. */
    static Sample thresholds(Dice dice) {
        Supplier<String> draw = () -> dice.pick("Uniform(0, 1)", "Uniform(-1, 2)", "Uniform(b, b + 1)");
        // A parameter stands alone, as the order among several thresholds would be assumed.
        boolean symbolic = dice.chance(20);
        Supplier<String> test = () -> symbolic
                ? dice.pick("u", draw.get()) + " " + dice.relation() + " p"
                : dice.pick("u", "u", "2*u", "1 - u", "v", draw.get()) + " " + dice.relation() + " "
                        + dice.pick("0.3", "1/2", "3/4", "0", "5", "b/2");
        Supplier<String> change = () -> dice.pick(
                "x = x + 1",
                "x = x + u",
                "y = y + u**2",
                "x = x*u",
                "y = y + x",
                "b = 1 - b",
                "x = x + Normal(1, 2)",
                "y = y - Bernoulli(1/3)*Bernoulli(1/3)",
                "u = " + draw.get(),
                "u = 0");
        List<String> body = new ArrayList<>(List.of(
                "u = " + draw.get(),
                "v = " + dice.pick("3*u - 1", "u + b", draw.get()),
                Dice.branch(
                        test.get(),
                        change.get(),
                        dice.pick("", change.get(), Dice.branch(test.get(), change.get(), "")))));
        body.add(
                dice.between(0, 3),
                dice.chance(50)
                        ? change.get()
                        : Dice.branch(test.get() + dice.pick(" && ", " || ") + test.get(), change.get(), ""));
        if (dice.chance(20)) {
            Collections.shuffle(body, dice.random());
        }
        Sample sample = Sample.of(
                "x, y, b, v = 1, 0, 0, 0\nu = " + dice.pick("0", "1/4", "Uniform(0, 1)"), String.join("\n", body));
        return Questions.withGoals(
                !symbolic && dice.chance(20)
                        ? sample.withGuard(dice.pick("u < 0.9", "Uniform(0, 1) > 1/4", "Bernoulli(2/3) == 1"))
                        : sample,
                dice);
    }

    /** Coefficients and probabilities that are rational in the counter k, and powers of it. */
    static Sample counters(Dice dice) {
        Supplier<String> factor =
                () -> dice.pick("k", "(k + 1)", "(2*k + 1)", "(k - 3)", "(4 - k)", "(k + r)", "2", "(-1)", "a");
        Supplier<String> divisor =
                () -> dice.pick("k", "(k + 2)", "(2*k - 1)", "(k + r)", "(k*(k + 1))", "(k**2 + 1)", "2**k");
        Supplier<String> term = () -> dice.pick(
                "0",
                "1",
                "k",
                "1/" + divisor.get(),
                factor.get() + "/" + divisor.get(),
                "(-1)**k",
                "k*3**(k - 1)",
                "r**(2*k)");
        boolean random = dice.chance(40);
        String first = random
                ? dice.pick(
                        "b = Bernoulli(1/k)\nx = x + b",
                        "b = Bernoulli(x/(k + 3))\nx = x + " + dice.pick("b", "1 - b"),
                        "b = Bernoulli(p)\nx = x + (b - x)/k",
                        "x = k*x {1/3} x + " + term.get(),
                        "b = Hypergeometric(k + 3, 2, 2)\nx = x + b")
                : dice.pick(
                        "x = x*" + factor.get() + " + " + term.get(),
                        "x = x*" + factor.get() + "/" + divisor.get() + " + " + term.get(),
                        "x = x + " + term.get(),
                        "x, b = x + b/k, b + x/k",
                        "x = x + (" + term.get() + " - x)/k");
        String second = "y = "
                + dice.pick("y + x", "y + x/" + divisor.get(), "k*y + x", "x**2", "y + x*b", "2*y + " + term.get());
        List<String> body = new ArrayList<>(List.of(first, second));
        Collections.shuffle(body, dice.random());
        boolean early = dice.chance(50);
        body.add(early ? 0 : 2, "k = k + " + dice.pick("1", "1", "2"));
        Sample sample = Sample.of(
                "x, y, b, k = " + dice.between(1, 2) + ", " + dice.number() + ", 1, " + (early ? 0 : 1),
                String.join("\n", body));
        return random ? Questions.withGoals(sample, dice) : sample;
    }

    static Sample monomials(Dice dice) {
        String map = dice.pick(
                "x = x**2",
                "x = 2*x**2",
                "x, b = b, x*b",
                "x, b = x*b, b**2/2",
                "x = x*b\nb = 3*b",
                "t = x**2\nx = -t*b");
        return Sample.of(
                "x, y, b = " + dice.pick("2", "a", "(-1)", "1/2", "0") + ", 0, " + dice.pick("4", "a", "(-2)"),
                map + "\ny = " + dice.pick("y + 1", "y + x", "2*y - x*b"));
    }

    static Sample counts(Dice dice) {
        String p = dice.probability();
        String body = dice.pick(
                "x = Binomial(x, " + p + ") \nx = x + " + dice.between(0, 1),
                "x = Binomial(3, x/3)",
                "b = Binomial(2, " + p + ")\n" + Dice.branch("b == 1", "x = x + 1", ""),
                "x = Hypergeometric(5, x, 3)\nx = x + 1",
                "b = Hypergeometric(4, x, x)\nx = 3 - b",
                "x = Poisson(" + p + "*x + " + dice.between(0, 1) + ")",
                "b = Geometric(" + p + ")\nx = x - b",
                "b = Binomial(x, y/4)\nx, y = x - b, y + b");
        return Questions.withGoals(
                Sample.of(
                        "x, y, b = " + dice.between(1, 3) + ", 1, 0",
                        body + (body.contains("y") ? "" : "\ny = " + dice.pick("y + x", "y + x**2", "y/2 + b*x"))),
                dice);
    }
}
