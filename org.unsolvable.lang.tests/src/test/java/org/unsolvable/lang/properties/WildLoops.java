package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Loops from a grammar, with no plan: finite-valued variables b and c, a constant h, a temporary g, and the
 * accumulators x and y.
 */
final class WildLoops {
    private static final List<String> ACCUMULATORS = List.of("x", "y");

    private final Dice dice;
    private final Set<Feature> features;
    private final List<String> finite = new ArrayList<>();
    private final List<String> factors = new ArrayList<>();
    private final List<String> start = new ArrayList<>();
    private final List<String> body = new ArrayList<>();
    private boolean uniform;

    private WildLoops(Dice dice, Set<Feature> features) {
        this.dice = dice;
        this.features = features;
    }

    static Sample of(Dice dice, Feature... features) {
        return new WildLoops(dice, Set.of(features)).sample();
    }

    private boolean may(Feature feature, int percent) {
        return features.contains(feature) && dice.chance(percent);
    }

    private Sample sample() {
        start.add(dice.start(ACCUMULATORS, features.contains(Feature.SYMBOLS) ? 20 : 0));
        addFinite();
        addFactors();
        for (int i = dice.between(1, 2); i > 0; i--) {
            body.add(dice.chance(80) ? body.size() : dice.between(0, body.size()), statement(2));
        }
        body.add(accumulation("x"));
        body.add(dice.between(0, body.size()), accumulation("y"));
        addOpenStart();
        Sample sample = Sample.of(String.join("\n", start), String.join("\n", body));
        if (dice.chance(20)) {
            sample = sample.withGuard(may(Feature.FREE_CHOICES, 30) ? "x < 4" : finiteTest());
        }
        return sample;
    }

    private void addFinite() {
        boolean draws = features.contains(Feature.FINITE_DRAWS);
        // Without a number to start from, b is finite-valued only from iteration 1.
        start.add(may(Feature.SYMBOLS, 25) ? "" : "b = " + dice.pick(0, 0, 1, 1, 2));
        finite.add("b");
        body.add(draws ? "b = " + finiteDraw() : dice.pick("b = 1 - b", "b = -b", "b = 1", "b = 1 - b**2", "b = 0"));
        if (dice.chance(45)) {
            int period = dice.between(2, 3);
            start.add("c = " + dice.between(0, 1));
            finite.add("c");
            body.add(
                    dice.between(0, 1),
                    dice.pick(
                            "c = c + 1\n" + Dice.branch("c >= " + period, "c = 0", ""),
                            Dice.branch("c < " + period, "c = c + 1", "c = 0"),
                            Dice.branch("c < " + period + " && b == 1", "c = c + 1", ""),
                            "c = b",
                            "c = b*(1 - c)"));
        }
    }

    private void addFactors() {
        factors.addAll(finite);
        if (dice.chance(20)) {
            start.add("h = " + (may(Feature.FINITE_DRAWS, 50) ? finiteDraw() : may(Feature.SYMBOLS, 50) ? "a" : "3"));
            factors.add("h");
        }
        if (may(Feature.SYMBOLS, 15)) {
            factors.add("k");
        }
        if (may(Feature.CONTINUOUS_DRAWS, 85)) {
            uniform = may(Feature.FREE_CHOICES, 70);
            start.add("g = " + dice.number());
            body.add(
                    dice.pick(0, 0, 0, body.size()),
                    "g = " + (uniform ? "Uniform(-1, 2)" : continuousDraw(dice.pick("1", "1", "b"))));
            factors.addAll(List.of("g", "g"));
        } else if (may(Feature.CALLS, 100)) {
            start.add("g = " + dice.number());
            body.add(
                    dice.between(0, body.size()),
                    "g = " + (may(Feature.FINITE_DRAWS, 70) ? finiteDraw() : dice.pick("x", "b + 1", "g + 1")));
            String argument = dice.pick("g", "g", "g + b", "x", "2");
            factors.addAll(List.of(
                    "g",
                    "sin(" + argument + ")",
                    "cos(" + argument + ")",
                    dice.pick("exp(g)", "sin(-g)", "cos(g)**2")));
        }
    }

