package org.unsolvable.lang.properties;

import java.util.List;
import java.util.stream.Stream;

/** Loops whose variables have few values only because of a guard or a declared type. */
final class GuardedLoops {
    private GuardedLoops() {}

    /** The guard bounds b, and x and y ride along. A few walks can jump past it, and then it bounds nothing. */
    static Sample stopping(Dice dice) {
        String p = dice.probability();
        int bound = dice.between(2, 4);
        String coin = "c = Bernoulli(" + p + ")\n";
        List<String> walk = dice.among(List.of(
                List.of("b < " + bound, "b = b + 1 {" + p + "} b"),
                List.of("b < " + bound, "b = b + 2 {1/4} b + 1 {1/4} b"),
                List.of("b < " + bound, "b = b + 1 {" + p + "} 0"),
                List.of("b != " + bound, coin + Dice.branch("c == 1", "b = b + 1", "b = 0")),
                List.of("b > 0 && b < " + bound, "b = b + 1 {" + p + "} b - 1"),
                List.of("!(b <= -1 || b >= 2)", "c = DiscreteUniform(-1, 1)\nb = b + c"),
                List.of("b**2 < 4", "b = b + 1 {1/3} b - 1"),
                List.of("b < 6", "b = 2*b {" + p + "} b + 1"),
                List.of("b + c < 3", "b, c = b + 1 {1/2} b, c + 1 {1/3} c"),
                List.of("b < 3 && c == 0", coin + "b = b + 1"),
                List.of("b != 3", "b = b + 2 {1/2} b + 1")));
        String rider = "x = " + dice.pick("x + 1", "x + b", "2*x", "x + c", "x + b {1/2} x", "Normal(x, 1)", "b*x + 1");
        String body = dice.chance(50) ? rider + "\n" + walk.get(1) : walk.get(1) + "\n" + rider;
        String start = "b = " + dice.pick("0", "1", "1", "1", "7", "DiscreteUniform(0, 2)") + "\nc = 0\n"
                + dice.start(List.of("x", "y"), 15);
        Sample sample = Sample.of(start, body + "\ny = " + dice.pick("y + x", "y + b**2", "b", "y"))
                .withGuard(walk.get(0))
                .withDegree(1);
        return dice.chance(30) ? Questions.withGuesses(sample, dice) : Questions.withGoals(sample, dice);
    }

    /** The start of b is open, but its type allows only a few values, which the body keeps. */
    static Sample typed(Dice dice) {
        List<String> kind = dice.among(List.of(
                List.of("Finite(0, 1)", dice.pick("b = 1 - b", "b = b**2", "b = Bernoulli(1/2)")),
                List.of("Finite(-1, 1)", dice.pick("b = -b", "b = b {1/2} -b")),
                List.of("FiniteRange(-1, 1)", dice.pick("b = -b", "b = b**2", "b = 1 - b**2")),
                List.of("FiniteRange(0, 2)", Dice.branch("b == 2", "b = 0", "b = b + 1"))));
        String update = "x = x + " + dice.pick("b", "b**2 - b", "b**3 - b", "b**2 - 1") + "\ny = y + x";
        List<String> claims =
                List.of("b**2 == b", "b**2 == 1", "b**3 == b", "x == 0", "y == 0", "x*(x - 1) == 0", "b == b(0)");
        return Sample.of(
                        "types\n    b : " + kind.get(0) + "\nend\nx, y = 0, 0",
                        dice.chance(50) ? update + "\n" + kind.get(1) : kind.get(1) + "\n" + update)
                .withClaims(Stream.generate(() -> Sample.Claim.open(dice.among(claims)))
                        .limit(5)
                        .toList());
    }
}
