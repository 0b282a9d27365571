package org.unsolvable.lang.properties;

import java.util.List;
import java.util.stream.Stream;

/** Loops with quotients, powers and the standard functions. No run faults, once the inputs meet the assumptions. */
final class FunctionLoops {
    private static final List<String> CLAIMS = List.of(
            "abs(b) == b",
            "max(b, 0) == b**2",
            "floor(x) == x",
            "ceil(y) == y",
            "min(x, y) + max(x, y) == x + y",
            "min(x, x(0)) == x(0)",
            "x + y == x(0) + y(0)",
            "x - y == x(0) - y(0)",
            "y == y(0)");

    private FunctionLoops() {}

    /** An operation that no recurrence follows is added to x, and often cancels against y. */
    static Sample onVariables(Dice dice) {
        // A counterexample may need other values of the symbols than the trial's.
        boolean claimed = dice.chance(50);
        String operation = operation(dice, List.of("x", "x", "y", "b", "k", claimed ? "k" : "a"));
        List<String> steps = List.of(
                dice.pick("b = 1 - b", "b = abs(b - 1)", "b = max(-b, b - 1)", "b = floor(1 - b/2)"),
                "k = k + 1",
                switch (dice.between(0, 4)) {
                    case 0 -> "x, y = x + " + operation + ", y - " + operation + " + " + dice.pick("0", "1", "k");
                    case 1 -> "t = " + operation + "\nx = 2*x + t\ny = 2*y + t";
                    // The same text, after an operand has changed.
                    case 2 -> "x = x + " + operation + "\ny = y + " + operation;
                    case 3 -> "x = " + operation + "\ny = y + " + dice.pick("x", "k", "b");
                    default -> Dice.branch(operation + " " + dice.relation() + " 1", "x = x + 1", "y = y + 1");
                });
        int first = dice.between(0, steps.size() - 1);
        String body = String.join(
                "\n",
                Stream.concat(steps.stream().skip(first), steps.stream().limit(first))
                        .toList());
        String start = "b, k = 0, " + dice.number() + "\n" + dice.start(List.of("x", "y"), claimed ? 0 : 30)
                + (dice.chance(20) ? "\ny = " + operation : "");
        Sample sample = Sample.of(start, body);
        return claimed ? sample.withClaims(List.of(Sample.Claim.open(dice.among(CLAIMS)))) : sample;
    }

    /** Draws stand within the operations and beside them. */
    static Sample onDraws(Dice dice) {
        String operation = operation(dice, List.of("x", "b", "b", "c"));
        String step = dice.pick(
                "x, y = x + " + operation + ", y - " + operation + " + b",
                "x = x + (2*b - 1)*" + operation + "\ny = y + b",
                "t = " + operation + "\nx = x + t {1/2} x - t\ny = y + x",
                "x = x + " + operation(dice, List.of("Bernoulli(1/2)", "b")) + "\ny = y + b",
                "x = x + sqrt(" + dice.pick("b", "2", "r", "b + c**2") + ")*Normal(0, " + dice.pick(1, 4)
                        + ")\ny = y + x**2",
                "y = y + " + operation + "\nx = x + b");
        String draw = "b = Bernoulli(" + dice.pick("1/2", "1/2", "1/3") + ")";
        String start = "b = 0\nc = " + dice.pick("1", "DiscreteUniform(-1, 1)") + "\n"
                + dice.start(List.of("x", "y"), 10)
                + (dice.chance(20) ? "\nx = " + operation(dice, List.of("c")) : "");
        return Sample.of(start, dice.chance(70) ? draw + "\n" + step : step + "\n" + draw)
                .withGoals(
                        dice.chance(25)
                                ? List.of()
                                : List.of("E(x)", "E(b)", "E(x + y)", dice.pick("E(x**2)", "Var(y)", "E(x*b)")));
    }

    /** The coefficients are such values, and some are equal without looking it. */
    static Sample onConstants(Dice dice) {
        List<String> constants = List.of(constant(dice), constant(dice), dice.coefficient(), "1");
        String update = "x = " + dice.among(constants) + "*x + " + constants.get(0);
        String body = update + (dice.chance(30) ? " {1/2} x" : "") + "\ny = " + dice.among(constants) + "*y + "
                + dice.pick("x", "x", "1", constants.get(1));
        return Sample.of("x, y = " + dice.among(constants) + ", " + dice.number(), body)
                .withDegree(dice.pick(1, 2));
    }

    private static String constant(Dice dice) {
        return dice.chance(50)
                ? operation(dice, List.of("a", "r", "2", "(-3/2)"))
                : dice.pick(
                        "sqrt(2)",
                        "sqrt(8)/2",
                        "sqrt(r)",
                        "sqrt(r)**2",
                        "(1 + sqrt(5))/2",
                        "1/sqrt(r)",
                        "log(r)",
                        "log(4)/log(2)",
                        "floor(sqrt(5))",
                        "abs(1 - sqrt(2))",
                        "max(sqrt(2), 1)",
                        "sqrt(a**2)");
    }

    private static String operation(Dice dice, List<String> names) {
        String one = dice.among(names);
        String other = dice.chance(60) ? dice.among(names) : dice.number();
        return switch (dice.between(0, 11)) {
            case 0 -> "max(" + one + ", " + other + ")";
            case 1 -> "min(" + one + ", " + other + ", " + dice.number() + ")";
            case 2 -> "abs(" + one + " - " + other + ")";
            case 3 -> "floor(" + one + "/2)";
            case 4 -> "ceil(" + one + "/3)";
            case 5 -> "sqrt(" + dice.pick("abs(" + one + ")", one + "**2", one + "**2 + 1") + ")";
            case 6 -> "log(1 + " + one + "**2)";
            case 7 -> "gcd(floor(" + one + "), " + dice.pick(0, 4, 6) + ")";
            case 8 -> "(1 + abs(" + one + "))**-2";
            case 9 -> dice.pick("2", "(-1)", "(1 + " + one + "**2)") + "**max(-2, min(floor(" + one + "), 2))";
            default -> other + "/(1 + " + one + "**2)";
        };
    }
}
