package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Loops in which any variable may be given anything anywhere. What is finite-valued, temporary, constant or noise is
 * then an accident, which tries the analysis of these where no planned loop would.
 */
record JumbledLoops(Dice dice, Set<Feature> features) {
    private static final List<String> VARIABLES = List.of("b", "g", "x", "y");

    static Sample of(Dice dice, Feature... features) {
        JumbledLoops loops = new JumbledLoops(dice, Set.of(features));
        List<String> shuffled = new ArrayList<>(VARIABLES);
        Collections.shuffle(shuffled, dice.random());
        List<String> start = new ArrayList<>();
        List<String> body = new ArrayList<>();
        for (String variable : shuffled) {
            boolean open = loops.may(Feature.SYMBOLS, 25);
            start.add(open ? "" : variable + " = " + dice.between(-1, 2));
            body.add(open || dice.chance(75) ? variable + " = " + loops.value(variable) : "");
        }
        for (int i = dice.between(0, 2); i > 0; i--) {
            body.add(dice.between(0, body.size()), loops.statement(2));
        }
        start.add(loops.may(Feature.SYMBOLS, 25) ? loops.statement(1) : "");
        return Sample.of(String.join("\n", start), String.join("\n", body) + "\nx = x")
                .withGuard(dice.chance(15) ? loops.condition() : "true");
    }

    private boolean may(Feature feature, int percent) {
        return features.contains(feature) && dice.chance(percent);
    }

    private String variable() {
        return dice.among(VARIABLES);
    }

    private String statement(int depth) {
        if (depth > 0 && dice.chance(60)) {
            Supplier<String> block = () -> Dice.joined(dice.pick(1, 1, 2), "\n", () -> statement(depth - 1));
            return Dice.branch(condition(), block.get(), dice.chance(50) ? block.get() : "");
        }
        String first = variable();
        String second = variable();
        return first.equals(second) || dice.chance(60)
                ? first + " = " + value(first)
                : first + ", " + second + " = " + value(first) + ", " + value(second);
    }

    private String condition() {
        if (dice.chance(20)) {
            return "(" + condition() + dice.pick(" && ", " || ") + condition() + ")";
        }
        return may(Feature.FREE_CHOICES, 25)
                ? "*"
                : variable() + " " + dice.relation() + " " + dice.pick("0", "1", "2", variable());
    }

    private String value(String own) {
        if (may(Feature.FINITE_DRAWS, 30)) {
            return dice.pick("Bernoulli(1/3)", "DiscreteUniform(-1, 1)", expression(own) + " {1/4} " + expression(own));
        } else if (may(Feature.CONTINUOUS_DRAWS, 25)) {
            String centre = dice.pick("0", "1", variable());
            return dice.pick("Normal(" + centre + ", 2)", "Uniform(" + centre + ", " + centre + " + 3)");
        }
        return expression(own);
    }

    private String expression(String own) {
        String other = may(Feature.CALLS, 35)
                ? dice.pick("sin", "cos", "exp") + "(" + dice.pick("b", "g", "g", "-g", "b + g", "x", "cos(g)", "1")
                        + ")"
                : may(Feature.SYMBOLS, 5) ? "k" : variable();
        return dice.pick(
                dice.number(),
                other,
                other,
                "1 - " + other,
                other + "**2",
                other + "*" + variable(),
                "-" + own,
                own + " + 1",
                own + " + " + other,
                own + " - " + other + "*" + variable(),
                own + "*" + other);
    }
}