    private void addOpenStart() {
        if (may(Feature.FINITE_DRAWS, 25)) {
            start.add(dice.pick(
                    "x = " + finiteDraw(),
                    "y = x + 1 {1/3} 2*x",
                    "b = Bernoulli(1/2)\n" + Dice.branch("b == 1", "x = 2", "y = x")));
        } else if (!features.contains(Feature.FREE_CHOICES) && may(Feature.CONTINUOUS_DRAWS, 25)) {
            start.add("x = " + continuousDraw("2") + dice.pick("", "\ny = x**2"));
        } else if (features.contains(Feature.SYMBOLS) && may(Feature.FREE_CHOICES, 15)) {
            start.add(Dice.branch("*", "x = x + 1", "y = 2"));
        }
    }

    private String probability() {
        String probability = dice.probability();
        return features.contains(Feature.SYMBOLS) ? probability : probability.replace("p", "1/5");
    }

    private String finiteDraw() {
        return dice.pick(
                "Bernoulli(" + probability() + ")",
                "Bernoulli(" + probability() + ")",
                "Categorical(1/2, 1/3, 1/6)",
                "DiscreteUniform(-1, 1)",
                "1 {" + probability() + "} -1",
                "0 {1/4} 1 {1/4} 3",
                "1 {0} 2 {1/2} 0 {1/2}");
    }

    private String continuousDraw(String centre) {
        String positive = may(Feature.SYMBOLS, 20) ? "r" : dice.pick("1", "2", "1/2");
        return dice.pick(
                "Normal(" + centre + ", " + positive + ")",
                "Normal(0, (" + centre + ")**2 + 1)",
                "Uniform(" + centre + ", " + centre + " + " + positive + ")",
                "Laplace(" + centre + ", " + positive + ")",
                "Exponential(" + positive + ")",
                "Gamma(" + positive + ", 2)",
                "Gamma((" + centre + ")**2 + 1, " + positive + ")",
                "Beta(2, " + positive + dice.pick(")", ", 3)"),
                dice.pick("TruncNormal(1, 1, 0, 2)", "TruncNormal(0, 1, -3, 10)"));
    }

    private String statement(int depth) {
        if (depth == 0 || dice.chance(35)) {
            return dice.chance(12)
                    ? dice.among(finite) + " = " + (may(Feature.FINITE_DRAWS, 50) ? finiteDraw() : dice.pick("0", "1"))
                    : accumulation(dice.among(ACCUMULATORS));
        }
        return Dice.branch(condition(), statement(depth - 1), dice.chance(60) ? statement(depth - 1) : "");
    }

    private String condition() {
        if (dice.chance(20)) {
            return dice.pick("!", "") + "(" + condition() + dice.pick(" && ", " || ") + finiteTest() + ")";
        } else if (may(Feature.FREE_CHOICES, 60)) {
            String many =
                    uniform ? "g" : features.contains(Feature.CONTINUOUS_DRAWS) ? "b" : dice.pick("x", "x - y", "b*y");
            return dice.chance(35) ? "*" : many + " " + dice.relation() + " " + dice.pick("0", "1");
        }
        return finiteTest();
    }

    private String finiteTest() {
        return dice.among(finite) + (dice.chance(20) ? " + " + dice.among(finite) : "") + " " + dice.relation() + " "
                + dice.between(0, 1);
    }

    private String accumulation(String target) {
        if (may(Feature.FINITE_DRAWS, 20)) {
            return target + " = " + value(target) + " {" + probability() + "} " + value(target);
        } else if (may(Feature.FINITE_DRAWS, 4)) {
            return target + " = DiscreteUniform(b, b + 2)";
        } else if (may(Feature.CONTINUOUS_DRAWS, 10)) {
            return target + " = " + continuousDraw(target);
        }
        return dice.chance(8) ? "x, y = " + value("y") + ", " + value("x") : target + " = " + value(target);
    }

    private String value(String own) {
        String factor = dice.among(factors);
        String kept = dice.pick(own, own, own, own, own, own, "2*" + own, "-" + own, factor + "*" + own, "0");
        String driver =
                own.equals("y") ? dice.pick("x", "x", factor + "*x", "x**2") : dice.pick("1", "1", "1", "y", factor);
        return kept + " + " + (dice.chance(30) ? driver : dice.polynomial(factors, 2, 1));
    }
}
